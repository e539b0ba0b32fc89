#pragma once

#include "draw/drawer.hpp"

/// The drawers of Bulatovic 2020, chapter 4. Each keeps the input's order, if it has one, cleans its drawing
/// up, and notes the bends and the area before and after.
namespace certidraw::orthogonal {

[[nodiscard]] Drawer outer_box_drawer();
[[nodiscard]] Drawer outer1_box_drawer();
[[nodiscard]] Drawer outer1_point_drawer();

}  // namespace certidraw::orthogonal
