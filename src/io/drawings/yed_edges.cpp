// yEd saves an edge's bends and its kind, and not the curve. The curves here follow the descriptions of
// QuadCurveEdgeRealizer, BezierEdgeRealizer and SplineEdgeRealizer in the API reference of yFiles for Java 2.
#include "io/drawings/yed_edges.hpp"

#include <algorithm>

#include "io/routes.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// The middle of each segment stays straight, and each bend is the control point of a curve between two such.
Route quad_curve_route(const std::vector<Point>& points, const Number& straightness) {
  const Number curved = (1 - std::min(std::max(straightness, Number()), Number(1))) / 2;
  Route route = route_from(points.front());
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    extend(route, {point_between(points[i], points[i - 1], curved)});
    extend(route, {points[i], point_between(points[i], points[i + 1], curved)});
  }
  extend(route, {points.back()});
  return route;
}

/// The bends are control points, in pairs. One curve ends and the next begins halfway between two pairs.
Route bezier_route(const std::vector<Point>& points) {
  std::vector<Point> chain{points.front()};
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    if (i > 1 && i % 2 == 1) chain.push_back(point_between(points[i - 1], points[i], Number(1) / 2));
    chain.push_back(points[i]);
  }
  chain.push_back(points.back());
  return cubic_chain(std::move(chain));
}

/// A third of the derivative at each knot of the natural cubic spline with evenly spaced parameters. They
/// solve d[i-1] + 4 d[i] + d[i+1] = p[i+1] - p[i-1], with 2 in place of 4 at both ends, by Thomas's
/// elimination.
std::vector<Number> spline_handles(const std::vector<Point>& points, Number Point::*axis) {
  const std::size_t last = points.size() - 1;
  std::vector<Number> pivots(points.size());
  std::vector<Number> handles(points.size());
  for (std::size_t i = 0; i <= last; ++i) {
    pivots[i] = (i == 0 || i == last ? 2 : 4) - (i == 0 ? Number() : 1 / pivots[i - 1]);
    const Number rise = points[std::min(i + 1, last)].*axis - points[i == 0 ? 0 : i - 1].*axis;
    handles[i] = (rise - (i == 0 ? Number() : handles[i - 1])) / pivots[i];
  }
  for (std::size_t i = last; i-- > 0;) handles[i] -= handles[i + 1] / pivots[i];
  return handles;
}

Route spline_route(const std::vector<Point>& points) {
  const std::vector<Number> dx = spline_handles(points, &Point::x);
  const std::vector<Number> dy = spline_handles(points, &Point::y);
  Route route = route_from(points.front());
  for (std::size_t i = 1; i < points.size(); ++i) {
    extend(route, {Point{points[i - 1].x + dx[i - 1], points[i - 1].y + dy[i - 1]},
                   Point{points[i].x - dx[i], points[i].y - dy[i]}, points[i]});
  }
  return route;
}

/// Cuts off the end of the line that lies in the frame. False if nothing is left.
bool cut_at_frame(std::vector<Point>& line, const Box& frame) {
  const auto is_outside = [&](const Point& point) { return !covers(frame, point); };
  const auto last_outside = std::find_if(line.rbegin(), line.rend(), is_outside);
  if (last_outside == line.rend()) return false;
  if (last_outside == line.rbegin()) return true;
  line.erase(last_outside.base() + 1, line.end());
  const Point& outside = line[line.size() - 2];
  const Point nearest = nearest_in(frame, outside);
  Number share;  // of the last piece, that lies outside
  for (const auto axis : {&Point::x, &Point::y}) {
    if (nearest.*axis != outside.*axis)
      share = std::max(share, (nearest.*axis - outside.*axis) / (line.back().*axis - outside.*axis));
  }
  line.back() = point_between(outside, line.back(), share);
  return true;
}

void read_yed_edge(const YedEdge& edge, EdgeId e, Builder& builder, const char* at) {
  using Kind = YedEdge::Kind;
  // Each knot adds digits to all of a spline's control points.
  constexpr std::size_t kMostKnots = 1000;
  if (builder.options().straight_edges) return;
  if (edge.kind == Kind::arc) return builder.refuse_route(e, "an arc");
  if (edge.kind == Kind::polyline || edge.points.size() == 2)
    return builder.set_route(e, {.points = edge.points});
  if (edge.kind == Kind::unknown)
    return builder.refuse_route(e, "a curve of a kind that the file does not define");
  if (edge.kind == Kind::spline && edge.points.size() > kMostKnots)
    return builder.refuse_route(e, "a spline of too many bends");
  if (edge.kind == Kind::smoothed) {
    builder.warn_once("smoothed", at, builder.the_edge(e) + " has smoothed bends; all such count as sharp");
    return builder.set_route(e, {.points = edge.points});
  }
  builder.warn_once("yEd's curves", at,
                    builder.the_edge(e) +
                        " is a curve of which yEd saves only the bends; all such are rebuilt as "
                        "yFiles' manual describes them");
  builder.set_route(e, edge.kind == Kind::quad_curve ? quad_curve_route(edge.points, edge.straightness)
                       : edge.kind == Kind::bezier   ? bezier_route(edge.points)
                                                     : spline_route(edge.points));
}

}  // namespace

Box yed_box_of(YedEnd end, const Drawing& drawing) {
  if (end.is_group) return *drawing.frame(end.index);
  const Shape* shape = drawing.shape(end.index);
  return box_around(drawing.point(end.index), shape ? shape->width : 0, shape ? shape->height : 0);
}

bool is_yed_end_drawn(YedEnd end, const Builder& builder) {
  return builder.is_drawn() && (!end.is_group || builder.drawing().frame(end.index) != nullptr);
}

bool add_yed_edge(YedEnd source, YedEdge edge, YedEnd target, Builder& builder, const char* at) {
  using Kind = YedEdge::Kind;
  if (source.is_group || target.is_group) {
    // A curve meets the frame at an irrational point.
    const bool is_polyline = edge.kind == Kind::polyline || edge.kind == Kind::smoothed;
    if (!is_polyline && (edge.points.size() > 2 || edge.kind == Kind::arc)) return false;
    for (const YedEnd end : {target, source}) {
      if (end.is_group && !cut_at_frame(edge.points, yed_box_of(end, builder.drawing()))) return false;
      std::reverse(edge.points.begin(), edge.points.end());
    }
  }
  const Vertex u =
      source.is_group ? builder.vertex_on_frame(source.index, edge.points.front(), at) : source.index;
  const Vertex v =
      target.is_group ? builder.vertex_on_frame(target.index, edge.points.back(), at) : target.index;
  read_yed_edge(edge, builder.add_edge(u, v), builder, at);
  return true;
}

}  // namespace certidraw
