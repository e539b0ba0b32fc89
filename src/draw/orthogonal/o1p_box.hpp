#pragma once

#include "draw/drawer.hpp"

namespace certidraw::orthogonal {

/// Flat boxes and orthogonal edges for an outer-1-planar graph (Bulatovic 2020, Theorem 18). It keeps the
/// input's order, if there is one. O(n).
[[nodiscard]] Drawer outer1_box_drawer();

}  // namespace certidraw::orthogonal
