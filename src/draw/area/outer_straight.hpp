#pragma once

#include "draw/drawer.hpp"

namespace certidraw::outer1 {

/// Any outerplanar graph with straight edges in near-linear area: the smallest of the drawings that
/// o1p-one-bend tries. It keeps the outer embedding. O(n + m).
[[nodiscard]] Drawer outer_straight_drawer();

}  // namespace certidraw::outer1
