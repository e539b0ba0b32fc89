#pragma once

#include "graph/outer1/embedding.hpp"

namespace certidraw::outer1 {

/// A chord that no edge crosses: an uncrossed edge, a side of the circle, or a side of the quadrangle round a
/// crossing. The face *below* it lies between its places `low` and `high`.
struct Wall {
  int low;
  int high;
  EdgeId edge = kNone;
  int crossing = kNone;  ///< if the face below is the quadrangle round a crossing: the chord from `low`

  [[nodiscard]] bool has_face_below() const { return high > low + 1; }
};

/// For n ≥ 3. Each wall once, and after those below it; the last runs from 0 to n - 1. O(n).
[[nodiscard]] std::vector<Wall> walls_of(const Outer1Plane& graph);

}  // namespace certidraw::outer1
