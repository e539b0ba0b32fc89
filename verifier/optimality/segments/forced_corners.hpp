#pragma once

#include "model/graph.hpp"

namespace certidraw {

/// A vertex of degree d has room for ⌊d/2⌋ pairs of edges that run straight through it. Each pair that it
/// lacks is a *corner*, and a planar straight-line drawing has odd/2 + corners segments.
struct ForcedCorners {
  std::int64_t corners = 0;
  bool suffice = false;  ///< some drawing has no more
  const char* argument = "";
};

/// The corners that every planar straight-line drawing of a connected simple graph has. They suffice for
/// trees and for series-parallel graphs of degree at most 3. docs/proofs/segments.md has the proofs.
/// O(m log m).
[[nodiscard]] ForcedCorners forced_corners(const Graph& graph);

}  // namespace certidraw
