#include <fmt/core.h>

#include "claims/named.hpp"
#include "measures/corners.hpp"

namespace certidraw {
namespace {

/// Fails at the first point of a vertex or edge that is not `fine`.
template <typename Fine>
Outcome check_points(const Subject& subject, const char* kind, Fine fine) {
  const Drawing& drawing = subject.drawing();
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (!fine(drawing.point(v))) return Outcome::fails({kind, {v}, {}, drawing.point(v)});
    if (!drawing.is_box(v)) continue;
    if (const Point end{drawing.right(v), drawing.point(v).y}; !fine(end))
      return Outcome::fails({kind, {v}, {}, end});
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    for (const Point& point : drawing.path(e)) {
      if (!fine(point)) return Outcome::fails({kind, {}, {e}, point});
    }
  }
  return Outcome::holds();
}

Outcome check_point_vertices(Subject& subject) {
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (subject.drawing().is_box(v)) return Outcome::fails({"box", {v}, {}, subject.drawing().point(v)});
  }
  return Outcome::holds();
}

Outcome check_bends(const Subject& subject, const Number& limit) {
  Corners corners;
  for (EdgeId e = 0; e < subject.drawing().routed_count(); ++e) {
    corners.trace(subject.line(e));
    if (corners.bends() <= limit) continue;
    return Outcome::fails({"bend",
                           {},
                           {e},
                           corners[std::max(0, corners.size() - 2)],
                           fmt::format("{} where {} allowed", corners.bends(), limit.to_string())});
  }
  return Outcome::holds();
}

Outcome check_no_bends(Subject& subject) { return check_bends(subject, 0); }

Outcome check_within(const Subject& subject, const Limits& limits) {
  const auto side = [](const std::optional<Number>& given) {
    return given && *given != 0 ? *given : 1000000;
  };
  const Point far{side(limits.width), side(limits.height)};
  Outcome outcome = check_points(subject, "out-of-bounds", [&](const Point& point) {
    return point.x >= 0 && point.y >= 0 && point.x <= far.x && point.y <= far.y;
  });
  if (!outcome.witness) return check_bends(subject, limits.bends.value_or(0));
  outcome.witness->detail = "the grid runs from (0, 0) to " + show(far);
  return outcome;
}

/// An answer cannot loosen the limits of the task that it is compared with.
Outcome check_limits(Subject& subject) {
  const Document* task = subject.options().reference;
  Outcome own = check_within(subject, subject.document().limits);
  return own.witness || !task || task->limits == Limits{} ? own : check_within(subject, task->limits);
}

Outcome check_all(Subject& subject, std::initializer_list<Outcome (*)(Subject&)> checks) {
  for (const auto check : checks) {
    if (Outcome outcome = check(subject); outcome.verdict != Verdict::holds) return outcome;
  }
  return Outcome::holds();
}

}  // namespace

Outcome check_grid(Subject& subject) {
  return check_points(subject, "off-grid",
                      [](const Point& point) { return point.x.is_integer() && point.y.is_integer(); });
}

Outcome check_straight(Subject& subject) {
  return check_all(subject, {check_point_vertices, check_no_bends});
}

Outcome check_orthogonal(Subject& subject) {
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const Polyline line = subject.line(e);
    for (int i = 1; i < line.size(); ++i) {
      if (line[i].x == line[i - 1].x || line[i].y == line[i - 1].y) continue;
      return Outcome::fails({"slanted-piece", {}, {e}, line[i - 1], "it runs to " + show(line[i])});
    }
  }
  return Outcome::holds();
}

Outcome check_visibility(Subject& subject) {
  return check_all(subject, {check_no_bends, check_orthogonal, check_planar});
}

Outcome check_layered(Subject& subject) {
  const std::vector<Point>& points = subject.drawing().points();
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (!points[v].y.is_integer()) return Outcome::fails({"off-grid", {v}, {}, points[v]});
  }
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    if (points[u].y == points[v].y) return Outcome::fails({"same-row", {}, {e}, points[u]});
  }
  return Outcome::holds();
}

Outcome check_contest(Subject& subject) {
  return check_all(subject, {check_point_vertices, check_grid, check_limits, check_planar});
}

}  // namespace certidraw
