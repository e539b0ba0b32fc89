// Among points, lines and circles, a least distance is attained at an end of a line, and is exact.
//
// Curves and ellipses are searched by branch and bound. For two arcs, the nearest points of their chords give
// a direction along which their control points bound the distance from below; and the chords' distance, plus
// how far each arc can stray from its chord, bounds it from above. Halving an arc quarters both errors.

#include "geometry/distance.hpp"

#include <queue>

namespace certidraw::geometry {
namespace {

using rough::Arc;
using rough::Range;
using rough::Vec;

/// An arc of a curve or of an ellipse. That of an ellipse lies in the triangle of its ends and their
/// tangents.
struct Part {
  Arc arc;
  const rough::Outline* ellipse = nullptr;
  Vec from;  // the points of the unit circle that its ends come from
  Vec to;

  static Part of_ellipse(const rough::Outline& ellipse, Vec from, Vec to, int halvings) {
    const auto placed = [&](Vec unit) {
      return ellipse.centre + Vec{unit.x * ellipse.radii.x, unit.y * ellipse.radii.y};
    };
    Part part{{}, &ellipse, from, to};
    part.arc.degree = 2;
    part.arc.points = {placed(from), placed(1 / (1 + dot(from, to)) * (from + to)), placed(to)};
    part.arc.halvings = halvings;
    return part;
  }

  [[nodiscard]] std::pair<Part, Part> halves() const {
    if (ellipse == nullptr) {
      const auto [first, second] = arc.halves();
      return {{first}, {second}};
    }
    const Vec middle = (from + to).unit();
    return {of_ellipse(*ellipse, from, middle, arc.halvings + 1),
            of_ellipse(*ellipse, middle, to, arc.halvings + 1)};
  }

  /// Every point of the chord has a point of the arc within this distance.
  [[nodiscard]] double stray() const {
    double most = 0;
    for (int i = 1; i < arc.degree; ++i)
      most = std::max(
          most, (arc.points[i] - (arc.start() + static_cast<double>(i) / arc.degree * arc.chord())).length());
    return most;
  }
};

Vec foot_on_chord(const Arc& arc, Vec point) {
  const double square = dot(arc.chord(), arc.chord());
  return arc.start() +
         (square > 0 ? std::clamp(dot(point - arc.start(), arc.chord()) / square, 0.0, 1.0) : 0) *
             arc.chord();
}

/// The gap between the ranges along a direction of length at most 1 + 2^-50, less the error.
double sure_gap(Range a, Range b, double slack) {
  return std::max(b.low - a.high, a.low - b.high) - 8 * slack;
}

struct Candidate {
  Part a;
  Part b;
  Range distance;

  Candidate(const Part& first, const Part& second, double slack) : a(first), b(second) {
    Vec shortest{HUGE_VAL, 0};
    for (const auto& [one, other] : {std::tie(a.arc, b.arc), std::tie(b.arc, a.arc)}) {
      for (const Vec end : {one.start(), one.end()}) {
        if (const Vec gap = foot_on_chord(other, end) - end; gap.length() < shortest.length()) shortest = gap;
      }
    }
    distance = {sure_gap(a.arc.range(shortest.unit()), b.arc.range(shortest.unit()), slack),
                shortest.length() + a.stray() + b.stray() + 8 * slack};
  }
  friend bool operator<(const Candidate& x, const Candidate& y) { return x.distance.low > y.distance.low; }
};

Range search(const std::vector<Part>& these, const std::vector<Part>& those, double slack) {
  constexpr int kMostSteps = 2000;
  constexpr int kDeepest = 40;
  if (std::isinf(slack)) return {0, HUGE_VAL};
  std::priority_queue<Candidate> open;
  double reached = HUGE_VAL;
  const auto consider = [&](const Part& a, const Part& b) {
    const Candidate candidate(a, b, slack);
    reached = std::min(reached, candidate.distance.high);
    if (candidate.distance.low <= reached) open.push(candidate);
  };
  for (const Part& a : these) {
    for (const Part& b : those) consider(a, b);
  }
  for (int step = 0;; ++step) {
    const Candidate best = open.top();
    open.pop();
    const bool splits_first = best.a.stray() > best.b.stray();
    const Part& wider = splits_first ? best.a : best.b;
    if (step == kMostSteps || wider.stray() < slack || wider.arc.halvings == kDeepest)
      return {std::max(0.0, best.distance.low), reached};
    const auto [first, second] = wider.halves();
    for (const Part* half : {&first, &second}) consider(*half, splits_first ? best.b : best.a);
  }
}

rough::Outline outline_of(const Region& region) {
  const Box box = region.bounds();
  rough::Bounds bounds = rough::Bounds::round(rough::to_vec(box.low));
  bounds.include(rough::Bounds::round(rough::to_vec(box.high)));
  return {region.is_ellipse() ? Shape::Kind::ellipse : Shape::Kind::polygon, bounds};
}

std::vector<Part> parts_of(const Region& region, const rough::Outline& outline) {
  std::vector<Part> parts;
  parts.reserve(4);
  for (int i = 0; i < std::ssize(region.corners()); ++i) parts.push_back({Arc(region.side(i))});
  if (!region.is_ellipse()) return parts;
  for (const Vec axis : {Vec{1, 0}, Vec{0, 1}, Vec{-1, 0}, Vec{0, -1}})
    parts.push_back(Part::of_ellipse(outline, axis, axis.normal(), 0));
  return parts;
}

/// The lines that a region is the union of, each grown by a radius. Nothing for an ellipse that is no circle.
std::optional<std::pair<std::vector<Curve>, Number>> lines_of(const Region& region) {
  if (region.is_ellipse()) {
    if (region.radii().x != region.radii().y) return std::nullopt;
    return {{{{1, {region.centre(), region.centre()}}}, region.radii().x}};
  }
  std::vector<Curve> sides;
  sides.reserve(region.corners().size());
  for (int i = 0; i < std::ssize(region.corners()); ++i) sides.push_back(region.side(i));
  return {{std::move(sides), 0}};
}

Number least_square(const std::vector<Curve>& these, const std::vector<Curve>& those) {
  std::optional<Number> least;
  const auto consider = [&](const Point& end, const Curve& line) {
    const Point gap = minus(nearest_on(line, end), end);
    if (Number square = dot_product(gap, gap); !least || square < *least) least = std::move(square);
  };
  for (const Curve& a : these) {
    for (const Curve& b : those) {
      for (const Point* end : {&a.start(), &a.end()}) consider(*end, b);
      for (const Point* end : {&b.start(), &b.end()}) consider(*end, a);
    }
  }
  return *least;
}

}  // namespace

Distance distance_between(const Region& a, const Region& b) {
  const auto these = lines_of(a);
  const auto those = lines_of(b);
  if (these && those)
    return ExactDistance{least_square(these->first, those->first), these->second + those->second};
  const rough::Outline first = outline_of(a);
  const rough::Outline second = outline_of(b);
  return search(parts_of(a, first), parts_of(b, second),
                rough::slack_for(std::max(first.bounds.largest(), second.bounds.largest())));
}

Distance distance_between(const Curve& curve, const Region& region) {
  if (const auto lines = curve.degree == 1 ? lines_of(region) : std::nullopt)
    return ExactDistance{least_square({curve}, lines->first), lines->second};
  return distance_between(curve, Arc(curve).bounds(), region);
}

Range distance_between(const Curve& near, const rough::Bounds& whole, const Region& region) {
  const rough::Outline outline = outline_of(region);
  return search({{Arc(near)}}, parts_of(region, outline),
                rough::slack_for(std::max(whole.largest(), outline.bounds.largest())));
}

double rough::distance_at_least(const Arc& arc, const Outline& outline, double slack) {
  if (std::isinf(slack)) return 0;
  double most = 0;
  for (const Vec direction : {Vec{1, 0}, Vec{0, 1}, arc.chord().normal().unit(),
                              (foot_on_chord(arc, outline.centre) - outline.centre).unit()})
    most = std::max(most, sure_gap(arc.range(direction), outline.range(direction), slack));
  return most;
}

double rough::distance_at_least(const Outline& a, const Outline& b, double slack) {
  if (std::isinf(slack)) return 0;
  double most = 0;
  for (const Vec direction : {Vec{1, 0}, Vec{0, 1}, (b.centre - a.centre).unit()})
    most = std::max(most, sure_gap(a.range(direction), b.range(direction), slack));
  return most;
}

Range rough::length_of(const Arc& arc, int halvings, double slack) {
  if (std::isinf(slack)) return {0, HUGE_VAL};
  if (arc.degree == 1)
    return {std::max(0.0, arc.chord().length() - 2 * slack), arc.chord().length() + 2 * slack};
  // An arc is no shorter than its chord, and no longer than its control polygon. The slack of each leg also
  // covers the rounding of the sums.
  Range sum{0, 0};
  for (std::vector<Arc> open{arc}; !open.empty();) {
    const Arc part = open.back();
    open.pop_back();
    if (part.halvings < halvings) {
      const auto [first, second] = part.halves();
      open.insert(open.end(), {first, second});
      continue;
    }
    sum.low += std::max(0.0, part.chord().length() - 2 * slack);
    for (int i = 0; i < part.degree; ++i) sum.high += part.leg(i).length() + 2 * slack;
  }
  return sum;
}

}  // namespace certidraw::geometry
