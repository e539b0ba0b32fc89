#pragma once

#include "draw/drawer.hpp"

namespace certidraw::polishing {

[[nodiscard]] Drawer planar_ratio_drawer();

}  // namespace certidraw::polishing
