#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// Any outerplanar graph with straight edges and ratio below 2, which no smaller constant can replace
/// (Lazard, Lenhart and Liotta 2019). It keeps the outer embedding, and its coordinates are below 4n³. O(n +
/// m).
[[nodiscard]] Drawer outer_equal_drawer();

}  // namespace certidraw
