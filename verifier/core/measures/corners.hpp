#pragma once

#include <algorithm>
#include <vector>

#include "subject/subject.hpp"

namespace certidraw {

/// The ends of a polyline and the points at which it really turns; turning back counts. One object can
/// trace many edges without allocating. It points into the drawing.
class Corners {
 public:
  void trace(const Polyline& line) {
    start_at(line.front());
    for (int i = 1; i < line.size(); ++i) go_to(line[i]);
  }
  void start_at(const Point& point) { points_.assign(1, &point); }
  void go_to(const Point& point) {
    if (point == *points_.back()) return;
    if (size() > 1 && runs_on(*points_[size() - 2], *points_.back(), point)) points_.pop_back();
    points_.push_back(&point);
  }

  /// 1 for an edge without length.
  [[nodiscard]] int size() const { return static_cast<int>(points_.size()); }
  [[nodiscard]] int bends() const { return std::max(0, size() - 2); }
  [[nodiscard]] const Point& operator[](int i) const { return *points_[i]; }

 private:
  static bool runs_on(const Point& a, const Point& b, const Point& c) {
    return (a < b) == (b < c) && (b.x - a.x) * (c.y - b.y) == (b.y - a.y) * (c.x - b.x);
  }

  std::vector<const Point*> points_;
};

/// Traces each run of an edge's lines that shows outside its nodes, and visits it. A line that shows in part
/// is taken whole, and joints are left out. Stops at a curve that shows, and gives that as a witness.
template <typename Visit>
std::optional<Witness> for_each_run(Subject& subject, EdgeId e, Corners& corners, Visit visit) {
  if (subject.is_plain()) {
    corners.trace(subject.line(e));
    visit();
    return std::nullopt;
  }
  const pairs::Piece* last = nullptr;
  for (const pairs::Visible& part : subject.visible(e)) {
    if (part.piece->is_joint || part.piece == last) continue;
    if (part.piece->degree > 1) return Witness{"curve", {}, {e}, *part.piece->from};
    if (last == nullptr || !part.adjoins_last) {
      if (last != nullptr) visit();
      corners.start_at(*part.piece->from);
    }
    corners.go_to(*part.piece->to);
    last = part.piece;
  }
  if (last != nullptr) visit();
  return std::nullopt;
}

}  // namespace certidraw
