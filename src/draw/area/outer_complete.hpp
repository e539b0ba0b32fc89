#pragma once

#include "draw/drawer.hpp"

namespace certidraw::outer1 {

/// A complete outerplanar graph in linear area, by the zigzag drawing from the centre of its dual tree.
[[nodiscard]] Drawer complete_outerplanar_drawer();

}  // namespace certidraw::outer1
