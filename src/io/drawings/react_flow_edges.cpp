// The rules are those of getBezierPath, getSimpleBezierPath and getSmoothStepPath in @xyflow/system.
#include "io/drawings/react_flow_edges.hpp"

#include <algorithm>
#include <cmath>

#include "io/routes.hpp"

namespace certidraw {
namespace {

Number path_option(const std::optional<Json>& options, std::string_view key, const Number& fallback) {
  return options ? Number::parse(options->text_of(key)).value_or(fallback) : fallback;
}

/// How far `other` lies in front of the handle; negative behind it.
Number distance_ahead(const FlowHandle& handle, const Point& other) {
  return (other.x - handle.point.x) * handle.outwards.x + (other.y - handle.point.y) * handle.outwards.y;
}

Point step_out(const FlowHandle& handle, const Number& length) {
  return {handle.point.x + handle.outwards.x * length, handle.point.y + handle.outwards.y * length};
}

std::optional<Point> bezier_control(const FlowHandle& handle, const Point& other, const Number& curvature) {
  const Number ahead = distance_ahead(handle, other);
  if (ahead >= 0) return step_out(handle, ahead / 2);
  // React Flow itself takes this root in doubles, so the curve that it draws has this rational control point.
  constexpr double kReach = 25;
  const double length = curvature.to_double() * kReach * std::sqrt(-ahead.to_double());
  return std::isfinite(length) ? std::optional(step_out(handle, Number::from_double(length))) : std::nullopt;
}

/// The corners from one handle to another that faces the opposite way. The edge leaves each by `offset`. If
/// the target is still ahead then, it changes lanes once; otherwise it turns back along the lane between the
/// two.
std::vector<Point> step_corners(const FlowHandle& source, const FlowHandle& target, const Number& offset,
                                const Number& share) {
  const Point out = step_out(source, offset);
  const Point in = step_out(target, offset);
  const bool is_horizontal = source.outwards.x != 0;
  const bool grows = is_horizontal ? out.x < in.x : out.y < in.y;
  const bool is_ahead = grows == (source.outwards.x + source.outwards.y > 0);
  const Point turn = point_between(out, in, is_ahead ? share : Number(1) / 2);
  const bool crosses_vertically = is_horizontal == is_ahead;
  const Point first = crosses_vertically ? Point{turn.x, out.y} : Point{out.x, turn.y};
  const Point second = crosses_vertically ? Point{turn.x, in.y} : Point{in.x, turn.y};

  std::vector<Point> corners{source.point};
  for (const Point& next : {out, first, second, in, target.point}) {
    if (corners.size() > 1) {
      const Point& before = corners[corners.size() - 2];
      const Point& last = corners.back();
      const bool is_on_the_way = (before.x == next.x || before.y == next.y) &&
                                 std::min(before, next) <= last && last <= std::max(before, next) &&
                                 (before.x == next.x || last.y == next.y);
      if (is_on_the_way) corners.pop_back();
    }
    corners.push_back(next);
  }
  return corners;
}

/// Each right angle becomes a quadratic curve, which takes at most half of either side.
Route with_round_corners(const std::vector<Point>& corners, const Number& radius) {
  const auto length = [](const Point& a, const Point& b) { return (a.x - b.x).abs() + (a.y - b.y).abs(); };
  Route route = route_from(corners.front());
  for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
    const auto& [before, corner, after] = std::tie(corners[i - 1], corners[i], corners[i + 1]);
    const Number cut = std::min({length(before, corner) / 2, length(corner, after) / 2, radius});
    if (cut <= 0 || before.x == after.x || before.y == after.y) {
      extend(route, {corner});
      continue;
    }
    extend(route, {point_between(corner, before, cut / length(before, corner))});
    extend(route, {corner, point_between(corner, after, cut / length(corner, after))});
  }
  extend(route, {corners.back()});
  return route;
}

}  // namespace

std::optional<Route> react_flow_route(std::string_view type, const FlowHandle& source,
                                      const FlowHandle& target, const std::optional<Json>& options) {
  if (type == "straight") return Route{.points = {source.point, target.point}};
  if (type.empty() || type == "default") {
    const Number curvature = path_option(options, "curvature", Number(1) / 4);
    const auto first = bezier_control(source, target.point, curvature);
    const auto second = bezier_control(target, source.point, curvature);
    if (!first || !second) return std::nullopt;
    return cubic_chain({source.point, *first, *second, target.point});
  }
  if (type == "simplebezier") {
    return cubic_chain({source.point, step_out(source, distance_ahead(source, target.point) / 2),
                        step_out(target, distance_ahead(target, source.point) / 2), target.point});
  }
  const bool are_opposite = source.outwards == Point{-target.outwards.x, -target.outwards.y};
  if ((type != "step" && type != "smoothstep") || !are_opposite) return std::nullopt;
  constexpr int kOffset = 20;
  constexpr int kRadius = 5;
  return with_round_corners(step_corners(source, target, path_option(options, "offset", kOffset),
                                         path_option(options, "stepposition", Number(1) / 2)),
                            type == "step" ? Number() : path_option(options, "borderradius", kRadius));
}

}  // namespace certidraw
