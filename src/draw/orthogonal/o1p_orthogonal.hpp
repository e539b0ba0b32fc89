#pragma once

#include "draw/drawer.hpp"

namespace certidraw::orthogonal {

/// Points and orthogonal edges for an outer-1-planar graph of degree at most 4 (Bulatovic 2020, Theorems 19
/// and 20). It keeps the input's order, if there is one. O(n).
[[nodiscard]] Drawer outer1_point_drawer();

}  // namespace certidraw::orthogonal
