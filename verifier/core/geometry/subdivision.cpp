// Two curves are halved until each pair of parts is settled in one of three ways:
//
//   apart    a direction separates their control points;
//   hinged   they share an end, and a line through it separates their other control points;
//   crossing every leg of one turns the same way to every leg of the other, so they meet at most once and not
//            along a tangent; and each has its ends on opposite sides of the strip that holds the other, so
//            they do meet (the theorem of Poincaré and Miranda).
//
// Tangencies, near misses and meetings at ends fit none of these, and go to geometry/contacts.cpp.

#include "geometry/subdivision.hpp"

namespace certidraw::geometry::rough {
namespace {

constexpr int kMostSteps = 600;
constexpr int kDeepest = 40;
static_assert(kDeepest <= kMostHalvings);

double slack_of(Bounds a, const Bounds& b) {
  a.include(b);
  return slack_for(a.largest());
}

bool are_apart(const Arc& a, const Arc& b, double slack) {
  const auto separates = [&](Vec direction) {
    return surely_apart(a.range(direction), b.range(direction), direction, slack);
  };
  return separates({1, 0}) || separates({0, 1}) || separates(a.chord().normal()) ||
         separates(b.chord().normal());
}

Arc turned_round(Arc arc) {
  std::reverse(arc.points.begin(), arc.points.begin() + arc.degree + 1);
  std::swap(arc.rests_at_start, arc.rests_at_end);
  return arc;
}

/// Both start at the same point.
bool are_hinged(const Arc& a, const Arc& b, double slack) {
  const Vec direction = (a.chord().unit() - b.chord().unit()).unit();
  const auto leaves_towards = [&](const Arc& arc, Vec way) {
    for (int i = arc.first_leg() + 1; i <= arc.degree; ++i) {
      if (!(dot(way, arc.points[i] - arc.start()) > 4 * slack * way.manhattan() + 0x1p-1000)) return false;
    }
    return true;
  };
  return leaves_towards(a, direction) && leaves_towards(b, -1 * direction);
}

bool are_hinged(const Arc& a, const Arc& b, const SharedEnds& shared, double slack) {
  for (const int i : {0, 1}) {
    for (const int j : {0, 1}) {
      if (!shared[i][j] || !(i == 0 ? a.at_start : a.at_end) || !(j == 0 ? b.at_start : b.at_end)) continue;
      if (are_hinged(i == 0 ? a : turned_round(a), j == 0 ? b : turned_round(b), slack)) return true;
    }
  }
  return false;
}

/// Whether `a` has its ends on opposite sides of the strip along b's chord that holds b.
bool spans(const Arc& a, const Arc& b, double slack) {
  const Vec direction = b.chord().normal();
  const Range strip = b.range(direction);
  const double from = dot(direction, a.start());
  const double to = dot(direction, a.end());
  return surely_apart({from, from}, strip, direction, slack) &&
         surely_apart({to, to}, strip, direction, slack) && (from < strip.low) != (to < strip.low);
}

/// Where the chords cross, if both arcs are lines: a far smaller box than theirs.
Bounds crossing_of_lines(const Arc& a, const Arc& b, double slack) {
  // The crossing is at t = p / q on a, with t in [0, 1]; so t errs by at most the two errors over |q|.
  const Vec gap = b.start() - a.start();
  const double q = cross(a.chord(), b.chord());
  const double error = product_error(gap, b.chord(), slack) + product_error(a.chord(), b.chord(), slack);
  const double reach = 2 * (error / std::abs(q) * a.chord().manhattan() + 4 * slack);
  const Vec point = a.start() + std::clamp(cross(gap, b.chord()) / q, 0.0, 1.0) * a.chord();
  return {point - Vec{reach, reach}, point + Vec{reach, reach}};
}

std::optional<SureCrossing> single_crossing(const Arc& a, const Arc& b, double slack) {
  const int turn = sure_turn(a.chord(), b.chord(), slack);
  if (turn == 0 || !spans(a, b, slack) || !spans(b, a, slack)) return std::nullopt;
  double least_sine = 1;
  for (int i = a.first_leg(); i < a.last_leg(); ++i) {
    for (int j = b.first_leg(); j < b.last_leg(); ++j) {
      const Vec p = a.leg(i);
      const Vec q = b.leg(j);
      if (sure_turn(p, q, slack) != turn) return std::nullopt;
      const double lengths = (p.length() + 4 * slack) * (q.length() + 4 * slack);
      least_sine = std::min(least_sine, (std::abs(cross(p, q)) - product_error(p, q, slack)) / lengths);
    }
  }
  if (a.degree == 1 && b.degree == 1) return SureCrossing{crossing_of_lines(a, b, slack), least_sine};
  const Bounds first = a.bounds();
  const Bounds second = b.bounds();
  return SureCrossing{
      {{std::max(first.low.x, second.low.x) - slack, std::max(first.low.y, second.low.y) - slack},
       {std::min(first.high.x, second.high.x) + slack, std::min(first.high.y, second.high.y) + slack}},
      least_sine};
}

/// A point of the line, within the slack: the middle of its part in the box, as far as doubles tell.
Vec middle_within(const Arc& line, const Bounds& box) {
  Range times{0, 1};
  for (const auto axis : {&Vec::x, &Vec::y}) {
    const double step = line.chord().*axis;
    if (std::abs(step) < 0x1p-500) continue;
    const double enter = (box.low.*axis - line.start().*axis) / step;
    const double leave = (box.high.*axis - line.start().*axis) / step;
    times = {std::max(times.low, std::min(enter, leave)), std::min(times.high, std::max(enter, leave))};
  }
  return line.start() + std::clamp((times.low + times.high) / 2, 0.0, 1.0) * line.chord();
}

/// The slack is that of the whole curves, of which these may be parts.
std::optional<SureMeetings> meetings_of_parts(const Arc& a, const Arc& b, const SharedEnds& shared,
                                              double slack) {
  if (std::isinf(slack)) return std::nullopt;
  SureMeetings meetings;
  thread_local std::vector<std::pair<Arc, Arc>> open;
  open.assign(1, {a, b});
  for (int step = 0; !open.empty(); ++step) {
    const auto [p, q] = open.back();
    open.pop_back();
    meetings.halvings = std::max({meetings.halvings, p.halvings, q.halvings});
    if (step > kMostSteps || meetings.halvings > kDeepest) return std::nullopt;
    if (are_apart(p, q, slack) || are_hinged(p, q, shared, slack)) continue;
    if (const auto crossing = single_crossing(p, q, slack)) {
      meetings.crossings.push_back(*crossing);
    } else if (p.degree == 1 && q.degree == 1) {
      return std::nullopt;
    } else if (p.size() > q.size()) {
      const auto [first, second] = p.halves();
      open.insert(open.end(), {{first, q}, {second, q}});
    } else {
      const auto [first, second] = q.halves();
      open.insert(open.end(), {{p, first}, {p, second}});
    }
  }
  return meetings;
}

}  // namespace

std::optional<SureMeetings> sure_meetings(const Arc& a, const Arc& b, const SharedEnds& shared) {
  return meetings_of_parts(a, b, shared, slack_of(a.bounds(), b.bounds()));
}

std::optional<int> surely_simple_after(const Arc& curve) {
  constexpr int kDeepestSplit = 8;
  const double slack = slack_for(curve.bounds().largest());
  int halvings = 0;
  for (std::vector<Arc> open{curve}; !open.empty();) {
    const Arc arc = open.back();
    open.pop_back();
    if (arc.surely_advances(slack)) continue;
    if (arc.halvings == kDeepestSplit) return std::nullopt;
    auto [first, second] = arc.halves();
    open.insert(open.end(), {first, second});
    first.at_end = second.at_start = true;
    const std::optional<SureMeetings> meetings =
        meetings_of_parts(first, second, {{{false, false}, {true, false}}}, slack);
    if (!meetings || !meetings->crossings.empty()) return std::nullopt;
    halvings = std::max(halvings, meetings->halvings);
  }
  return halvings;
}

Answer passes_through(const Arc& curve, const Outline& node, std::span<const Outline> covers, int& halvings) {
  Bounds all = node.bounds;
  for (const Outline& cover : covers) all.include(cover.bounds);
  const double slack = slack_of(all, curve.bounds());
  if (std::isinf(slack)) return Answer::cannot_tell;
  // A polygon never answers yes, so there the search soon leads nowhere.
  const int most_steps = node.kind == Shape::Kind::polygon ? kDeepest : kMostSteps / 4;
  thread_local std::vector<Arc> open;
  open.assign(1, curve);
  // Breadth first, since one point inside is enough.
  for (int step = 0; step < std::ssize(open); ++step) {
    const Arc arc = open[step];
    if (step > most_steps || arc.halvings > kDeepest) return Answer::cannot_tell;
    halvings = std::max(halvings, arc.halvings);
    const auto hides = [&](const Outline& cover) {
      return std::all_of(arc.points.begin(), arc.points.begin() + arc.degree + 1,
                         [&](Vec point) { return cover.surely_contains(point, slack); });
    };
    if (node.surely_excludes(arc, slack) || std::any_of(covers.begin(), covers.end(), hides)) continue;
    const auto [first, second] = arc.halves();
    const Vec middle = arc.degree == 1 ? middle_within(arc, node.bounds) : first.end();
    const auto is_clear = [&](const Outline& cover) { return cover.surely_excludes(middle, slack); };
    if (node.surely_contains(middle, slack) && std::all_of(covers.begin(), covers.end(), is_clear))
      return Answer::yes;
    open.insert(open.end(), {first, second});
  }
  return Answer::no;
}

Answer outlines_meet(const Outline& a, const Outline& b) {
  const double slack = slack_of(a.bounds, b.bounds);
  if (std::isinf(slack)) return Answer::cannot_tell;
  const Vec direction = (b.centre - a.centre).unit();
  if (surely_apart(a.range(direction), b.range(direction), direction, slack)) return Answer::no;
  // Likely points of both: the middle of what the boxes share, and where two circles would overlap.
  const Vec low{std::max(a.bounds.low.x, b.bounds.low.x), std::max(a.bounds.low.y, b.bounds.low.y)};
  const Vec high{std::min(a.bounds.high.x, b.bounds.high.x), std::min(a.bounds.high.y, b.bounds.high.y)};
  const double share = a.radii.manhattan() / (a.radii.manhattan() + b.radii.manhattan());
  for (const Vec point : {0.5 * (low + high), a.centre + share * (b.centre - a.centre)}) {
    if (a.surely_contains(point, slack) && b.surely_contains(point, slack)) return Answer::yes;
  }
  return Answer::cannot_tell;
}

}  // namespace certidraw::geometry::rough
