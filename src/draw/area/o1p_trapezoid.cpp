// The drawer o1p-trapezoid: an outer-1-plane graph with straight lines, on n columns and depth + 1 rows
// (Bulatovic 2020, Theorem 11).
//
// Each vertex takes the column of its place in the order. A face of the skeleton stands on its *base*, the
// side towards the root, and its one or two new vertices go one row above the higher end of that. So a
// quadrangle is strictly convex, and its diagonals cross inside it.
#include "draw/area/o1p_trapezoid.hpp"

#include <algorithm>

#include "draw/area/augment.hpp"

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

namespace {

Drawn trapezoid(const Document& input, const DrawOptions&) {
  Drawn drawn;
  const Skeleton skeleton = augment(accept(embedding_of(input)), drawn);
  drawn.drawing = to_drawing(skeleton.order, place_trapezoids(skeleton));
  return drawn;
}

}  // namespace

}  // namespace certidraw::outer1

namespace certidraw {

/// It keeps the input's order, if that has one.
Drawer o1p_trapezoid_drawer() {
  using namespace outer1;
  return {"o1p-trapezoid",
          {"outer-1-planar"},
          "a column for each vertex, a row for each level of the skeleton",
          "Bulatovic 2020, Theorem 11",
          {{Style::straight,
            {"one-planar", "straight", "outer", "embedding", "grid", "columns <= n", "rows <= depth + 1"}}},
          trapezoid};
}

}  // namespace certidraw
