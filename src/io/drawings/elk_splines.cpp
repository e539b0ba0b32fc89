// ELK's output does not say that it holds splines, unless the option stood in the graph itself. The points
// do. The spline router of ELK Layered turns a B-spline into cubic curves, and so gives a *chain*: 3k + 1
// points, in which each joint of two curves lies halfway between the control points beside it.
//
// - A *mark* is a chain that no other router gives: it repeats an end, has two joints, or is a loop with one.
// - A *hint* is what they seldom give: a chain with one joint, or a repeated end without a chain.
//   So is a *stub*, at a port: four points round one right angle.
// - An ordinary edge that is no chain speaks against splines. Others do not: the router leaves polylines at
//   some ports, and the parts of an edge that leaves a group are strung together without regard to threes.
#include "io/drawings/elk_splines.hpp"

namespace certidraw {
namespace {

/// ELK computes in doubles.
bool is_rounding_error(const Number& difference) { return difference.abs() < Number::decimal(1, 6); }

bool is_same_place(const Point& a, const Point& b) {
  return is_rounding_error(a.x - b.x) && is_rounding_error(a.y - b.y);
}

bool is_in_line(const Point& a, const Point& b) {
  return is_rounding_error(a.x - b.x) || is_rounding_error(a.y - b.y);
}

bool is_smooth_chain(const std::vector<Point>& points) {
  if (points.size() % 3 != 1) return false;
  for (std::size_t joint = 3; joint + 1 < points.size(); joint += 3) {
    const Point& before = points[joint - 1];
    const Point& after = points[joint + 1];
    if (!is_same_place(points[joint], {(before.x + after.x) / 2, (before.y + after.y) / 2})) return false;
  }
  return true;
}

}  // namespace

void ElkSplineEvidence::add(const std::vector<Point>& points, EdgeKind kind) {
  bool moves_in_x = false;
  bool moves_in_y = false;
  bool is_slanted = false;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const bool in_x = !is_rounding_error(points[i].x - points[i - 1].x);
    const bool in_y = !is_rounding_error(points[i].y - points[i - 1].y);
    is_slanted = is_slanted || (in_x && in_y);
    moves_in_x = moves_in_x || in_x;
    moves_in_y = moves_in_y || in_y;
  }
  has_slant_ = has_slant_ || is_slanted;
  has_turn_ = has_turn_ || (points.size() > 2 && moves_in_x && moves_in_y);

  const bool repeats_end = points.size() > 3 && (is_same_place(points[0], points[1]) ||
                                                 is_same_place(points.back(), points[points.size() - 2]));
  if (!is_smooth_chain(points)) {
    has_polyline_ = has_polyline_ || kind == EdgeKind::ordinary;
    has_hint_ = has_hint_ || repeats_end;
    return;
  }
  const std::size_t joints = points.size() / 3 - 1;
  has_mark_ = has_mark_ || repeats_end || joints >= (kind == EdgeKind::loop ? 1U : 2U);
  has_hint_ = has_hint_ || joints > 0;
  if (joints == 0 && kind == EdgeKind::other && moves_in_x && moves_in_y && !is_slanted)
    has_stub_ = has_stub_ || is_in_line(points[0], points[2]) || is_in_line(points[1], points[3]);
}

ElkSplineEvidence::Finding ElkSplineEvidence::finding() const {
  // Without a turn both readings give one figure; without a slant the routes are orthogonal.
  const bool may_curve = has_turn_ && has_slant_;
  if (may_curve && has_mark_) return has_polyline_ ? Finding::doubt : Finding::splines;
  return ((may_curve && has_hint_) || has_stub_) && !has_polyline_ ? Finding::doubt : Finding::bends;
}

}  // namespace certidraw
