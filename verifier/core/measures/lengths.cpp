// The lengths of edges: of their routes outside their own nodes, without the joints.
//
// A polyline's length is a sum of square roots, and exact. A curve's is only enclosed. Doubles with certain
// bounds first set aside the edges that cannot be the longest or the shortest.

#include <algorithm>
#include <map>

#include "geometry/distance.hpp"
#include "measures/corners.hpp"
#include "measures/measures.hpp"

namespace certidraw {
namespace {

using geometry::rough::Range;

// Halvings of a curve: to choose among the edges, for a report, and for a close comparison.
constexpr int kCoarseHalvings = 4;
constexpr int kUsualHalvings = 9;
constexpr int kFineHalvings = 13;

int halvings_for(const Arithmetic& arithmetic) {
  return arithmetic.bits > kBitsOfDoubleSums ? kFineHalvings : kUsualHalvings;
}

Range rough_length(Subject& subject, EdgeId e, int halvings) {
  namespace rough = geometry::rough;
  Range sum{0, 0};
  int terms = 0;
  const auto add = [&](const rough::Arc& arc, const rough::Bounds& whole) {
    const Range length = rough::length_of(arc, halvings, rough::slack_for(whole.largest()));
    sum = {sum.low + length.low, sum.high + length.high};
    ++terms;
  };
  if (subject.is_plain()) {
    const Polyline line = subject.line(e);
    for (int i = 1; i < line.size(); ++i) {
      const rough::Arc arc(rough::to_vec(line[i - 1]), rough::to_vec(line[i]));
      if (line[i - 1] != line[i]) add(arc, arc.bounds());
    }
  } else {
    for (const pairs::Visible& part : subject.visible(e)) {
      if (!part.piece->is_joint) add(rough::Arc(part.curve), part.piece->arc().bounds());
    }
  }
  return {sum.low * (1 - terms * 0x1p-52), sum.high * (1 + terms * 0x1p-52)};
}

/// An edge's length, as the squares of its pieces.
using Squares = std::vector<Number>;

/// False if the edge has a curve or an irrational end.
bool find_squares(Subject& subject, EdgeId e, Corners& corners, Squares& squares) {
  squares.clear();
  const auto add = [&](const Point& a, const Point& b) {
    const Point step = geometry::minus(b, a);
    squares.push_back(geometry::dot_product(step, step));
  };
  if (subject.is_plain()) {
    corners.trace(subject.line(e));
    for (int i = 1; i < corners.size(); ++i) add(corners[i - 1], corners[i]);
  } else {
    for (const pairs::Visible& part : subject.visible(e)) {
      if (part.piece->is_joint) continue;
      if (part.curve.degree > 1 || !part.is_exact) return false;
      add(part.curve.start(), part.curve.end());
    }
  }
  std::sort(squares.begin(), squares.end());
  return true;
}

Real length_of(Subject& subject, EdgeId e, const Arithmetic& arithmetic) {
  Corners corners;
  Squares squares;
  if (!find_squares(subject, e, corners, squares))
    return enclosed(rough_length(subject, e, halvings_for(arithmetic)), arithmetic);
  Real length = Surd();
  for (const Number& square : squares) length = arithmetic.add(length, Surd::sqrt(square));
  return length;
}

enum class Extreme : std::uint8_t { shortest, longest };

/// The edges that may be the extreme one. Of those that are surely as long as each other, only one.
std::vector<EdgeId> contenders(Subject& subject, Extreme extreme) {
  const bool longest = extreme == Extreme::longest;
  std::vector<std::pair<double, EdgeId>>
      hopeful;  // with the best that each may be; lengths are negated for the shortest
  double reached = -HUGE_VAL;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [low, high] = rough_length(subject, e, kCoarseHalvings);
    reached = std::max(reached, longest ? low : -high);
    if (const double hope = longest ? high : -low; hope >= reached) hopeful.emplace_back(hope, e);
  }
  std::vector<EdgeId> edges;
  std::optional<std::pair<Number, EdgeId>> best_straight;
  std::map<Squares, EdgeId> bent;
  Corners corners;
  Squares squares;
  for (const auto& [hope, e] : hopeful) {
    if (hope < reached) continue;
    if (!find_squares(subject, e, corners, squares)) {
      edges.push_back(e);
    } else if (squares.size() != 1) {
      bent.try_emplace(squares, e);
    } else if (!best_straight ||
               (longest ? squares[0] > best_straight->first : squares[0] < best_straight->first)) {
      best_straight = {squares[0], e};
    }
  }
  if (best_straight) edges.push_back(best_straight->second);
  for (const auto& entry : bent) edges.push_back(entry.second);
  return edges;
}

Measured extreme_length(Subject& subject, const Arithmetic& arithmetic, Extreme extreme) {
  std::optional<Measured> best;
  for (const EdgeId e : contenders(subject, extreme)) {
    const Real length = length_of(subject, e, arithmetic);
    if (!best) {
      best = {length, {e}};
    } else if (const Signs gain = signs(arithmetic.subtract(length, best->value));
               extreme == Extreme::longest) {
      if (gain.positive) best = {arithmetic.max(length, best->value), {e}};
    } else if (gain.negative) {
      best = {arithmetic.min(length, best->value), {e}};
    }
  }
  return *best;
}

Measured longest_over(Subject& subject, const Arithmetic& arithmetic, const Measured& divisor) {
  if (!signs(divisor.value).positive) return {Interval::infinity(arithmetic.bits), divisor.edges};
  const Measured longest = extreme_length(subject, arithmetic, Extreme::longest);
  return {arithmetic.divide(longest.value, divisor.value), {longest.edges[0], divisor.edges[0]}};
}

/// The sum of the lengths, and that of their distances from the mean.
std::pair<Real, Real> rough_deviation(Subject& subject, const Arithmetic& arithmetic) {
  const int m = subject.graph().m();
  const double rounding = (m + 4) * 0x1p-52;
  std::vector<Range> lengths;
  Range total{0, 0};
  for (EdgeId e = 0; e < m; ++e) {
    lengths.push_back(rough_length(subject, e, halvings_for(arithmetic)));
    total = {total.low + lengths.back().low, total.high + lengths.back().high};
  }
  total = {total.low * (1 - rounding), total.high * (1 + rounding)};
  Range spread{0, 0};
  for (const auto [low, high] : lengths) {
    spread.low += std::max({0.0, low - total.high / m, total.low / m - high});
    spread.high += std::max(high - total.low / m, total.high / m - low);
  }
  return {enclosed(total, arithmetic),
          enclosed({spread.low * (1 - rounding), spread.high * (1 + rounding)}, arithmetic)};
}

std::pair<Real, Real> fine_deviation(Subject& subject, const Arithmetic& arithmetic) {
  std::vector<Real> lengths;
  Real total = Surd();
  for (EdgeId e = 0; e < subject.graph().m(); ++e)
    total = arithmetic.add(total, lengths.emplace_back(length_of(subject, e, arithmetic)));
  const Real mean = arithmetic.divide(total, Surd(subject.graph().m()));
  Real spread = Surd();
  for (const Real& length : lengths)
    spread = arithmetic.add(
        spread, arithmetic.max(arithmetic.subtract(length, mean), arithmetic.subtract(mean, length)));
  return {total, spread};
}

}  // namespace

Measured measure_ratio(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().m() == 0) return {Surd(1)};
  return longest_over(subject, arithmetic, measure_least_adjacent_gap(subject, arithmetic));
}

Measured measure_length_ratio(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().m() == 0) return {Surd(1)};
  return longest_over(subject, arithmetic, extreme_length(subject, arithmetic, Extreme::shortest));
}

/// As GEG defines it: 1 / (1 + the mean of |length - mean length| / mean length).
Measured measure_edge_length_deviation(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().m() == 0) return {Surd(1)};
  const auto [total, spread] =
      (arithmetic.bits > kBitsOfDoubleSums ? fine_deviation : rough_deviation)(subject, arithmetic);
  if (!signs(total).positive) return {Surd(1)};
  return {arithmetic.divide(Surd(1), arithmetic.add(Surd(1), arithmetic.divide(spread, total)))};
}

}  // namespace certidraw
