#include "geometry/rough.hpp"

namespace certidraw::geometry::rough {

double Arc::size() const {
  double sum = 0;
  for (int i = 0; i < degree; ++i) sum += leg(i).manhattan();
  return sum;
}

Range Arc::range(Vec direction) const {
  Range range{dot(direction, points[0]), dot(direction, points[0])};
  for (int i = 1; i <= degree; ++i)
    range = {std::min(range.low, dot(direction, points[i])), std::max(range.high, dot(direction, points[i]))};
  return range;
}

Bounds Arc::bounds() const {
  Bounds bounds;
  for (int i = 0; i <= degree; ++i) bounds.include(Bounds::round(points[i]));
  return bounds;
}

std::pair<Arc, Arc> Arc::halves() const {
  Arc first = *this;
  ++first.halvings;
  Arc second = first;
  first.at_end = first.rests_at_end = false;
  second.at_start = second.rests_at_start = false;
  // De Casteljau's construction leaves the second half in place.
  for (int step = 1; step <= degree; ++step) {
    for (int i = 0; i <= degree - step; ++i)
      second.points[i] = 0.5 * (second.points[i] + second.points[i + 1]);
    first.points[step] = second.points[0];
  }
  return {first, second};
}

bool Arc::surely_advances(double slack) const {
  for (int i = first_leg(); i < last_leg(); ++i) {
    if (!(dot(leg(i), chord()) > product_error(leg(i), chord(), slack))) return false;
  }
  return true;
}

Outline::Outline(Shape::Kind outline_kind, const Bounds& certain_bounds)
    : kind(outline_kind),
      centre(0.5 * (certain_bounds.low + certain_bounds.high)),
      radii(0.5 * (certain_bounds.high - certain_bounds.low)),
      bounds(certain_bounds) {}

Range Outline::range(Vec direction) const {
  const Vec scaled{direction.x * radii.x, direction.y * radii.y};
  const double reach = kind == Shape::Kind::ellipse ? std::hypot(scaled.x, scaled.y) : scaled.manhattan();
  return {dot(direction, centre) - reach, dot(direction, centre) + reach};
}

bool Outline::surely_contains(Vec point, double slack) const {
  // The true centre and radii are within the slack of ours.
  const Vec far{std::abs(point.x - centre.x) + 2 * slack, std::abs(point.y - centre.y) + 2 * slack};
  const Vec inner{radii.x - slack, radii.y - slack};
  const bool is_in_box = far.x < inner.x && far.y < inner.y;
  if (kind == Shape::Kind::polygon || !is_in_box) return false;
  return kind == Shape::Kind::rectangle || Vec{far.x / inner.x, far.y / inner.y}.length() < 1 - 0x1p-48;
}

bool Outline::surely_excludes(const Arc& arc, double slack) const {
  for (const Vec direction : {Vec{1, 0}, Vec{0, 1}}) {
    if (surely_apart(arc.range(direction), {dot(direction, bounds.low), dot(direction, bounds.high)},
                     direction, slack))
      return true;
  }
  const Vec normal = arc.chord().normal().unit();
  if (surely_apart(arc.range(normal), range(normal), normal, slack)) return true;
  if (kind != Shape::Kind::ellipse) return false;
  const Vec offset = 0.5 * (arc.start() + arc.end()) - centre;
  const Vec outwards = Vec{offset.x * radii.y * radii.y, offset.y * radii.x * radii.x}.unit();
  return surely_apart(arc.range(outwards), range(outwards), outwards, slack);
}

}  // namespace certidraw::geometry::rough
