// Turns a sketch into a layered drawing with a bounded edge-length ratio (Çoban 2022, chapter 5).
//
// Adjacent vertices lie on different rows, the *layers*, and so at least one layer's distance apart. With
// that distance no less than the width, no edge is longer than layers + 1 such distances.
#include "draw/rows/layers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "draw/restyle/polyline.hpp"
#include "model/error.hpp"

namespace certidraw {

std::int64_t layer_distance(const DrawOptions& options, std::int64_t usual) {
  const std::int64_t distance = options.layer_distance.value_or(usual);
  if (distance < 1)
    throw InputError(fmt::format("the distance between layers is {}; it must be at least 1", distance));
  return distance;
}

Layers draw_layers(const Graph& graph, const Sketch& sketch, const DrawOptions& options) {
  Drawing boxes = to_boxes(graph, sketch);
  std::int64_t columns = 1;
  for (Vertex v = 0; v < graph.n; ++v) columns = std::max(columns, *boxes.right(v).to_int64() + 1);
  const std::int64_t distance = layer_distance(options, columns);
  if (options.style == Style::box) {
    boxes.move_points([&](Point& point) { point.y *= distance; });
    return {{std::move(boxes)}, columns, distance};
  }
  Drawn drawn{visibility_to_polylines(graph, std::move(boxes), distance)};
  // An edge falls by at most layers - 1 distances, and runs sideways less than the width at each end.
  if (graph.n >= 3) {
    drawn.claims = {distance >= columns ? "ratio <= layers + 1"
                                        : fmt::format("ratio <= layers + 2*columns/{}", distance)};
  }
  return {std::move(drawn), columns, distance};
}

}  // namespace certidraw
