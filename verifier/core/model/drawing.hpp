#pragma once

#include <vector>

#include "model/graph.hpp"
#include "model/number.hpp"

namespace certidraw {

/// y grows upwards.
struct Point {
  Number x;
  Number y;

  friend auto operator<=>(const Point&, const Point&) = default;
};

/// The geometry of a graph's vertices and edges, under the same indices.
struct Drawing {
  /// Each vertex's point, or the left end of its flat box.
  std::vector<Point> points;
  /// The x of each box's right end. Empty if every vertex is a point.
  std::vector<Number> x2;
  /// For each edge, its whole polyline from u to v, both ends included; or no points, for the straight
  /// line from points[u] to points[v]. Empty if that goes for every edge.
  std::vector<std::vector<Point>> paths;

  [[nodiscard]] const Number& right(Vertex v) const { return x2.empty() ? points[v].x : x2[v]; }
  [[nodiscard]] bool is_box(Vertex v) const { return right(v) != points[v].x; }
  friend bool operator==(const Drawing&, const Drawing&) = default;
};

/// The two or more points of one edge from u to v, however the drawing stores them. Copies nothing.
class Polyline {
 public:
  Polyline(const Graph& graph, const Drawing& drawing, EdgeId e) {
    if (drawing.paths.empty() || drawing.paths[e].empty()) {
      first_ = &drawing.points[graph.edges[e].u];
      last_ = &drawing.points[graph.edges[e].v];
    } else {
      first_ = &drawing.paths[e].front();
      last_ = &drawing.paths[e].back();
      size_ = static_cast<int>(drawing.paths[e].size());
    }
  }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] const Point& operator[](int i) const { return i + 1 == size_ ? *last_ : first_[i]; }
  [[nodiscard]] const Point& front() const { return *first_; }
  [[nodiscard]] const Point& back() const { return *last_; }

 private:
  const Point* first_;
  const Point* last_;
  int size_ = 2;
};

}  // namespace certidraw
