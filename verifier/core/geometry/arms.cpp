// The order of curves round a point that they leave, also along one tangent.
//
// With u along the common tangent and v to its left, an arm is the graph of a function v(u), and the arm with
// the larger v just after 0 comes later counter-clockwise. Two cases cover every curve up to degree 3:
//
//   regular  u = a1·t + ...        v is a power series in u. Two different cubics meet at most 9 times,
//                                  counting tangencies (Bézout), so its terms up to u^9 tell them apart.
//   cusp     u = a2·t² + a3·t³,    u = a2·(v / b3)^(2/3) + (a3 / b3)·v. So v grows like u^(3/2), faster
//            v = b3·t³             than on any regular arm, and two rationals fix the whole curve.
//
// A control point that repeats the end point makes such a cusp, so they are common.

#include "geometry/arms.hpp"

namespace certidraw::geometry {
namespace {

constexpr int kHighestContact = 9;

/// Numbers whose lexicographic order is that of the arms along `tangent`. The first belongs to u^(3/2).
std::vector<Number> leftness(const std::optional<Trace>& course, const Point& tangent) {
  std::vector<Number> key(kHighestContact + 1);
  if (!course) return key;
  const Polynomial u = course->along(tangent);
  Polynomial v = course->across(tangent);
  if (u[1].sign() == 0) {
    key[0] = v[3] * v[3].abs() / (u[2] * u[2] * u[2]);
    // At the same v, more u means nearer to the tangent.
    key[1] = -u[3] / v[3];
    return key;
  }
  Polynomial u_power = u;
  for (int k = 2; k <= kHighestContact; ++k) {
    u_power = (u_power * u).truncated(kHighestContact);
    key[k] = v[k] / u_power[k];
    v = v - u_power * key[k];
  }
  return key;
}

}  // namespace

CurveArm::CurveArm(const Curve& curve, const Number& t, Way way) {
  const bool forward = way == Way::forward;
  if (curve.degree == 1) {
    direction_ = forward ? minus(curve.end(), curve.start()) : minus(curve.start(), curve.end());
    return;
  }
  const Trace moved = curve.trace().of(Polynomial(std::vector<Number>{t, forward ? 1 : -1}));
  course_ = moved.from(moved.coefficient(0));
  direction_ = course_->coefficient(1) != Point{} ? course_->coefficient(1) : course_->coefficient(2);
}

std::strong_ordering compare_directions(const Point& a, const Point& b) {
  const auto is_lower = [](const Point& d) { return d.y.sign() < 0 || (d.y.sign() == 0 && d.x.sign() < 0); };
  if (is_lower(a) != is_lower(b)) return is_lower(a) <=> is_lower(b);
  return 0 <=> cross_product(a, b).sign();
}

std::strong_ordering operator<=>(const CurveArm& a, const CurveArm& b) {
  const std::strong_ordering by_direction = compare_directions(a.direction_, b.direction_);
  if (std::is_neq(by_direction) || (!a.course_ && !b.course_)) return by_direction;
  return leftness(a.course_, a.direction_) <=> leftness(b.course_, a.direction_);
}

Meeting meeting_of(const Passage& a, const Passage& b) {
  // An arm of b lies on one side of a exactly if it comes after one of a's arms and before the other.
  int between = 0;
  for (const CurveArm* arm : {&b.before, &b.after}) {
    const std::strong_ordering first = *arm <=> a.before;
    const std::strong_ordering second = *arm <=> a.after;
    if (std::is_eq(first) || std::is_eq(second)) return Meeting::run_together;
    between += first != second ? 1 : 0;
  }
  return between == 1 ? Meeting::cross : Meeting::touch;
}

}  // namespace certidraw::geometry
