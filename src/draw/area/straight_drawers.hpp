#pragma once

#include "draw/drawer.hpp"

/// The drawers of Bulatovic 2020, chapter 3. Each keeps the input's order, if it has one.
namespace certidraw::outer1 {

[[nodiscard]] Drawer trapezoid_drawer();
[[nodiscard]] Drawer zigzag_drawer();
[[nodiscard]] Drawer one_bend_drawer();
[[nodiscard]] Drawer complete_outerplanar_drawer();

}  // namespace certidraw::outer1
