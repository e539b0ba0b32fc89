#pragma once

#include <array>
#include <optional>
#include <vector>

#include "exact/root.hpp"
#include "model/geometry.hpp"

namespace certidraw::geometry {

[[nodiscard]] inline Point minus(const Point& a, const Point& b) { return {a.x - b.x, a.y - b.y}; }
[[nodiscard]] inline Number cross_product(const Point& a, const Point& b) { return a.x * b.y - a.y * b.x; }
[[nodiscard]] inline Number dot_product(const Point& a, const Point& b) { return a.x * b.x + a.y * b.y; }

/// A point that moves with a parameter t.
struct Trace {
  Polynomial x;
  Polynomial y;

  [[nodiscard]] int degree() const { return std::max(x.degree(), y.degree()); }
  [[nodiscard]] Point coefficient(int power) const { return {x[power], y[power]}; }
  [[nodiscard]] Point operator()(const Number& t) const { return {x(t), y(t)}; }
  [[nodiscard]] Trace of(const Polynomial& t) const { return {x.of(t), y.of(t)}; }
  [[nodiscard]] Trace derivative() const { return {x.derivative(), y.derivative()}; }
  /// As seen from `origin`.
  [[nodiscard]] Trace from(const Point& origin) const { return {x - origin.x, y - origin.y}; }
  /// direction × this, and direction · this.
  [[nodiscard]] Polynomial across(const Point& direction) const { return y * direction.x - x * direction.y; }
  [[nodiscard]] Polynomial along(const Point& direction) const { return x * direction.x + y * direction.y; }
  /// The t in [0, 1] at which it is at that point. The trace must not stand still.
  [[nodiscard]] std::vector<Root> times_at(const Point& point) const;
};

/// A line segment or a Bézier curve, for t from 0 to 1.
struct Curve {
  int degree = 1;
  std::array<Point, 4> points;  ///< degree + 1 of them

  [[nodiscard]] const Point& start() const { return points[0]; }
  [[nodiscard]] const Point& end() const { return points[degree]; }
  [[nodiscard]] Trace trace() const;
  /// The same course from one parameter to another, which may be the smaller.
  [[nodiscard]] Curve part(const Number& from, const Number& to) const;
  /// Whether all control points lie on one line.
  [[nodiscard]] bool is_straight() const;
  /// The way in which it leaves its start; zero only if it stands still.
  [[nodiscard]] Point first_direction() const;
  /// Likewise backwards from its end.
  [[nodiscard]] Point last_direction() const;
};

/// A point of a curve for a witness.
struct CurvePoint {
  Point point;
  bool approximate = false;  ///< it is irrational, and rounded to about 15 digits of the curve's size
};
[[nodiscard]] CurvePoint point_at(const Trace& trace, const Root& t);

/// A cubic passes one point of the plane twice, or none: at the two roots of this quadratic, if they are real
/// and distinct. Nothing otherwise. They need not lie in [0, 1].
[[nodiscard]] std::optional<Polynomial> double_point_times(const Trace& trace);

}  // namespace certidraw::geometry
