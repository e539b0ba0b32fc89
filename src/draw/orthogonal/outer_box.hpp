#pragma once

#include "draw/drawer.hpp"

namespace certidraw::orthogonal {

/// Flat boxes and orthogonal edges for an outerplanar graph (Bulatovic 2020, Theorem 17). It keeps the
/// input's order, if there is one. O(n).
[[nodiscard]] Drawer outer_box_drawer();

}  // namespace certidraw::orthogonal
