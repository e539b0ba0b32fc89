// The rules of the Graph Drawing Contest's live challenge. A task that leaves out a limit has the contest's
// default. An answer is held to its task's limits, and to any that it states itself; without a task it is its
// own.

#include <algorithm>

#include "claims/named.hpp"

namespace certidraw {
namespace {

constexpr int kUsualSide = 1'000'000;

Outcome check_within(Subject& subject, const Limits& limits) {
  const auto side = [](const std::optional<Number>& given) {
    return given && *given != 0 ? *given : kUsualSide;
  };
  const Point far{side(limits.width), side(limits.height)};
  const auto is_outside = [&](const Point& at) {
    return at.x < 0 || at.y < 0 || at.x > far.x || at.y > far.y;
  };
  const auto outside = [&](std::vector<Vertex> vertices, std::vector<EdgeId> edges, const Point& at) {
    return Outcome::fails({"out-of-bounds", std::move(vertices), std::move(edges), at,
                           "the grid runs from (0, 0) to " + show(far)});
  };
  const Drawing& drawing = subject.drawing();
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (is_outside(drawing.point(v))) return outside({v}, {}, drawing.point(v));
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    const std::vector<Point>& path = drawing.path(e);
    if (const auto at = std::find_if(path.begin(), path.end(), is_outside); at != path.end())
      return outside({}, {e}, *at);
  }
  return check_bends(subject, limits.bends.value_or(0));
}

/// That no two vertices share a point is left to `planar`.
Outcome check_given_points(const Subject& subject, std::vector<Point> allowed) {
  std::sort(allowed.begin(), allowed.end());
  Faults faults(subject);
  for (Vertex v = 0; v < subject.graph().n && faults.wants_more(); ++v) {
    const Point& at = subject.drawing().point(v);
    if (!std::binary_search(allowed.begin(), allowed.end(), at))
      faults.add({"off-points", {v}, {}, at, "that is none of the given points"});
  }
  return std::move(faults).outcome();
}

Outcome check_limits(Subject& subject) {
  std::vector<Limits> all{subject.document().limits};
  if (const Document* task = subject.options().reference; task && task->limits != Limits{}) {
    for (const auto limit : {&Limits::width, &Limits::height, &Limits::bends}) {
      if (!(all[0].*limit)) all[0].*limit = task->limits.*limit;
    }
    all.push_back(task->limits);
  }
  for (const Limits& limits : all) {
    Outcome outcome = check_within(subject, limits);
    if (outcome.verdict == Verdict::holds && limits.points)
      outcome = check_given_points(subject, *limits.points);
    if (outcome.verdict != Verdict::holds) return outcome;
  }
  return Outcome::holds();
}

}  // namespace

Outcome check_contest(Subject& subject) {
  return check_all(subject, {check_no_boxes, check_grid, check_limits, check_planar});
}

}  // namespace certidraw
