#pragma once

#include <optional>

#include "model/witness.hpp"

/// Recognisers for planar graphs of bounded degree. Each takes a simple graph and O(n + m) time, and gives a
/// "degree", a "K5" or a "K3,3".
namespace certidraw {

[[nodiscard]] std::optional<Witness> refuse_subcubic_planar(const Graph& graph);
[[nodiscard]] std::optional<Witness> refuse_planar_degree4(const Graph& graph);

}  // namespace certidraw
