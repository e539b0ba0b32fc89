// Between the model's drawings, whose numbers are exact and of any size, and *plots* in machine words.
#include "draw/polish/plot.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace certidraw::polishing {
namespace {

template <typename Points, typename Paths, typename Visit>
void for_each_point(Points& points, Paths& paths, Visit visit) {
  for (auto& point : points) visit(point);
  for (auto& path : paths) {
    for (auto& point : path) visit(point);
  }
}

std::vector<Dot> turning_points(Dot from, const std::vector<Dot>& inner, Dot to) {
  std::vector<Dot> kept;
  for (std::size_t i = 0; i < inner.size(); ++i) {
    const Dot next = i + 1 < inner.size() ? inner[i + 1] : to;
    if (!is_between(kept.empty() ? from : kept.back(), next, inner[i])) kept.push_back(inner[i]);
  }
  return kept;
}

}  // namespace

double score(const Graph& graph, const Plot& plot, Objective objective) {
  double longest = 0;
  double least = std::numeric_limits<double>::infinity();
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Dot start = plot.points[graph.edges[e].u];
    const Dot end = plot.points[graph.edges[e].v];
    Dot at = start;
    double length = 0;
    for (const Dot bend : plot.bends[e]) length += distance(std::exchange(at, bend), bend);
    length += distance(at, end);
    longest = std::max(longest, length);
    least = std::min(least, objective == Objective::ratio ? distance(start, end) : length);
  }
  return graph.m() == 0 ? 1 : longest / least;
}

bool fits(const Plot& plot, const Rules& rules) {
  bool inside = true;
  for_each_point(plot.points, plot.bends, [&](Dot at) { inside = inside && rules.contains(at); });
  return inside && std::all_of(plot.bends.begin(), plot.bends.end(),
                               [&](const auto& bends) { return std::ssize(bends) <= rules.bends; });
}

std::pair<Point, Point> bounding_box(const Drawing& drawing) {
  Point low = drawing.point(0);
  Point high = low;
  const auto include = [&](const Point& at) {
    low = {std::min(low.x, at.x), std::min(low.y, at.y)};
    high = {std::max(high.x, at.x), std::max(high.y, at.y)};
  };
  for (const Point& at : drawing.points()) include(at);
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    for (const Point& at : drawing.path(e)) include(at);
  }
  return {low, high};
}

std::optional<Plot> to_plot(const Graph& graph, const Drawing& drawing, const Point& origin) {
  bool usable = drawing.is_plain();
  const auto word = [&](const Number& value) {
    usable = usable && value.is_integer() && value.abs() <= kMaxCoordinate;
    return usable ? *value.to_int64() : 0;
  };
  const auto to_dot = [&](const Point& at) { return Dot{word(at.x - origin.x), word(at.y - origin.y)}; };
  Plot plot;
  for (Vertex v = 0; v < graph.n; ++v) {
    usable = usable && !drawing.is_box(v);
    plot.points.push_back(to_dot(drawing.point(v)));
  }
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Polyline line(graph, drawing, e);
    const auto [u, v] = graph.edges[e];
    usable = usable && line.front() == drawing.point(u) && line.back() == drawing.point(v);
    std::vector<Dot> inner;
    for (int i = 1; i + 1 < line.size(); ++i) inner.push_back(to_dot(line[i]));
    plot.bends.push_back(turning_points(plot.points[u], inner, plot.points[v]));
  }
  return usable ? std::optional(std::move(plot)) : std::nullopt;
}

std::optional<Plot> magnified(const Graph& graph, Drawing drawing) {
  const std::pair<Point, Point> box = bounding_box(drawing);
  constexpr std::int64_t kMargin = kMaxCoordinate / 16;
  const auto stretch = [&](Number& value, const Number& low, const Number& high) {
    value = low == high ? kMaxCoordinate / 2
                        : kMargin + ((value - low) * (kMaxCoordinate - 2 * kMargin) / (high - low)).floor();
  };
  for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) {
    Number right = drawing.right(v);
    stretch(right, box.first.x, box.second.x);
    drawing.set_right(v, std::move(right));
  }
  drawing.move_points([&](Point& at) {
    stretch(at.x, box.first.x, box.second.x);
    stretch(at.y, box.first.y, box.second.y);
  });
  return to_plot(graph, drawing);
}

Drawing to_drawing(const Graph& graph, const Plot& plot, const Point& origin) {
  const auto to_point = [&](Dot at) { return Point{origin.x + at.x, origin.y + at.y}; };
  Drawing drawing;
  for (const Dot at : plot.points) drawing.add_vertex(to_point(at));
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    const std::vector<Dot> bends = turning_points(plot.points[u], plot.bends[e], plot.points[v]);
    if (bends.empty()) continue;
    std::vector<Point>& path = drawing.edit_path(e);
    path.push_back(drawing.point(u));
    for (const Dot bend : bends) path.push_back(to_point(bend));
    path.push_back(drawing.point(v));
  }
  return drawing;
}

void transpose(Plot& plot) {
  for_each_point(plot.points, plot.bends, [](Dot& at) { std::swap(at.x, at.y); });
}

}  // namespace certidraw::polishing
