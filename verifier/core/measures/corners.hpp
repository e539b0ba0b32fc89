#pragma once

#include <algorithm>
#include <vector>

#include "model/drawing.hpp"

namespace certidraw {

/// The ends of a polyline and the points at which it really turns; turning back counts. One object can
/// trace many edges without allocating. It points into the drawing.
class Corners {
 public:
  void trace(const Polyline& line) {
    points_.assign(1, &line.front());
    for (int i = 1; i < line.size(); ++i) {
      if (line[i] == *points_.back()) continue;
      if (size() > 1 && runs_on(*points_[size() - 2], *points_.back(), line[i])) points_.pop_back();
      points_.push_back(&line[i]);
    }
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

}  // namespace certidraw
