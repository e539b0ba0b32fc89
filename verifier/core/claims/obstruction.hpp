#pragma once

#include "claims/verify.hpp"

namespace certidraw {

/// Whether the witness's edges form a subdivision of its kind: "cycle", "K4", "K2,3", "K5" or "K3,3", with
/// exactly the branch vertices that it lists. Undecided for any other kind. O(n + k) for k edges.
[[nodiscard]] Verdict check_obstruction(const Graph& graph, const Witness& obstruction);

}  // namespace certidraw
