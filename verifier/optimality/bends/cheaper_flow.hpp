#pragma once

#include "optimality/bends/turning.hpp"

namespace certidraw {

/// A number for each vertex and each face: a solution of the dual of Tamassia's flow.
struct Potentials {
  std::vector<std::int64_t> of_vertex;
  std::vector<std::int64_t> of_face;
};

struct CheaperFlow {
  Turning turning;
  Potentials
      potentials;  ///< meant to prove that `turning` has the fewest bends, unless the search was cut short
};

/// Looks for angles and bends that fit the same embedding with fewer bends. It goes on until it has found
/// some, or has potentials for `drawn`; after the first find, only for a bounded time. O(nm) at worst, and
/// usually near-linear. The caller checks the result.
[[nodiscard]] CheaperFlow find_cheaper_flow(const Turning& drawn);

}  // namespace certidraw
