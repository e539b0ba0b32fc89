#include "io/routes.hpp"

#include <algorithm>

#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// A curve of degree up to 3 with its control points on its chord, in either order, never turns back.
bool is_its_chord(std::span<const Point> piece) {
  const Point& start = piece.front();
  const Point& end = piece.back();
  return std::all_of(piece.begin() + 1, piece.end() - 1, [&](const Point& control) {
    return std::min(start, end) <= control && control <= std::max(start, end) &&
           (control.x - start.x) * (end.y - start.y) == (control.y - start.y) * (end.x - start.x);
  });
}

/// Along the axes, to the node's box.
Number gap_to_node(const Point& point, const Drawing& drawing, Vertex v) {
  const Point& place = drawing.point(v);
  const Shape* shape = drawing.shape(v);
  const Box box =
      shape ? box_around(place, shape->width, shape->height) : Box{place, {drawing.right(v), place.y}};
  const Point nearest = nearest_in(box, point);
  return (point.x - nearest.x).abs() + (point.y - nearest.y).abs();
}

}  // namespace

void extend(Route& route, std::vector<Point> piece) {
  if (route.degrees.empty()) route.degrees.assign(route.points.size() - 1, 1);
  route.degrees.push_back(piece.size());
  std::move(piece.begin(), piece.end(), std::back_inserter(route.points));
}

std::vector<std::span<const Point>> pieces_of(const Route& route) {
  std::vector<std::span<const Point>> pieces;
  for (std::size_t start = 0; start + 1 < route.points.size();) {
    const std::size_t degree = route.degrees.empty() ? 1 : route.degrees[pieces.size()];
    pieces.push_back(std::span(route.points).subspan(start, degree + 1));
    start += degree;
  }
  return pieces;
}

Route cubic_chain(std::vector<Point> points) {
  const std::size_t steps = points.size() - 1;
  Route route{.points = std::move(points), .degrees = std::vector<std::uint8_t>(steps / 3, 3)};
  if (steps % 3 != 0) route.degrees.push_back(steps % 3);
  return route;
}

Point point_between(const Point& a, const Point& b, const Number& share) {
  return {a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

Route straightened(const Route& route) {
  Route plain{
      .points = {route.points.front()}, .source_tip = route.source_tip, .target_tip = route.target_tip};
  for (const std::span<const Point> piece : pieces_of(route)) {
    if (!is_its_chord(piece)) {
      extend(plain, {piece.begin() + 1, piece.end()});
    } else if (piece.back() != piece.front()) {
      extend(plain, {piece.back()});
    }
  }
  if (plain.points.size() == 1) extend(plain, {route.points.front()});
  return plain;
}

Route reversed(Route route) {
  std::reverse(route.points.begin(), route.points.end());
  std::reverse(route.degrees.begin(), route.degrees.end());
  std::swap(route.source_tip, route.target_tip);
  return route;
}

bool runs_backwards(const Route& route, const Drawing& drawing, Edge edge) {
  const Point& first = route.source_tip ? *route.source_tip : route.points.front();
  const Point& last = route.target_tip ? *route.target_tip : route.points.back();
  const Number forwards = gap_to_node(first, drawing, edge.u) + gap_to_node(last, drawing, edge.v);
  return forwards != 0 && gap_to_node(first, drawing, edge.v) + gap_to_node(last, drawing, edge.u) < forwards;
}

Drawing mirrored(Drawing drawing) {
  drawing.move_points([](Point& point) { point.y = -point.y; });
  for (Vertex v = 0; v < drawing.vertex_count(); ++v) {
    if (!drawing.shape(v) || drawing.shape(v)->corners.empty()) continue;
    Shape shape = *drawing.shape(v);
    for (Point& corner : shape.corners) corner.y = -corner.y;
    drawing.set_shape(v, std::move(shape));
  }
  drawing.set_y_axis(drawing.y_axis() == YAxis::up ? YAxis::down : YAxis::up);
  return drawing;
}

}  // namespace certidraw
