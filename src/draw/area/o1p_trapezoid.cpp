#include "draw/area/o1p_trapezoid.hpp"

#include <algorithm>

namespace certidraw::outer1 {

Placement place_trapezoids(const Skeleton& skeleton) {
  Placement at(skeleton.n());
  for (int i = 0; i < skeleton.n(); ++i) at[i].x = i;
  for (const Face& face : skeleton.faces) {
    const std::int64_t row = std::max(at[face.low()].y, at[face.high()].y) + 1;
    for (int i = 1; i + 1 < face.size; ++i) at[face.corners[i]].y = row;
  }
  return at;
}

}  // namespace certidraw::outer1
