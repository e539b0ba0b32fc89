#include "draw/ratio/outer_ratio.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "draw/restyle/polyline.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "graph/outer1/embedding.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

Drawn draw_outer_ratio(const Document& input, const DrawOptions& options) {
  const Graph& graph = input.graph;
  const Sketch sketch = layered(graph, sketch_outerplanar(graph, accept(recognise_outerplanar(graph))));
  Layers layers = draw_layers(graph, sketch, options);
  std::vector<std::string>& claims = layers.drawn.claims;
  if (graph.n < 3) return std::move(layers.drawn);
  if (layers.distance >= layers.columns && options.style != Style::box)
    claims.emplace_back("ratio <= 4*log2(n) + 4");
  if (layers.distance <= layers.columns) claims.emplace_back("area <= 8*n^2*(2*log2(n) + 1)");
  return std::move(layers.drawn);
}

Drawn draw_one_bend(const Document& input, const DrawOptions&) {
  const CompleteOuterplanar graph = accept(recognise_complete_outerplanar(input.graph));
  return {draw_complete_by_depth(graph),
          input.order ? accept(outer1::crossing_free_embedding(input)).order : graph.triangulation.order};
}

}  // namespace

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

Drawing draw_complete_by_depth(const CompleteOuterplanar& graph) {
  const Triangulation& faces = graph.triangulation;
  Drawing drawing{std::vector<Point>(faces.order.size())};
  if (graph.root == kNone) {
    if (drawing.points().size() == 2) drawing.point(1).x = 1;
    return drawing;
  }
  int levels = 1;
  for (Side s = faces.left(graph.root); s != kNone; s = faces.left(s)) ++levels;
  const std::int64_t width = std::int64_t{1} << levels;
  // The longest edges, across and down, are then about equal.
  const std::int64_t distance = (width + levels - 1) / levels;

  // Each apex lies between its base's ends and beyond both, so its triangle covers nothing drawn later.
  // Algorithm 6 sends a central triangle's third tree round the top vertex; we draw it upwards.
  struct Open {
    Side side;
    std::int64_t from;
    std::int64_t to;
    std::int64_t y;
  };
  drawing.point(faces.to(graph.root)).x = width;
  std::vector<Open> open = {{graph.root, 0, width, -distance}, {faces.twin[graph.root], width, 0, distance}};
  while (!open.empty()) {
    const auto [s, from, to, y] = open.back();
    open.pop_back();
    if (s == kNone) continue;
    const std::int64_t x = (from + to) / 2;
    drawing.point(faces.apex(s)) = {x, y};
    const std::int64_t further = y < 0 ? y - distance : y + distance;
    open.push_back({faces.left(s), from, x, further});
    open.push_back({faces.right(s), x, to, further});
  }
  return drawing;
}

Drawer outer_one_bend_drawer() {
  return {"outer-one-bend",
          {"complete-outerplanar"},
          "edge-length ratio O(log n); the repaired construction needs none of the bends",
          "Çoban 2022, Theorem 3, repaired",
          {{Style::polyline,
            {"planar", "outer", "embedding", "grid", "max_bends <= 1", "ratio <= log2(n) + 1",
             "area <= 2*n^2*log2(n)", "area <= 4*n^2"}}},
          draw_one_bend};
}

Drawer outer_ratio_drawer() {
  const std::string layers = "layers <= 4*log2(n) + 2";
  return {
      .name = "outer-ratio",
      .classes = {"outerplanar"},
      .summary =
          "O(log n) layers; at their usual distance, ratio <= 4*log2(n) + 4 and area <= 8*n^2*(2*log2(n) + "
          "1)",
      .source = "Çoban 2022, Theorems 4 to 7, improved",
      .offers = {{Style::polyline, {"planar", "layered", "grid", "max_bends <= 2", layers, "columns <= 2*n"}},
                 {Style::box, {"visibility", "layered", "grid", layers, "columns <= 2*n"}}},
      .draw = draw_outer_ratio,
      .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
