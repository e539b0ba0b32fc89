#include "geometry/curve.hpp"

namespace certidraw::geometry {
namespace {

Polynomial from_bernstein(const Curve& curve, Number Point::*axis) {
  // The coefficient of t^k is C(degree, k) times the k-th forward difference of the control points.
  std::vector<Number> differences;
  for (int i = 0; i <= curve.degree; ++i) differences.push_back(curve.points[i].*axis);
  std::vector<Number> coefficients;
  for (int k = 0, binomial = 1; k <= curve.degree; binomial = binomial * (curve.degree - k) / (k + 1), ++k) {
    coefficients.push_back(differences[0] * binomial);
    for (int i = 0; i < curve.degree - k; ++i) differences[i] = differences[i + 1] - differences[i];
  }
  return Polynomial(std::move(coefficients));
}

}  // namespace

std::vector<Root> Trace::times_at(const Point& point) const {
  return unit_roots(common_divisor(x - point.x, y - point.y));
}

Trace Curve::trace() const { return {from_bernstein(*this, &Point::x), from_bernstein(*this, &Point::y)}; }

Curve Curve::part(const Number& from, const Number& to) const {
  if (from == 0 && to == 1) return *this;
  // Control point i is de Casteljau's construction with i steps at `to` and the others at `from`.
  Curve result{degree};
  for (int i = 0; i <= degree; ++i) {
    std::array<Point, 4> row = points;
    for (int step = 0; step < degree; ++step) {
      const Number& t = step < i ? to : from;
      for (int j = 0; j < degree - step; ++j)
        row[j] = {row[j].x + t * (row[j + 1].x - row[j].x), row[j].y + t * (row[j + 1].y - row[j].y)};
    }
    result.points[i] = std::move(row[0]);
  }
  return result;
}

bool Curve::is_straight() const {
  const Point direction = first_direction();
  for (int i = 2; i <= degree; ++i) {
    if (cross_product(direction, minus(points[i], start())).sign() != 0) return false;
  }
  return true;
}

Point Curve::first_direction() const {
  int next = 1;
  while (next < degree && points[next] == start()) ++next;
  return minus(points[next], start());
}

Point Curve::last_direction() const {
  int next = degree - 1;
  while (next > 0 && points[next] == end()) --next;
  return minus(points[next], end());
}

CurvePoint point_at(const Trace& trace, const Root& t) {
  constexpr long kBits = 64;
  t.narrow(kBits);
  if (const Number* exact = t.as_rational()) return {trace(*exact)};
  // Decimal places enough for 15 digits of the distance that the trace covers.
  Number size;
  for (int i = 1; i <= trace.degree(); ++i) size += trace.x[i].abs() + trace.y[i].abs();
  Number unit = 1;
  for (const Number digits = power(10, 15); size < unit * digits;) unit = unit / 10;
  const auto rounded = [&](const Number& value) { return (value / unit + Number(1) / 2).floor() * unit; };
  const Point near = trace(t.low());
  return {{rounded(near.x), rounded(near.y)}, true};
}

std::optional<Polynomial> double_point_times(const Trace& trace) {
  // Dividing A(s) - A(t) = 0 by s - t leaves a1 + a2·sum + a3·(sum² - product) = 0.
  const Point a1 = trace.coefficient(1);
  const Point a2 = trace.coefficient(2);
  const Point a3 = trace.coefficient(3);
  const Number turn = cross_product(a2, a3);
  if (turn.sign() == 0) return std::nullopt;
  const Number sum = -cross_product(a1, a3) / turn;
  const Number product = sum * sum + (dot_product(a1, a3) + sum * dot_product(a2, a3)) / dot_product(a3, a3);
  if (sum * sum <= product * 4) return std::nullopt;
  return Polynomial(std::vector<Number>{product, -sum, 1});
}

}  // namespace certidraw::geometry
