#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// Any outerplanar graph on O(log n) layers, with two bends an edge and ratio O(log n) (Çoban 2022, Theorems
/// 4 to 7, improved). It keeps no embedding. O(n + m).
[[nodiscard]] Drawer outer_ratio_drawer();

}  // namespace certidraw
