#pragma once

#include "draw/drawer.hpp"

namespace certidraw::polishing {

/// A step of planar-even takes time for every pair of vertices, so a larger graph gets the shift method.
inline constexpr int kMostEvenVertices = 1000;

}  // namespace certidraw::polishing
