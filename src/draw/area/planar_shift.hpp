#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// The shift method (rows/shift_method.hpp) as a drawer. It keeps the rotations of an input that has them.
[[nodiscard]] Drawer planar_shift_drawer();

}  // namespace certidraw
