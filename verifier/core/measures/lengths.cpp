#include <algorithm>
#include <cmath>
#include <map>

#include "measures/corners.hpp"
#include "measures/measures.hpp"

namespace certidraw {
namespace {

Number square_distance(const Point& a, const Point& b) {
  const Number dx = a.x - b.x;
  const Number dy = a.y - b.y;
  return dx * dx + dy * dy;
}

/// An edge's length, as the squares of its pieces.
using Squares = std::vector<Number>;

Squares squares_of(const Corners& corners) {
  Squares squares;
  for (int i = 1; i < corners.size(); ++i) squares.push_back(square_distance(corners[i - 1], corners[i]));
  std::sort(squares.begin(), squares.end());
  return squares;
}

/// Certain bounds on `sign` times the length. Each conversion, root and sum errs by at most 2^-52 of its
/// result, and the slack is four times their total. Squares outside the doubles' safe range give no bounds.
std::pair<double, double> rough_bounds(const Squares& squares, int sign) {
  double sum = 0;
  for (const Number& square : squares) {
    const double value = square.to_double();
    if (value <= 1e-290 || value >= 1e290) return {-HUGE_VAL, HUGE_VAL};
    sum += std::sqrt(value);
  }
  const double slack = sum * std::ldexp(static_cast<double>(squares.size() + 3), -50);
  return {sign * sum - slack, sign * sum + slack};
}

/// The edges that may be the longest (sign 1) or the shortest (-1), one for each multiset of pieces.
std::map<Squares, EdgeId> contenders(const Subject& subject, int sign) {
  std::optional<std::pair<Number, EdgeId>> best_straight;
  std::vector<std::pair<double, EdgeId>> bent;
  double reached = -HUGE_VAL;
  Corners corners;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    corners.trace(subject.line(e));
    if (corners.bends() > 0) {
      const auto [low, high] = rough_bounds(squares_of(corners), sign);
      reached = std::max(reached, low);
      if (high >= reached) bent.emplace_back(high, e);
      continue;
    }
    Number square = square_distance(corners[0], corners[corners.size() - 1]);
    if (!best_straight || (sign > 0 ? square > best_straight->first : square < best_straight->first)) {
      best_straight = {std::move(square), e};
    }
  }
  std::map<Squares, EdgeId> result;
  if (best_straight) result.emplace(Squares{best_straight->first}, best_straight->second);
  for (const auto& [high, e] : bent) {
    if (high < reached) continue;
    corners.trace(subject.line(e));
    result.emplace(squares_of(corners), e);
  }
  return result;
}

Measured extreme_length(const Subject& subject, const Arithmetic& arithmetic, int sign) {
  std::optional<Measured> best;
  for (const auto& [squares, e] : contenders(subject, sign)) {
    Real length = Surd();
    for (const Number& square : squares) length = arithmetic.add(length, Surd::sqrt(square));
    if (!best) {
      best = {length, {e}};
      continue;
    }
    const Signs gain = signs(arithmetic.subtract(length, best->value));
    if (sign > 0 ? gain.positive : gain.negative) {
      best = {sign > 0 ? arithmetic.max(length, best->value) : arithmetic.min(length, best->value), {e}};
    }
  }
  return *best;
}

Measured least_distance(const Subject& subject) {
  const Drawing& drawing = subject.drawing();
  std::optional<std::pair<Number, EdgeId>> least;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    const Point& a = drawing.point(u);
    const Point& b = drawing.point(v);
    const Number gap = std::max({Number(0), a.x - drawing.right(v), b.x - drawing.right(u)});
    Number square = square_distance({0, a.y}, {gap, b.y});
    if (!least || square < least->first) least = {std::move(square), e};
  }
  return {Surd::sqrt(least->first), {least->second}};
}

Measured longest_over(const Subject& subject, const Arithmetic& arithmetic, const Measured& divisor) {
  if (!signs(divisor.value).positive) {
    throw Undefined{"the ratio is infinite (" + show({"no-distance", {}, divisor.edges}, subject.document()) +
                    ")"};
  }
  const Measured longest = extreme_length(subject, arithmetic, 1);
  return {arithmetic.divide(longest.value, divisor.value), {longest.edges[0], divisor.edges[0]}};
}

}  // namespace

Measured measure_ratio(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().m() == 0) return {Surd(1)};
  return longest_over(subject, arithmetic, least_distance(subject));
}

Measured measure_length_ratio(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().m() == 0) return {Surd(1)};
  return longest_over(subject, arithmetic, extreme_length(subject, arithmetic, -1));
}

}  // namespace certidraw
