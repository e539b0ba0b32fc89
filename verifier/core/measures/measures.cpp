#include "measures/measures.hpp"

#include <algorithm>

#include "measures/corners.hpp"

namespace certidraw {
namespace {

std::vector<int> degrees(const Graph& graph) {
  std::vector<int> degree(graph.n);
  for (const auto [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  return degree;
}

Measured max_degree(Subject& subject, const Arithmetic&) {
  const std::vector<int> degree = degrees(subject.graph());
  return {Surd(degree.empty() ? 0 : *std::max_element(degree.begin(), degree.end()))};
}

Measured odd(Subject& subject, const Arithmetic&) {
  const std::vector<int> degree = degrees(subject.graph());
  return {Surd(std::count_if(degree.begin(), degree.end(), [](int d) { return d % 2 == 1; }))};
}

Number grid_lines(const Drawing& drawing, Number Point::*axis) {
  if (drawing.points().empty()) return 0;
  const Number* low = &(drawing.point(0).*axis);
  const Number* high = low;
  const auto include = [&](const Number& value) {
    if (value < *low) low = &value;
    if (value > *high) high = &value;
  };
  for (const Point& point : drawing.points()) include(point.*axis);
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    for (const Point& point : drawing.path(e)) include(point.*axis);
  }
  for (Vertex v = 0; v < drawing.vertex_count() && axis == &Point::x; ++v) include(drawing.right(v));
  return *high - *low + 1;
}

Measured rows(Subject& subject, const Arithmetic&) {
  return {Surd(grid_lines(subject.drawing(), &Point::y))};
}
Measured columns(Subject& subject, const Arithmetic&) {
  return {Surd(grid_lines(subject.drawing(), &Point::x))};
}
Measured area(Subject& subject, const Arithmetic&) {
  return {Surd(grid_lines(subject.drawing(), &Point::x) * grid_lines(subject.drawing(), &Point::y))};
}

Measured layers(Subject& subject, const Arithmetic&) {
  std::vector<Number> heights;
  for (const Point& point : subject.drawing().points()) heights.push_back(point.y);
  std::sort(heights.begin(), heights.end());
  return {Surd(std::unique(heights.begin(), heights.end()) - heights.begin())};
}

/// Only a lower bound while the survey is incomplete, which settles most comparisons at once.
Measured crossings(Subject& subject, const Arithmetic& arithmetic) {
  const Survey& survey = subject.survey();
  if (survey.fault) {
    throw Undefined{"crossings are not counted in a drawing with a fault (" +
                    show(*survey.fault, subject.document()) + ")"};
  }
  if (!survey.complete) return {Interval::at_least(survey.crossing_count, arithmetic.bits)};
  return {Surd(survey.crossing_count)};
}

Measured max_bends(Subject& subject, const Arithmetic&) {
  Corners corners;
  int most = 0;
  std::vector<EdgeId> worst;
  for (EdgeId e = 0; e < subject.drawing().routed_count(); ++e) {
    corners.trace(subject.line(e));
    if (corners.bends() <= most) continue;
    most = corners.bends();
    worst = {e};
  }
  return {Surd(most), worst};
}

Measured total_bends(Subject& subject, const Arithmetic&) {
  Corners corners;
  std::int64_t total = 0;
  for (EdgeId e = 0; e < subject.drawing().routed_count(); ++e) {
    corners.trace(subject.line(e));
    total += corners.bends();
  }
  return {Surd(total)};
}

}  // namespace

std::span<const Measure> measures() {
  static const Measure table[] = {
      {"n",
       "vertices",
       [](Subject& s, const Arithmetic&) { return Measured{Surd(s.graph().n)}; },
       {.of_graph_alone = true}},
      {"m",
       "edges",
       [](Subject& s, const Arithmetic&) { return Measured{Surd(s.graph().m())}; },
       {.of_graph_alone = true}},
      {"max_degree", "most edges at a vertex", max_degree, {.of_graph_alone = true}},
      {"odd", "vertices of odd degree", odd, {.of_graph_alone = true}},
      {"rows", "extent in y, plus 1", rows, {.counts_grid_lines = true}},
      {"columns", "extent in x, plus 1", columns, {.counts_grid_lines = true}},
      {"area", "rows times columns", area, {.counts_grid_lines = true}},
      {"layers", "rows that hold a vertex", layers},
      {"crossings", "times that two edges cross", crossings, {.needs_crossings = true}},
      {"max_bends", "most bends on an edge", max_bends},
      {"total_bends", "bends on all edges", total_bends},
      {"segments", "maximal straight segments that the edges form", measure_segments, {.fixes_slopes = true}},
      {"slopes", "distinct slopes", measure_slopes, {.fixes_slopes = true}},
      {"ratio", "longest edge over least distance between adjacent vertices", measure_ratio, {}, true},
      {"length_ratio", "longest edge over shortest edge", measure_length_ratio, {}, true},
  };
  return table;
}

}  // namespace certidraw
