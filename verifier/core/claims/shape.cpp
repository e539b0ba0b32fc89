// Claims about the form of vertices and edges.

#include <fmt/core.h>

#include "claims/named.hpp"
#include "measures/corners.hpp"

namespace certidraw {
namespace {

bool is_on_grid(const Point& point) { return point.x.is_integer() && point.y.is_integer(); }

Outcome check_no_bends(Subject& subject) { return check_bends(subject, 0); }

}  // namespace

Outcome check_no_boxes(Subject& subject) {
  Faults faults(subject);
  for (Vertex v = 0; v < subject.graph().n && faults.wants_more(); ++v) {
    if (subject.drawing().is_box(v)) faults.add({"box", {v}, {}, subject.drawing().point(v)});
  }
  return std::move(faults).outcome();
}

Outcome check_bends(Subject& subject, const Number& limit) {
  Faults faults(subject);
  Corners corners;
  for (EdgeId e = 0; e < subject.drawing().routed_count() && faults.wants_more(); ++e) {
    int bends = 0;
    const Point* last = &subject.line(e).front();
    const auto count = [&] {
      bends += corners.bends();
      if (corners.bends() > 0) last = &corners[corners.size() - 2];
    };
    if (auto curve = for_each_run(subject, e, corners, count)) {
      faults.add(*std::move(curve));
    } else if (bends > limit) {
      faults.add({"bend", {}, {e}, *last, fmt::format("{} where {} allowed", bends, show(limit))});
    }
  }
  return std::move(faults).outcome();
}

Outcome check_grid(Subject& subject) {
  // The coordinates as the file has them: control points, not the points at which a straight curve turns.
  const Drawing& drawing = subject.document().drawing ? *subject.document().drawing : subject.drawing();
  Faults faults(subject);
  for (Vertex v = 0; v < subject.graph().n && faults.wants_more(); ++v) {
    if (!is_on_grid(drawing.point(v))) {
      faults.add({"off-grid", {v}, {}, drawing.point(v)});
    } else if (!drawing.right(v).is_integer()) {
      faults.add({"off-grid", {v}, {}, Point{drawing.right(v), drawing.point(v).y}});
    }
  }
  for (EdgeId e = 0; e < drawing.routed_count() && faults.wants_more(); ++e) {
    const std::vector<Point>& path = drawing.path(e);
    if (const auto off = std::find_if_not(path.begin(), path.end(), is_on_grid); off != path.end())
      faults.add({"off-grid", {}, {e}, *off});
  }
  return std::move(faults).outcome();
}

Outcome check_straight(Subject& subject) { return check_all(subject, {check_no_boxes, check_no_bends}); }

Outcome check_orthogonal(Subject& subject) {
  Faults faults(subject);
  Corners corners;
  for (EdgeId e = 0; e < subject.graph().m() && faults.wants_more(); ++e) {
    const auto check_run = [&] {
      for (int i = 1; i < corners.size(); ++i) {
        if (corners[i].x == corners[i - 1].x || corners[i].y == corners[i - 1].y) continue;
        faults.add({"slanted-piece", {}, {e}, corners[i - 1], "it runs to " + show(corners[i])});
      }
    };
    if (auto curve = for_each_run(subject, e, corners, check_run)) faults.add(*std::move(curve));
  }
  return std::move(faults).outcome();
}

Outcome check_visibility(Subject& subject) {
  return check_all(subject, {check_no_bends, check_orthogonal, check_planar});
}

Outcome check_layered(Subject& subject) {
  const std::vector<Point>& points = subject.drawing().points();
  Faults faults(subject);
  for (Vertex v = 0; v < subject.graph().n && faults.wants_more(); ++v) {
    if (!points[v].y.is_integer()) faults.add({"off-grid", {v}, {}, points[v]});
  }
  for (EdgeId e = 0; e < subject.graph().m() && faults.wants_more(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    if (points[u].y == points[v].y) faults.add({"same-row", {}, {e}, points[u]});
  }
  return std::move(faults).outcome();
}

}  // namespace certidraw
