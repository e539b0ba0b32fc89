#pragma once

#include "draw/drawer.hpp"

namespace certidraw::polishing {

/// A step of planar-even takes time for every pair of vertices, so a larger graph gets the shift method.
inline constexpr int kMostEvenVertices = 1000;

/// A plane straight-line drawing to look at: even edges, open angles and regular rings, as far as a short
/// search gets. It keeps the input's rotations, or its order if that has no crossing.
[[nodiscard]] Drawer planar_even_drawer();

}  // namespace certidraw::polishing
