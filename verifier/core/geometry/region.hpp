#pragma once

#include <functional>
#include <span>

#include "geometry/curve.hpp"

namespace certidraw::geometry {

/// The closed set that a node covers: an ellipse, or a polygon, which may be as little as a segment or a
/// point. A polygon that crosses itself covers all that it winds round.
class Region {
 public:
  explicit Region(Point point) : corners_{std::move(point)} {}
  explicit Region(const Box& box);
  Region(const Point& centre, const Shape& shape);

  [[nodiscard]] bool is_ellipse() const { return corners_.empty(); }
  /// A polygon's; none for an ellipse.
  [[nodiscard]] const std::vector<Point>& corners() const { return corners_; }
  /// The line from corner i to the next, which may have no length.
  [[nodiscard]] Curve side(int i) const { return {1, {corners_[i], corners_[(i + 1) % corners_.size()]}}; }
  /// An ellipse's centre, and its half axes.
  [[nodiscard]] const Point& centre() const { return centre_; }
  [[nodiscard]] const Point& radii() const { return radii_; }
  [[nodiscard]] Box bounds() const;

  [[nodiscard]] bool contains(const Point& point) const;
  [[nodiscard]] bool contains(const Trace& trace, const Root& t) const;
  /// Appends polynomials, none of them zero, such that the trace enters and leaves only at their roots.
  void add_outline(const Trace& trace, std::vector<Polynomial>& outline) const;
  /// Where a joint from a point outside ends: at a polygon's nearest point, or an ellipse's centre. The
  /// joints to a convex node then never cross each other.
  [[nodiscard]] Point joint_end(const Point& from) const;

 private:
  template <typename Value, typename Sign>
  [[nodiscard]] bool contains(const Value& x, const Value& y, Sign sign) const;
  /// Negative inside the ellipse, for the point (x / w, y / w).
  template <typename Value>
  [[nodiscard]] Value ellipse_equation(const Value& x, const Value& y, const Value& w) const;
  friend std::optional<CurvePoint> common_point(const Region& a, const Region& b);

  std::vector<Point> corners_;
  Point centre_;
  Point radii_;
};

/// The point of a line that is nearest to `point`.
[[nodiscard]] Point nearest_on(const Curve& line, const Point& point);

/// `from`, the polynomials' roots between, and `to`: increasing and distinct. Both ends lie in [0, 1].
[[nodiscard]] std::vector<Root> cuts_of(std::span<const Polynomial> polynomials, const Number& from,
                                        const Number& to);

/// A parameter that passes the test, if any does; a rational one where there is a choice. The test's answer
/// must change only at the cuts.
[[nodiscard]] std::optional<Root> find_parameter(const std::vector<Root>& cuts,
                                                 const std::function<bool(const Root&)>& test);

/// A point of both, if they meet.
[[nodiscard]] std::optional<CurvePoint> common_point(const Region& a, const Region& b);

}  // namespace certidraw::geometry
