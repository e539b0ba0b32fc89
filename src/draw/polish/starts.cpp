#include "draw/polish/starts.hpp"

#include <algorithm>
#include <limits>

#include "draw/pipeline/registry.hpp"
#include "draw/polish/barycentric.hpp"
#include "draw/polish/embeddings.hpp"
#include "draw/rows/shift_method.hpp"
#include "graph/classes/classes.hpp"
#include "graph/connectivity.hpp"

namespace certidraw::contest {
namespace {

constexpr Dot kFinestCorner = {kMaxCoordinate, kMaxCoordinate};

/// A class drawer, and the graphs of which it gives a plane drawing with at most so many bends an edge.
struct Construction {
  std::string_view drawer;
  Style style;
  std::string_view class_name;
  int bends;
  bool is_compact = false;  // its ratio is poor, so it is only for grids that the shift method overflows
  int max_n = std::numeric_limits<int>::max();
};

constexpr Construction kConstructions[] = {
    {"tree-ratio", Style::straight, "forest", 0},
    {"o1p-one-bend", Style::polyline, "outerplanar", 0},  // only crossed edges bend
    {"outer-one-bend", Style::polyline, "complete-outerplanar", 1},
    {"outer-ratio", Style::polyline, "outerplanar", 2},
    {"sp-ratio", Style::polyline, "series-parallel", 2},
    {"outer-umbrella", Style::polyline, "outerplanar", 2, true},
    {"outer-umbrella", Style::straight, "outerplanar", 0, true,
     1000},  // its linear program heeds no time limit
    {"sp-area", Style::polyline, "series-parallel", 2, true},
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

}  // namespace

std::optional<Drawing> as_square_mesh(const Graph& graph) {
  // The distances to two neighbouring corners give the coordinates.
  const Adjacency adjacency(graph);
  std::vector<Vertex> corners;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (adjacency.degree(v) == 2) corners.push_back(v);
  }
  if (corners.size() != 4) return std::nullopt;
  const std::vector<int> first = breadth_first(adjacency, std::span(corners).first(1)).depth;
  std::sort(corners.begin(), corners.end(), [&](Vertex a, Vertex b) { return first[a] < first[b]; });
  const std::vector<int> second = breadth_first(adjacency, std::span(corners).subspan(1, 1)).depth;
  Plot plot{{}, std::vector<std::vector<Dot>>(graph.m())};
  for (Vertex v = 0; v < graph.n; ++v) {
    const int x = (first[v] - second[v] + first[corners[1]]) / 2;
    plot.points.push_back({x, first[v] - x});
  }
  std::vector<Dot> sorted = plot.points;
  std::sort(sorted.begin(), sorted.end());
  const auto is_unit = [&](Edge edge) {
    const Dot step = plot.points[edge.u] - plot.points[edge.v];
    return std::abs(step.x) + std::abs(step.y) == 1;
  };
  const bool is_plane = std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end() &&
                        std::all_of(graph.edges.begin(), graph.edges.end(), is_unit);
  return is_plane ? std::optional(to_drawing(graph, plot)) : std::nullopt;
}

std::vector<Start> constructed_starts(const Graph& graph, const Rules& rules) {
  std::vector<Start> starts = {{"planar-shift", draw_by_shifting(accept(recognise_planar(graph)))}};
  if (graph.m() == 0) {
    starts.push_back({"rows of points", Drawing{snake(graph.n, rules.corner.x + 1)}});
  } else if (const std::optional<Order> line = as_one_line(graph)) {
    const auto square = static_cast<std::int64_t>(std::sqrt(graph.n)) + 1;
    for (const std::int64_t columns : {square, rules.corner.x + 1, rules.corner.y + 1}) {
      const std::vector<Point> points = (graph.m() < graph.n ? snake : comb)(graph.n, columns);
      Drawing drawing{points};
      for (int i = 0; i < graph.n; ++i) drawing.point((*line)[i]) = points[i];
      starts.push_back({"unit steps", std::move(drawing)});
    }
  } else if (std::optional<Drawing> mesh = as_square_mesh(graph)) {
    starts.push_back({"unit steps", *std::move(mesh)});
  }
  if (graph.m() > 2 * graph.n - 3) return starts;
  const bool is_tight = !fitted(graph, starts[0].drawing, rules);
  const Document document{graph};
  for (const Construction& other : kConstructions) {
    if (other.bends > rules.bends || (other.is_compact && !is_tight) || graph.n > other.max_n) continue;
    if (!graph_class(other.class_name).contains(graph)) continue;
    starts.push_back({std::string(other.drawer), drawer(other.drawer).draw(document, {other.style}).drawing});
  }
  return starts;
}

std::optional<Plot> fitted(const Graph& graph, const Drawing& drawing, const Rules& rules) {
  std::optional<Plot> plot = to_plot(graph, drawing, bounding_box(drawing).first);
  if (plot && !fits(*plot, rules)) transpose(*plot);
  return plot && fits(*plot, rules) ? plot : std::nullopt;
}

std::optional<Mesh> stretched(const Graph& graph, const Drawing& drawing, const Rules& rules) {
  const std::optional<Plot> plot = magnified(graph, drawing);
  if (!plot || !fits(*plot, {kFinestCorner, rules.bends})) return std::nullopt;
  return Mesh::of(graph, *plot, kFinestCorner, rules.corner);
}

std::optional<Mesh> random_start(const Graph& graph, const Rules& rules, int outer_faces, Dice& dice) {
  std::optional<Rotations> shallow = outer_faces > 1 ? shallow_embedding(graph, dice) : std::nullopt;
  const Rotations plane = shallow ? *std::move(shallow) : random_embedding(graph, dice);
  auto mesh = Mesh::of(graph, barycentric(graph, plane, outer_faces, dice), kFinestCorner, rules.corner);
  return mesh ? mesh : stretched(graph, draw_by_shifting(plane), rules);
}

}  // namespace certidraw::contest
