#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/region.hpp"

/// Figures in doubles, for filters: tests that say "surely" or "cannot tell", and leave the rest to exact
/// arithmetic.
///
/// One bound serves them all. If no coordinate is larger than M, then converting one to a double errs by at
/// most 2^-52·M, and halving a curve adds at most 3·2^-53·M. After kMostHalvings of them the error is below
/// 2^-45·M. The `slack` is 2^-44·M, which also covers the rounding in each test's own few operations. It is
/// infinite where products could overflow or underflow, and every test is written so that it then cannot
/// tell.
namespace certidraw::geometry::rough {

inline constexpr int kMostHalvings = 60;

struct Vec {
  double x = 0;
  double y = 0;

  friend Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
  friend Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
  friend Vec operator*(double factor, Vec a) { return {factor * a.x, factor * a.y}; }
  [[nodiscard]] Vec normal() const { return {-y, x}; }
  [[nodiscard]] double manhattan() const { return std::abs(x) + std::abs(y); }
  [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
  /// Of length about 1; zero if it has no direction to speak of.
  [[nodiscard]] Vec unit() const {
    return manhattan() > 0x1p-500 && manhattan() < 0x1p500 ? 1 / length() * *this : Vec{};
  }
};

inline double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
inline double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
inline Vec to_vec(const Point& point) { return {point.x.to_double(), point.y.to_double()}; }

inline double slack_for(double largest) {
  return largest > 0x1p-400 && largest < 0x1p400 ? 0x1p-44 * largest : HUGE_VAL;
}

/// How far a × b or a · b may be from the truth, where each vector is the difference of two points.
inline double product_error(Vec a, Vec b, double slack) {
  return 4 * slack * (a.manhattan() + b.manhattan() + 4 * slack);
}

/// The sign of a × b, or 0 if it cannot tell.
inline int sure_turn(Vec a, Vec b, double slack) {
  const double error = product_error(a, b, slack);
  return cross(a, b) > error ? 1 : cross(a, b) < -error ? -1 : 0;
}

/// A box that holds a figure for certain.
struct Bounds {
  Vec low{HUGE_VAL, HUGE_VAL};
  Vec high{-HUGE_VAL, -HUGE_VAL};

  /// Round the point that `converted` came from.
  [[nodiscard]] static Bounds round(Vec converted);
  void include(const Bounds& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  [[nodiscard]] bool meets(const Bounds& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  /// The M of the opening comment.
  [[nodiscard]] double largest() const { return std::max({-low.x, -low.y, high.x, high.y}); }
};

inline Bounds Bounds::round(Vec converted) {
  const auto range = [](double value) {
    const double error = std::abs(value) * 0x1p-50 + 0x1p-1000;
    return std::abs(value) < 0x1p1000 ? Vec{value - error, value + error} : Vec{-HUGE_VAL, HUGE_VAL};
  };
  const Vec x = range(converted.x);
  const Vec y = range(converted.y);
  return {{x.x, y.x}, {x.y, y.y}};
}

/// The least and the greatest of direction · p over a figure.
struct Range {
  double low;
  double high;
};

/// Whether the true figures' ranges along `direction` are disjoint.
inline bool surely_apart(Range a, Range b, Vec direction, double slack) {
  const double margin = 4 * slack * direction.manhattan() + 0x1p-1000;
  return a.high + margin < b.low || b.high + margin < a.low;
}

/// A part of a curve. It lies in the convex hull of its control points.
struct Arc {
  int degree = 1;
  std::array<Vec, 4> points;
  int halvings = 0;
  // Where it starts or ends as the whole curve does; and whether the next control point is exactly the same.
  bool at_start = true;
  bool at_end = true;
  bool rests_at_start = false;
  bool rests_at_end = false;

  Arc() = default;
  Arc(Vec from, Vec to) : points{from, to} {}
  /// `control` gives the exact point i.
  template <typename Control>
  Arc(int curve_degree, Control control) : degree(curve_degree) {
    for (int i = 0; i <= degree; ++i) points[i] = to_vec(control(i));
    rests_at_start = degree > 1 && control(0) == control(1);
    rests_at_end = degree > 1 && control(degree) == control(degree - 1);
  }
  explicit Arc(const Curve& curve)
      : Arc(curve.degree, [&](int i) -> const Point& { return curve.points[i]; }) {}

  [[nodiscard]] Vec start() const { return points[0]; }
  [[nodiscard]] Vec end() const { return points[degree]; }
  [[nodiscard]] Vec chord() const { return end() - start(); }
  /// The legs of the control polygon that may have a length are those from first_leg to before last_leg.
  [[nodiscard]] int first_leg() const { return rests_at_start ? 1 : 0; }
  [[nodiscard]] int last_leg() const { return degree - (rests_at_end ? 1 : 0); }
  [[nodiscard]] Vec leg(int i) const { return points[i + 1] - points[i]; }
  [[nodiscard]] double size() const;
  [[nodiscard]] Range range(Vec direction) const;
  /// Certain for a whole curve; for a part, up to the slack.
  [[nodiscard]] Bounds bounds() const;
  [[nodiscard]] std::pair<Arc, Arc> halves() const;
  /// It moves on along its chord all the way, so it passes no point twice.
  [[nodiscard]] bool surely_advances(double slack) const;
};

/// A node. A polygon is known only by its box, so nothing is surely inside it.
struct Outline {
  Shape::Kind kind = Shape::Kind::rectangle;
  Vec centre;
  Vec radii;
  Bounds bounds;

  Outline() = default;
  Outline(Shape::Kind outline_kind, const Bounds& certain_bounds);

  [[nodiscard]] Range range(Vec direction) const;
  /// These two also hold for every point within the slack of `point`.
  [[nodiscard]] bool surely_contains(Vec point, double slack) const;
  [[nodiscard]] bool surely_excludes(Vec point, double slack) const {
    return surely_excludes(Arc(point, point), slack);
  }
  [[nodiscard]] bool surely_excludes(const Arc& arc, double slack) const;
};

}  // namespace certidraw::geometry::rough
