#pragma once

#include "draw/drawer.hpp"
#include "graph/connectivity.hpp"

namespace certidraw {

/// A column for each leaf, radius 4n: ratio at most 1 + 1/n in polynomial area. O(n).
[[nodiscard]] Drawing draw_leaf_columns(const SearchForest& forest);

[[nodiscard]] Drawer tree_ratio_drawer();

}  // namespace certidraw
