// What the other drawers can offer the search for a low ratio. A construction with a proven ratio is often a
// better start than a barycentric layout, and one with a proven height may be all that fits a flat grid.
#include "draw/ratio/constructions.hpp"

#include <algorithm>
#include <limits>

#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/sp_area.hpp"
#include "draw/ratio/outer_one_bend.hpp"
#include "draw/ratio/outer_ratio.hpp"
#include "draw/ratio/sp_ratio.hpp"
#include "draw/ratio/tree_ratio.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/rows/shift_method.hpp"
#include "graph/adjacency.hpp"
#include "graph/classes/classes.hpp"

namespace certidraw::polishing {
namespace {

/// A class drawer, and the graphs of which it gives a plane drawing with at most so many bends an edge.
struct Construction {
  Drawer (*drawer)();
  Style style = Style::polyline;
  std::string_view class_name;
  int bends = 0;
  bool is_compact = false;  // its ratio is poor, so it is only for grids that the shift method overflows
  int max_n = std::numeric_limits<int>::max();
};

constexpr Construction kConstructions[] = {
    {.drawer = tree_ratio_drawer, .style = Style::straight, .class_name = "forest"},
    {.drawer = o1p_one_bend_drawer, .class_name = "outerplanar"},  // only crossed edges bend
    {.drawer = outer_one_bend_drawer, .class_name = "complete-outerplanar", .bends = 1},
    {.drawer = outer_ratio_drawer, .class_name = "outerplanar", .bends = 2},
    {.drawer = sp_ratio_drawer, .class_name = "series-parallel", .bends = 2},
    {.drawer = outer_umbrella_drawer, .class_name = "outerplanar", .bends = 2, .is_compact = true},
    // Its linear program heeds no time limit.
    {.drawer = outer_umbrella_drawer,
     .style = Style::straight,
     .class_name = "outerplanar",
     .is_compact = true,
     .max_n = 1000},
    {.drawer = sp_area_drawer, .class_name = "series-parallel", .bends = 2, .is_compact = true},
};

/// The vertices in turn, if the graph is one path or one cycle.
std::optional<Order> as_one_line(const Graph& graph) {
  const Adjacency adjacency(graph);
  Vertex at = 0;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (adjacency.degree(v) > 2) return std::nullopt;
    if (adjacency.degree(v) == 1) at = v;
  }
  Order line;
  std::vector<bool> seen(graph.n);
  while (!seen[at]) {
    seen[at] = true;
    line.push_back(at);
    for (const Arc arc : adjacency[line.back()]) at = seen[arc.to] ? at : arc.to;
  }
  return std::ssize(line) == graph.n ? std::optional(line) : std::nullopt;
}

/// n grid points in unit steps, row after row.
std::vector<Point> snake(int n, std::int64_t columns) {
  std::vector<Point> points(n);
  for (int i = 0; i < n; ++i) {
    points[i] = {i / columns % 2 == 0 ? i % columns : columns - 1 - i % columns, i / columns};
  }
  return points;
}

/// A closed walk on n ≥ 3 grid points round a comb, in unit steps but for one diagonal if n is odd.
std::vector<Point> comb(int n, std::int64_t columns) {
  const int pairs = (n + 1) / 2;
  const int teeth = static_cast<int>(std::clamp<std::int64_t>(columns / 2, 1, pairs / 2));
  std::vector<Point> points;
  for (int tooth = 0; tooth < teeth; ++tooth) {
    const int height = (pairs + tooth) / teeth - 1;
    for (int y = 1; y <= height; ++y) points.push_back({2 * tooth, y});
    for (int y = height; y >= 1; --y) points.push_back({2 * tooth + 1, y});
  }
  for (int x = 2 * teeth - 1; x >= n % 2; --x) points.push_back({x, 0});
  return points;
}

/// Drawings with equal edges, for the few graphs that have an obvious one.
void add_unit_steps(const Graph& graph, const Rules& rules, std::vector<Start>& starts) {
  if (graph.m() == 0) {
    starts.push_back({"rows of points", Drawing{snake(graph.n, rules.corner.x + 1)}});
  } else if (const std::optional<Order> line = as_one_line(graph)) {
    const bool is_path = graph.m() < graph.n;
    const auto square = static_cast<std::int64_t>(std::sqrt(graph.n)) + 1;
    for (const std::int64_t columns : {square, rules.corner.x + 1, rules.corner.y + 1}) {
      const std::vector<Point> points = is_path ? snake(graph.n, columns) : comb(graph.n, columns);
      Drawing drawing{points};
      for (int i = 0; i < graph.n; ++i) drawing.point((*line)[i]) = points[i];
      starts.push_back({"unit steps", std::move(drawing)});
    }
  } else if (std::optional<Drawing> mesh = as_square_mesh(graph)) {
    starts.push_back({"unit steps", *std::move(mesh)});
  }
}

}  // namespace

std::vector<Start> constructed_starts(const Graph& graph, const Rules& rules) {
  std::vector<Start> starts = {{"planar-shift", draw_by_shifting(accept(recognise_planar(graph)))}};
  add_unit_steps(graph, rules, starts);
  const bool is_too_dense_for_any_class = graph.m() > 2 * graph.n - 3;
  if (is_too_dense_for_any_class) return starts;
  const bool is_tight = !fitted(graph, starts[0].drawing, rules);
  const Document document{graph};
  for (const Construction& other : kConstructions) {
    if (other.bends > rules.bends || (other.is_compact && !is_tight) || graph.n > other.max_n) continue;
    if (!graph_class(other.class_name).contains(graph)) continue;
    const Drawer maker = other.drawer();
    starts.push_back({std::string(maker.name), maker.draw(document, {.style = other.style}).drawing});
  }
  return starts;
}

}  // namespace certidraw::polishing
