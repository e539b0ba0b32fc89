#pragma once

#include "draw/segments/piece.hpp"
#include "model/geometry.hpp"

namespace certidraw::subcubic {

/// The three nodes of a piece's outer face that become the tips of a triangle.
struct Tips {
  Dart base;  ///< leaves the first tip along the outer face, which then passes `second` and `apex`
  int second;
  int apex;
};

/// A point for each node, so that the outer face is the triangle `corners`, each inner face is convex, and
/// two edges run straight through every node but the tips. The first two tips must have degree 2, and no
/// inner face may meet a side of the triangle twice. The points are dyadic combinations of the corners.
/// O(nodes) operations on long numbers for each precision tried; InputError if they would not fit in memory.
[[nodiscard]] std::vector<Point> fill_triangle(const Piece& piece, const Tips& tips,
                                               const std::array<Point, 3>& corners);

}  // namespace certidraw::subcubic
