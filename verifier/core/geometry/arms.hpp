#pragma once

#include <compare>

#include "geometry/curve.hpp"

namespace certidraw::geometry {

/// The beginning of a curve as it leaves a point. The curve is a line of some length, or else not straight.
class CurveArm {
 public:
  enum class Way : std::uint8_t { forward, backward };

  /// From the curve's point at `t`.
  CurveArm(const Curve& curve, const Number& t, Way way);

  [[nodiscard]] const Point& direction() const { return direction_; }

  /// Counter-clockwise round their common point, just beside it. Equal arms run together.
  friend std::strong_ordering operator<=>(const CurveArm& a, const CurveArm& b);
  friend bool operator==(const CurveArm& a, const CurveArm& b) { return std::is_eq(a <=> b); }

 private:
  Point direction_;
  std::optional<Trace> course_;  // from the origin, for t ≥ 0; none for a line
};

/// Counter-clockwise from the direction of the x axis on. Neither is zero.
[[nodiscard]] std::strong_ordering compare_directions(const Point& a, const Point& b);

/// The two arms of an edge that passes a point.
struct Passage {
  CurveArm before;
  CurveArm after;
};

enum class Meeting : std::uint8_t { cross, touch, run_together };

/// How two edges meet at a point that both pass.
[[nodiscard]] Meeting meeting_of(const Passage& a, const Passage& b);

}  // namespace certidraw::geometry
