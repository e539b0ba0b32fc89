// Nodes as sets of points. Whether a curve is inside one changes only at the roots of a few polynomials, so
// every question about a curve and some regions is answered by trying those roots and a rational between each
// two. One test of containment serves rational points and algebraic ones: it needs only signs.

#include "geometry/region.hpp"

#include <algorithm>

namespace certidraw::geometry {
namespace {

/// A point of `region` on the outline of `polygon`.
std::optional<CurvePoint> outline_point_in(const Region& polygon, const Region& region) {
  for (const Point& corner : polygon.corners()) {
    if (region.contains(corner)) return CurvePoint{corner};
  }
  for (int i = 0; i < std::ssize(polygon.corners()); ++i) {
    const Trace side = polygon.side(i).trace();
    std::vector<Polynomial> outline;
    region.add_outline(side, outline);
    const auto is_inside = [&](const Root& t) { return region.contains(side, t); };
    if (const auto t = find_parameter(cuts_of(outline, 0, 1), is_inside)) return point_at(side, *t);
  }
  return std::nullopt;
}

}  // namespace

Region::Region(const Box& box)
    : corners_{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}} {
  corners_.erase(std::unique(corners_.begin(), corners_.end()), corners_.end());
}

Region::Region(const Point& centre, const Shape& shape)
    : centre_(centre), radii_{shape.width / 2, shape.height / 2} {
  if (shape.kind == Shape::Kind::polygon && !shape.corners.empty()) {
    for (const Point& corner : shape.corners) corners_.push_back({centre.x + corner.x, centre.y + corner.y});
  } else if (shape.kind != Shape::Kind::ellipse || radii_.x.sign() == 0 || radii_.y.sign() == 0) {
    corners_ = Region(bounds()).corners_;
  }
}

Box Region::bounds() const {
  if (is_ellipse()) return {minus(centre_, radii_), {centre_.x + radii_.x, centre_.y + radii_.y}};
  Box box{corners_[0], corners_[0]};
  for (const Point& corner : corners_) {
    box.low = {std::min(box.low.x, corner.x), std::min(box.low.y, corner.y)};
    box.high = {std::max(box.high.x, corner.x), std::max(box.high.y, corner.y)};
  }
  return box;
}

template <typename Value>
Value Region::ellipse_equation(const Value& x, const Value& y, const Value& w) const {
  const Value across = (x - w * centre_.x) * radii_.y;
  const Value up = (y - w * centre_.y) * radii_.x;
  const Value reach = w * (radii_.x * radii_.y);
  return across * across + up * up - reach * reach;
}

template <typename Value, typename Sign>
bool Region::contains(const Value& x, const Value& y, Sign sign) const {
  if (is_ellipse()) return sign(ellipse_equation(x, y, Value(1))) <= 0;
  // Counts the sides that pass a ray from the point to the right, upwards less downwards.
  int winding = 0;
  int above_a = sign(y - corners_.back().y);
  const Point* a = &corners_.back();
  for (const Point& b : corners_) {
    const int above_b = sign(y - b.y);
    if (above_a * above_b <= 0) {
      const int left = sign((y - a->y) * (b.x - a->x) - (x - a->x) * (b.y - a->y));
      if (left == 0 && sign(x - a->x) * sign(x - b.x) <= 0) return true;
      if (above_a >= 0 && above_b < 0 && left > 0) ++winding;
      if (above_a < 0 && above_b >= 0 && left < 0) --winding;
    }
    a = &b;
    above_a = above_b;
  }
  return winding != 0;
}

bool Region::contains(const Point& point) const {
  return contains(point.x, point.y, [](const Number& value) { return value.sign(); });
}

bool Region::contains(const Trace& trace, const Root& t) const {
  if (const Number* time = t.as_rational()) return contains(trace(*time));
  return contains(trace.x, trace.y, [&](const Polynomial& value) { return t.sign_of(value); });
}

void Region::add_outline(const Trace& trace, std::vector<Polynomial>& outline) const {
  const auto add = [&](Polynomial polynomial) {
    if (polynomial.degree() > 0) outline.push_back(std::move(polynomial));
  };
  if (is_ellipse()) return add(ellipse_equation(trace.x, trace.y, Polynomial(1)));
  for (int i = 0; i < std::ssize(corners_); ++i) {
    const Curve line = side(i);
    Polynomial across = trace.from(line.start()).across(minus(line.end(), line.start()));
    if (!across.is_zero()) {
      add(std::move(across));
      continue;
    }
    // The trace runs along the side's line, or the side is a point: its ends matter.
    for (const Point* end : {&line.start(), &line.end()})
      add(common_divisor(trace.x - end->x, trace.y - end->y));
  }
}

Point nearest_on(const Curve& line, const Point& point) {
  const Point step = minus(line.end(), line.start());
  const Number along = dot_product(minus(point, line.start()), step);
  if (along.sign() <= 0) return line.start();
  const Number square = dot_product(step, step);
  if (along >= square) return line.end();
  if (step.x.sign() == 0) return {line.start().x, point.y};
  if (step.y.sign() == 0) return {point.x, line.start().y};
  return {line.start().x + step.x * along / square, line.start().y + step.y * along / square};
}

Point Region::joint_end(const Point& from) const {
  std::optional<Number> least;
  Point nearest = centre_;
  for (int i = 0; i < std::ssize(corners_); ++i) {
    Point foot = nearest_on(side(i), from);
    const Point gap = minus(foot, from);
    if (Number square = dot_product(gap, gap); !least || square < *least) {
      least = std::move(square);
      nearest = std::move(foot);
    }
  }
  return nearest;
}

std::vector<Root> cuts_of(std::span<const Polynomial> polynomials, const Number& from, const Number& to) {
  std::vector<Root> cuts{from, to};
  for (const Polynomial& polynomial : polynomials) {
    for (Root& root : unit_roots(polynomial)) {
      const auto place = std::partition_point(cuts.begin(), cuts.end(),
                                              [&](const Root& cut) { return compare(cut, root) < 0; });
      if (place != cuts.begin() && place != cuts.end() && compare(*place, root) != 0)
        cuts.insert(place, std::move(root));
    }
  }
  return cuts;
}

std::optional<Root> find_parameter(const std::vector<Root>& cuts,
                                   const std::function<bool(const Root&)>& test) {
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    if (Root middle = between(cuts[i - 1], cuts[i]); test(middle)) return middle;
  }
  const auto found = std::find_if(cuts.begin(), cuts.end(), test);
  return found == cuts.end() ? std::nullopt : std::optional(*found);
}

std::optional<CurvePoint> common_point(const Region& a, const Region& b) {
  // Two regions meet only if one's outline meets the other, or one holds all of the other.
  for (const auto& [outer, inner] : {std::tie(a, b), std::tie(b, a)}) {
    const Point& inside = inner.is_ellipse() ? inner.centre_ : inner.corners_[0];
    if (outer.contains(inside)) return CurvePoint{inside};
  }
  if (!a.is_ellipse()) return outline_point_in(a, b);
  if (!b.is_ellipse()) return outline_point_in(b, a);
  // A quarter of the unit circle is (1 - t², 2t) / (1 + t²) for t from 0 to 1.
  const Polynomial t = Polynomial::variable();
  const Polynomial w = t * t + Number(1);
  for (const int sign_x : {1, -1}) {
    for (const int sign_y : {1, -1}) {
      const Trace quarter{w * a.centre_.x + (Polynomial(1) - t * t) * (a.radii_.x * sign_x),
                          w * a.centre_.y + t * (a.radii_.y * 2 * sign_y)};
      // It is not zero: with one outline, each would hold the other's centre.
      const Polynomial equation[] = {b.ellipse_equation(quarter.x, quarter.y, w)};
      const auto is_inside = [&](const Root& time) { return time.sign_of(equation[0]) <= 0; };
      const std::optional<Root> found = find_parameter(cuts_of(equation, 0, 1), is_inside);
      if (!found) continue;
      constexpr long kBits = 52;
      found->narrow(kBits);
      const Number time = found->low();
      return CurvePoint{{quarter.x(time) / w(time), quarter.y(time) / w(time)}, !found->as_rational()};
    }
  }
  return std::nullopt;
}

}  // namespace certidraw::geometry
