// The edge styles of draw.io that the user's waypoints steer. A waypoint is no bend: it fixes one coordinate
// of the piece that passes it. A piece is "in line" with a terminal if, drawn on, it would meet the port, or
// for a floating end the box.
#include <algorithm>

#include "io/drawio/routers.hpp"

namespace certidraw::drawio {
namespace {

/// Whether the piece through `point` along that axis is in line.
bool is_in_line(const Terminal& terminal, const Point& point, Axis along) {
  const Axis across = other(along);
  return terminal.port ? on(*terminal.port, across) == on(point, across) : spans(terminal.box, point, across);
}

/// Differences below a pixel are taken for slips of the mouse.
bool is_within_pixel(const Number& a, const Number& b) { return (a - b).abs() < 1; }

void snap_to(Point& point, const Point& anchor) {
  if (is_within_pixel(point.x, anchor.x)) point.x = anchor.x;
  if (is_within_pixel(point.y, anchor.y)) point.y = anchor.y;
}

/// `point`, moved along the axis until it is level with `goal`.
Point level_with(Point point, const Point& goal, Axis along) {
  on(point, along) = on(goal, along);
  return point;
}

/// The axis of the first piece. The source tells it, if just one axis is in line; else it is counted back
/// from the target over the waypoints.
Axis first_axis(const Terminal& source, const Point& first, const Point& last, std::size_t waypoints,
                const Terminal& target) {
  const bool is_level = is_in_line(source, first, Axis::x);
  if (is_level != is_in_line(source, first, Axis::y)) return is_level ? Axis::x : Axis::y;
  if (!is_in_line(target, last, Axis::x) && !is_in_line(target, last, Axis::y)) return Axis::x;
  return is_in_line(target, last, waypoints % 2 == 0 ? Axis::x : Axis::y) ? Axis::x : Axis::y;
}

void drop_bends_at_ends(const Terminal& source, std::vector<Point>& bends, const Terminal& target) {
  const auto is_in_source = [&](const Point& bend) { return !source.port && covers(source.box, bend); };
  bends.erase(bends.begin(), std::find_if_not(bends.begin(), bends.end(), is_in_source));
  while (!target.port && !bends.empty() && covers(target.box, bends.back())) bends.pop_back();
}

/// The range that two boxes share on an axis; if they are apart, the gap, with `low` above `high`.
struct SharedRange {
  SharedRange(const Box& a, const Box& b, Axis axis)
      : low(std::max(on(a.low, axis), on(b.low, axis))), high(std::min(on(a.high, axis), on(b.high, axis))) {}
  [[nodiscard]] Number middle() const { return (low + high) / 2; }

  Number low;
  Number high;
};

}  // namespace

std::vector<Point> segment_bends(const Terminal& source, std::vector<Point> waypoints,
                                 const Terminal& target) {
  std::vector<Point> bends;
  const auto add = [&](const Point& bend) {
    const Point* last = !bends.empty() ? &bends.back() : source.port ? &*source.port : nullptr;
    if (!last || !is_within_pixel(last->x, bend.x) || !is_within_pixel(last->y, bend.y))
      bends.push_back(bend);
  };
  Point here = source.anchor();
  Point steering = here;  // the waypoint of the current piece
  Axis along = Axis::x;
  if (!waypoints.empty()) {
    snap_to(waypoints.front(), here);
    if (target.port) snap_to(waypoints.back(), *target.port);
    steering = waypoints.front();
    const std::size_t skipped = source.port == steering ? 1 : 0;
    along = first_axis(source, steering, waypoints.back(), waypoints.size() - skipped, target);
    here = level_with(here, steering, other(along));
    if (!is_in_line(source, steering, along)) add(here);
    for (std::size_t i = skipped; i < waypoints.size(); ++i) {
      steering = waypoints[i];
      here = level_with(here, steering, along);
      add(here);
      along = other(along);
    }
  }
  if (!is_in_line(target, steering, along)) add(level_with(steering, target.anchor(), along));
  drop_bends_at_ends(source, bends, target);

  const bool ends_at_port = target.port && !waypoints.empty() && !bends.empty() &&
                            (bends.back().x - target.port->x).abs() <= 1 &&
                            (bends.back().y - target.port->y).abs() <= 1;
  if (ends_at_port) bends.pop_back();
  if (ends_at_port && !bends.empty()) snap_to(bends.back(), *target.port);
  return bends;
}

std::vector<Point> elbow_bends(const Terminal& source, const std::optional<Point>& waypoint,
                               const Terminal& target, Axis along) {
  const Axis across = other(along);
  const auto reach = [](const Terminal& terminal) {
    return terminal.port ? Box{*terminal.port, *terminal.port} : terminal.box;
  };
  const Box from = reach(source);
  const Box to = reach(target);
  const auto is_outside = [&](const Point& bend) { return !covers(from, bend) && !covers(to, bend); };

  // A point of the middle piece. Without a waypoint, that lies on the whole pixel nearest to half way.
  Point middle;
  on(middle, along) = (SharedRange(from, to, along).middle() + Number(1) / 2).floor();
  on(middle, across) = SharedRange(from, to, across).middle();
  if (waypoint) middle = *waypoint;

  std::vector<Point> bends;
  for (const Box& end : {from, to}) {
    const Point bend =
        waypoint && spans(end, middle, across) ? middle : level_with(middle, middle_of(end), across);
    if (is_outside(bend)) bends.push_back(bend);
  }
  if (bends.empty() && (!waypoint || is_outside(middle))) bends.push_back(middle);
  return bends;
}

Axis elbow_axis(const Box& source, const std::optional<Point>& waypoint, const Box& target, Axis preferred) {
  const auto is_beyond_both = [&](Axis axis) {
    return on(*waypoint, axis) < std::min(on(source.low, axis), on(target.low, axis)) ||
           on(*waypoint, axis) > std::max(on(source.high, axis), on(target.high, axis));
  };
  const auto just_touch = [&](Axis axis) {
    const SharedRange shared(source, target, axis);
    return shared.low == shared.high;
  };
  if (waypoint) return is_beyond_both(Axis::x) ? Axis::x : is_beyond_both(Axis::y) ? Axis::y : preferred;
  return just_touch(Axis::x) ? Axis::y : just_touch(Axis::y) ? Axis::x : preferred;
}

}  // namespace certidraw::drawio
