#pragma once

#include "draw/drawer.hpp"

namespace certidraw::contest {

[[nodiscard]] Drawer planar_ratio_drawer();

}  // namespace certidraw::contest
