#include "draw/orthogonal/o1p_box.hpp"

#include <fmt/core.h>

#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/cleanup.hpp"
#include "draw/orthogonal/points.hpp"
#include "draw/restyle/polyline.hpp"
#include "graph/outer1/subclasses.hpp"

namespace certidraw::orthogonal {
namespace {

/// Point drawings stay 9 rows below their claim. On 12 vertices, two more rows to straighten zigzags in save
/// 5% of the bends for 2% of the area; further rows save little.
constexpr int kSpareRowsForPoints = 2;

Drawn finish(const Graph& graph, const outer1::Outer1Plane& embedded, Layout layout, int spare_rows = 0) {
  const Size before = size_of(layout);
  clean_up(layout, spare_rows);
  const Size after = size_of(layout);
  Drawn drawn{to_drawing(graph, layout), embedded.order};
  drawn.notes = {
      fmt::format("clean-up: bends {} -> {}, most on one edge {} -> {}, area {} x {} = {} -> {} x {} = {}",
                  before.bends, after.bends, before.max_bends, after.max_bends, before.columns, before.rows,
                  before.area(), after.columns, after.rows, after.area())};
  return drawn;
}

Drawn boxes_in_style(const Graph& graph, const outer1::Outer1Plane& embedded, const DrawOptions& options) {
  Drawn drawn = finish(graph, embedded, draw_boxes(embedded));
  if (options.style == Style::polyline) drawn.drawing = boxes_to_polylines(graph, drawn.drawing);
  return drawn;
}

Drawn outer_box(const Document& input, const DrawOptions& options) {
  return boxes_in_style(input.graph, accept(outer1::crossing_free_embedding(input)), options);
}

Drawn outer1_box(const Document& input, const DrawOptions& options) {
  return boxes_in_style(input.graph, accept(outer1::embedding_of(input)), options);
}

Drawn outer1_points(const Document& input, const DrawOptions&) {
  if (auto why = outer1::find_degree_above_4(input.graph)) throw OutsideClass(std::move(*why));
  const outer1::Outer1Plane embedded = accept(outer1::embedding_of(input));
  return finish(input.graph, embedded, boxes_to_points(draw_boxes(embedded)), kSpareRowsForPoints);
}

}  // namespace

Drawer outer_box_drawer() {
  return {"outer-box",
          {"outerplanar"},
          "flat boxes and orthogonal edges on O(log n) rows, every vertex outside",
          "Biedl's algorithm, as Theorem 17 of Bulatovic 2020",
          {{Style::box,
            {"planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 2", "rows <= 3*log2(n) - 1",
             "columns <= 2.5*n - 4"}},
           {Style::polyline,
            {"planar", "outer", "embedding", "grid", "max_bends <= 4", "rows <= 6*log2(n) - 3",
             "columns <= 2.5*n - 4"}}},
          outer_box};
}

Drawer outer1_box_drawer() {
  return {"o1p-box",
          {"outer-1-planar"},
          "flat boxes and orthogonal edges on O(log n) rows",
          "Bulatovic 2020, Theorem 18",
          {{Style::box,
            {"one-planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 4",
             "rows <= 5*log2(n) - 3", "columns <= 3.5*n - 6"}},
           {Style::polyline,
            {"one-planar", "outer", "embedding", "grid", "max_bends <= 6", "rows <= 10*log2(n) - 7",
             "columns <= 3.5*n - 6"}}},
          outer1_box};
}

Drawer outer1_point_drawer() {
  return {"o1p-orthogonal",
          {"outer-1-planar-deg4"},
          "point vertices and orthogonal edges on O(log n) rows",
          "Bulatovic 2020, Theorems 19 and 20; 6 bends answer its Open Problem 3",
          {{Style::polyline,
            {"one-planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 7", "max_bends <= 6",
             "rows <= 15*log2(n)", "columns <= 5.5*n - 6"}}},
          outer1_points};
}

}  // namespace certidraw::orthogonal
