// The drawer outer-umbrella: an outerplanar graph on at most 2·ud + 1 rows, where ud is the umbrella depth
// (Demontigny 2016, Theorem 4.4). No drawing of a maximal graph has fewer than ud + 1 (Theorem 5.5).
//
// Each component is triangulated with a thin dual tree, and sketched from its best root edge by the dynamic
// programme of strips.cpp. The added edges are then dropped, and every box sinks as far as it can.
#include "draw/rows/outer_umbrella.hpp"

#include <fmt/core.h>

#include "draw/restyle/polyline.hpp"
#include "draw/restyle/straight.hpp"
#include "draw/rows/strips.hpp"
#include "graph/k_trees.hpp"
#include "graph/outerplanar/flat_order.hpp"
#include "graph/outerplanar/pathwidth.hpp"
#include "graph/outerplanar/umbrellas.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

Sketch sketch_path(const Graph& path) {
  const Adjacency adjacency(path);
  Vertex end = 0;
  while (adjacency.degree(end) > 1) ++end;
  Sketch sketch{std::vector<int>(path.n)};
  for (const Vertex v : breadth_first(adjacency, {&end, 1}).order) sketch.columns.push_back({{v, v}});
  return sketch;
}

Sketch sketch_connected(const Graph& graph, const Order& order) {
  if (graph.m() < graph.n && !refuse_degree_above(graph, 2)) return sketch_path(graph);
  const Triangulation triangulation = triangulate(graph, flat_order(graph, order));
  Sketch sketch = sketch_strips(to_two_tree(triangulation, lowest_root(triangulation)), graph);
  compact_rows(graph, sketch);
  return sketch;
}

Drawn draw_umbrellas(const Document& input, const DrawOptions& options) {
  const Graph& graph = input.graph;
  const Order order = accept(recognise_outerplanar(graph));
  const Sketch sketch = sketch_outerplanar(graph, order);
  Drawn drawn{in_style(graph, sketch, options.style.value_or(Style::box))};
  const RowBound bound = least_rows_of_outerplanar(graph, order);
  drawn.notes = {fmt::format("rows: {}; no planar drawing has fewer than {} ({})", sketch.rows(), bound.rows,
                             bound.reason)};
  if (graph.n >= 3 && graph.m() == 2 * graph.n - 3) {
    drawn.claims = {"rows >= ud + 1", "rows <= 2*ud + 1"};
    auto& umbrellas = drawn.certificates["umbrellas"];
    for (const Umbrella& umbrella : shallowest_umbrella_system(triangulate(graph, order)).umbrellas) {
      umbrellas.push_back({umbrella.cap.u, umbrella.cap.v, umbrella.tip.u, umbrella.tip.v});
    }
  }
  return drawn;
}

}  // namespace

Sketch sketch_outerplanar(const Graph& graph, const Order& order) {
  return sketch_components(graph, order, sketch_connected);
}

RowBound least_rows_of_any(const Graph& graph) {
  const SearchForest forest = breadth_first(Adjacency(graph));
  if (const int width = pathwidth(forest); width > 2) return {width, "the pathwidth of a spanning forest"};
  if (graph.m() + static_cast<int>(forest.roots.size()) > graph.n) return {2, "it has a cycle"};
  if (refuse_degree_above(graph, 2)) return {2, "it has a vertex of degree 3 or more"};
  return graph.n == 0 ? RowBound{0, "it has no vertex"} : RowBound{1, "it has a vertex"};
}

RowBound least_rows_of_outerplanar(const Graph& graph, const Order& order) {
  const int depth = deepest_maximal_subgraph(triangulate(graph, order));
  if (depth > 0 && graph.m() == 2 * graph.n - 3) return {depth + 1, "ud + 1"};
  const RowBound other = least_rows_of_any(graph);
  return depth > 0 && depth >= other.rows ? RowBound{depth + 1, "ud + 1 of a maximal outerplanar subgraph"}
                                          : other;
}

Drawing in_style(const Graph& graph, const Sketch& sketch, Style style) {
  if (style == Style::straight) return to_straight_lines(graph, sketch);
  Drawing boxes = to_boxes(graph, sketch);
  if (style == Style::box) return boxes;
  return visibility_to_polylines(graph, std::move(boxes));
}

Drawer outer_umbrella_drawer() {
  const std::string rows = "rows <= 2*log2(n) + 1";
  const std::string columns = "columns <= 3*n";
  return {"outer-umbrella",
          {"outerplanar"},
          "few rows, in linear time; if the graph is maximal, ud + 1 <= rows <= 2*ud + 1",
          "Demontigny 2016, Theorems 2.3, 4.4 and 5.5",
          {{Style::box, {"visibility", "grid", rows, columns}},
           {Style::polyline, {"planar", "grid", "max_bends <= 2", rows, columns}},
           {Style::straight, {"planar", "straight", "grid", rows}}},
          draw_umbrellas};
}

}  // namespace certidraw
