#include "draw/drawer.hpp"

#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/finish.hpp"
#include "draw/orthogonal/points.hpp"
#include "graph/outer1/subclasses.hpp"

namespace certidraw::orthogonal {
namespace {

/// Point drawings stay 9 rows below their claim. On 12 vertices, two more rows to straighten zigzags in save
/// 5% of the bends for 2% of the area; further rows save little.
constexpr int kSpareRowsForPoints = 2;

Drawn outer1_points(const Document& input, const DrawOptions&) {
  if (auto why = outer1::find_degree_above_4(input.graph)) throw OutsideClass(std::move(*why));
  const outer1::Outer1Plane embedded = accept(outer1::embedding_of(input));
  return finish(input.graph, embedded, boxes_to_points(draw_boxes(embedded)), kSpareRowsForPoints);
}

}  // namespace

}  // namespace certidraw::orthogonal

namespace certidraw {

/// Points and orthogonal edges for an outer-1-planar graph of degree at most 4 (Bulatovic 2020, Theorems 19
/// and 20). It keeps the input's order, if there is one. O(n).
Drawer o1p_orthogonal_drawer() {
  using namespace orthogonal;
  return {"o1p-orthogonal",
          {"outer-1-planar-deg4"},
          "point vertices and orthogonal edges on O(log n) rows",
          "Bulatovic 2020, Theorems 19 and 20; 6 bends answer its Open Problem 3",
          {{Style::polyline,
            {"one-planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 7", "max_bends <= 6",
             "rows <= 15*log2(n)", "columns <= 5.5*n - 6"}}},
          outer1_points};
}

}  // namespace certidraw
