#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// Any planar graph with 4 bends an edge and ratio at most 13 in area O(n²); a series-parallel one with 2
/// bends and ratio at most 4. It keeps no embedding. Expected O(n log n).
[[nodiscard]] Drawer book_ratio_drawer();

}  // namespace certidraw
