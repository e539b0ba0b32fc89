// Least angles, in degrees. An angle is known by the cross and dot products of its two directions. It is
// rational in degrees, for rational directions, only at multiples of 45; those are exact, and all others are
// enclosed.

#include <algorithm>

#include "measures/measures.hpp"
#include "pairs/encounters.hpp"

namespace certidraw {
namespace {

using geometry::Trace;

Interval value_at(const Polynomial& polynomial, const Interval& t, long bits) {
  Interval value(0, bits);
  for (int i = polynomial.degree(); i >= 0; --i)
    value = value.apply(mpfi_mul, t).apply(mpfi_add, {polynomial[i], bits});
  return value;
}

/// From 0 to 180, between two directions that are not zero at `t`.
Real angle_between(const Trace& a, const Trace& b, const Root& t, const Arithmetic& arithmetic) {
  const Polynomial cross = a.x * b.y - a.y * b.x;
  const Polynomial dot = a.x * b.x + a.y * b.y;
  const int turn = t.sign_of(cross);
  const int ahead = t.sign_of(dot);
  if (turn == 0 || ahead == 0) return Surd(90 - 90 * ahead);
  const int steep = t.sign_of(cross * Number(turn) - dot * Number(ahead));
  if (steep == 0) return Surd(90 - 45 * ahead);

  constexpr long kMostBits = 1024;
  const long bits = std::min(arithmetic.bits, kMostBits) + 64;
  t.narrow(bits);
  const Interval time = Interval::between(t.low(), t.high(), bits);
  const Interval rise = value_at(cross * Number(turn), time, bits);
  const Interval run = value_at(dot, time, bits);
  const auto degrees = [&](const Interval& tangent) {
    return tangent.apply(mpfi_atan)
        .apply(mpfi_mul, {45, bits})
        .apply(mpfi_div, Interval(1, bits).apply(mpfi_atan));
  };
  if (steep > 0) return arithmetic.subtract(Surd(90), degrees(run.apply(mpfi_div, rise)));
  return arithmetic.add(Surd(90 - 90 * ahead), degrees(rise.apply(mpfi_div, run)));
}

/// The way in which an edge leaves a vertex.
struct Departure {
  Vertex vertex;
  EdgeId edge;
  Point direction;
};

/// Sorted by vertex. An edge leaves along the tangent at the end of its first piece that shows.
std::vector<Departure> departures_of(Subject& subject) {
  std::vector<Departure> all;
  all.reserve(2 * subject.graph().edges.size());
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    std::vector<const pairs::Piece*> shown;
    if (subject.is_plain()) {
      for (const pairs::Piece& piece : subject.figure().pieces_of(e)) shown.push_back(&piece);
    } else {
      for (const pairs::Visible& part : subject.visible(e)) {
        if (!part.piece->is_joint) shown.push_back(part.piece);
      }
    }
    if (shown.empty()) continue;
    all.push_back({subject.graph().edges[e].u, e, shown.front()->curve().first_direction()});
    all.push_back({subject.graph().edges[e].v, e, shown.back()->curve().last_direction()});
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Departure& a, const Departure& b) { return a.vertex < b.vertex; });
  return all;
}

/// The least distance between the directions as points of the unit circle, to within 2^-45; NaN if one has no
/// double. If rounding puts two in the wrong order, they are that near.
double rough_least_chord(std::span<const Departure> star) {
  using geometry::rough::Vec;
  std::vector<std::pair<double, Vec>> round;
  for (const Departure& departure : star) {
    const Vec unit = geometry::rough::to_vec(departure.direction).unit();
    if (unit.manhattan() == 0) return NAN;
    round.emplace_back(std::copysign(1 - unit.x / unit.manhattan(), unit.y), unit);
  }
  std::sort(round.begin(), round.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  double least = (round.front().second - round.back().second).length();
  for (std::size_t i = 1; i < round.size(); ++i)
    least = std::min(least, (round[i].second - round[i - 1].second).length());
  return least;
}

}  // namespace

Measured measure_crossing_angle(Subject& subject, const Arithmetic& arithmetic) {
  std::vector<pairs::CrossingPair> candidates =
      subject.certain_tally({.angles = true}, subject.node_model()).sharpest;
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const auto& a, const auto& b) { return a.least_sine < b.least_sine; });
  constexpr double kStepsOfCandidate = 5000;
  double steps = 0;
  Measured least{Surd(90)};
  double sine = 1;  // at least that of the least angle
  for (const auto [first, second, least_sine] : candidates) {
    if (least_sine > sine) break;
    subject.afford(steps += kStepsOfCandidate);
    const pairs::Piece& a = subject.figure().pieces()[first];
    const pairs::Piece& b = subject.figure().pieces()[second];
    for (const pairs::Encounter& encounter : encounters_of(subject.figure(), a, b)) {
      if (encounter.meeting != geometry::Meeting::cross) continue;
      for (const auto& [one, other] : encounter.corners) {
        const Real angle = angle_between(one, other, encounter.t, arithmetic);
        if (signs(arithmetic.subtract(angle, least.value)).negative)
          least = {arithmetic.min(angle, least.value), {a.edge, b.edge}};
      }
    }
    const Interval radians = arithmetic.enclose(least.value)
                                 .apply(mpfi_mul, Interval(1, arithmetic.bits).apply(mpfi_atan))
                                 .apply(mpfi_div, {45, arithmetic.bits});
    sine = radians.apply(mpfi_sin).bounds().second * (1 + 0x1p-40);
  }
  return least;
}

Measured measure_angular_resolution(Subject& subject, const Arithmetic& arithmetic) {
  std::vector<Departure> departures = departures_of(subject);
  Measured least{Surd(360)};
  std::optional<Point> sharpest;  // the angle, as the direction that has it with the x axis
  double least_chord = HUGE_VAL;
  for (auto first = departures.begin(), last = first; first != departures.end(); first = last) {
    last = std::find_if(first, departures.end(),
                        [&](const Departure& other) { return other.vertex != first->vertex; });
    const std::span<Departure> star(first, last);
    if (star.size() < 2) continue;
    const double chord = rough_least_chord(star);
    if (chord > least_chord + 0x1p-40) continue;
    if (chord < least_chord) least_chord = chord;
    std::sort(first, last, [](const Departure& a, const Departure& b) {
      return std::is_lt(geometry::compare_directions(a.direction, b.direction));
    });
    for (std::size_t i = 0; i < star.size(); ++i) {
      const Departure& a = star[i];
      const Departure& b = star[(i + 1) % star.size()];
      Point angle{geometry::dot_product(a.direction, b.direction),
                  geometry::cross_product(a.direction, b.direction).abs()};
      if (sharpest && std::is_gteq(geometry::compare_directions(angle, *sharpest))) continue;
      sharpest = std::move(angle);
      least = {Surd(), {a.edge, b.edge}, {a.vertex}};
    }
  }
  if (sharpest)
    least.value = angle_between({Number(1), Number(0)}, {sharpest->x, sharpest->y}, Number(0), arithmetic);
  return least;
}

}  // namespace certidraw
