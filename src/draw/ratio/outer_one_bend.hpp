#pragma once

#include "draw/drawer.hpp"
#include "graph/outerplanar/triangulation.hpp"

namespace certidraw {

/// Theorem 3, repaired: an outer-plane drawing on at most n columns with ratio at most log2(n) + 1. It needs
/// none of the bends that the theorem allows. O(n).
[[nodiscard]] Drawing draw_complete_by_depth(const CompleteOuterplanar& graph);

[[nodiscard]] Drawer outer_one_bend_drawer();

}  // namespace certidraw
