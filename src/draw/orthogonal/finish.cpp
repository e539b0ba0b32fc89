#include "draw/orthogonal/finish.hpp"

#include <fmt/core.h>

#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/cleanup.hpp"
#include "draw/restyle/polyline.hpp"

namespace certidraw::orthogonal {

Drawn finish(const Graph& graph, const outer1::Outer1Plane& embedded, Layout layout, int spare_rows) {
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

}  // namespace certidraw::orthogonal
