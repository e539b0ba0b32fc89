#pragma once

#include <span>
#include <vector>

#include "model/geometry.hpp"
#include "model/graph.hpp"

namespace certidraw {

/// The geometry of a graph's vertices, edges and groups, under the same indices.
///
/// A vertex is a point, a flat box (a horizontal segment, as in visibility drawings) or a shape round its
/// point. An edge is the straight line between its vertices' points unless it has a route. What a drawing
/// does not use costs no memory.
///
/// A route must end on its vertex, unless that has a shape or the end has a tip: then it is joined to it.
class Drawing {
 public:
  Drawing() = default;
  explicit Drawing(std::vector<Point> points) : points_(std::move(points)) {}

  [[nodiscard]] int vertex_count() const { return static_cast<int>(points_.size()); }
  /// New vertices are points at the origin.
  void resize(int vertex_count);
  void reserve(int vertex_count) { points_.reserve(vertex_count); }
  void add_vertex(Point point);
  /// A vertex's point: the centre of its shape, or the left end of its flat box.
  [[nodiscard]] const Point& point(Vertex v) const { return points_[v]; }
  [[nodiscard]] Point& point(Vertex v) { return points_[v]; }
  [[nodiscard]] const std::vector<Point>& points() const { return points_; }
  [[nodiscard]] std::span<Point> edit_points() { return points_; }

  /// False if `set_right` was never called.
  [[nodiscard]] bool has_boxes() const { return !rights_.empty(); }
  /// The x of a flat box's right end; for any other vertex, that of its point.
  [[nodiscard]] const Number& right(Vertex v) const { return rights_.empty() ? points_[v].x : rights_[v]; }
  [[nodiscard]] bool is_box(Vertex v) const { return right(v) != points_[v].x; }
  /// Place every point first, or else give every vertex its right end afterwards.
  void set_right(Vertex v, Number x);
  /// Each flat box becomes its left end.
  void clear_boxes() { rights_ = std::vector<Number>(); }

  [[nodiscard]] bool has_shapes() const { return !shapes_.empty(); }
  /// Null for a point or a flat box.
  [[nodiscard]] const Shape* shape(Vertex v) const {
    return v < std::ssize(shapes_) && shapes_[v] ? &*shapes_[v] : nullptr;
  }
  void set_shape(Vertex v, Shape shape);
  void clear_shapes() { shapes_.clear(); }

  /// No edge from this index on has a route; 0 if none has.
  [[nodiscard]] int routed_count() const { return static_cast<int>(paths_.size()); }
  /// Whether some route has a piece of degree 2 or 3; whether some route has a tip.
  [[nodiscard]] bool has_curves() const;
  [[nodiscard]] bool has_tips() const;
  /// Route::points, without a copy: a polyline, unless the edge is curved. Empty if the edge has no route.
  [[nodiscard]] const std::vector<Point>& path(EdgeId e) const {
    return e < routed_count() ? paths_[e] : kNoPath;
  }
  /// Route::degrees, without a copy: empty unless the edge is curved.
  [[nodiscard]] std::span<const std::uint8_t> degrees(EdgeId e) const;
  [[nodiscard]] bool is_curved(EdgeId e) const { return !degrees(e).empty(); }
  [[nodiscard]] const std::optional<Point>& source_tip(EdgeId e) const {
    return e < std::ssize(extras_) ? extras_[e].source_tip : kNoTip;
  }
  [[nodiscard]] const std::optional<Point>& target_tip(EdgeId e) const {
    return e < std::ssize(extras_) ? extras_[e].target_tip : kNoTip;
  }
  /// A copy of the edge's route. An edge without one gives the line between its vertices' points.
  [[nodiscard]] Route route(const Graph& graph, EdgeId e) const;
  /// Throws std::logic_error if the degrees do not fit the points.
  void set_route(EdgeId e, Route route);
  /// A polyline from u to v, both ends included; or no points, for the straight line.
  void set_path(EdgeId e, std::vector<Point> polyline) { set_route(e, {.points = std::move(polyline)}); }
  /// The points of an edge's polyline, to change in place. References last until a later edge gets a route.
  [[nodiscard]] std::vector<Point>& edit_path(EdgeId e);
  /// Makes room for the routes of that many edges at once.
  void reserve_routes(int edge_count) { paths_.reserve(edge_count); }
  /// Every edge becomes straight.
  void clear_routes();
  /// Gives an edge the route that `edge` has in another drawing, if it has one there.
  void copy_route(EdgeId e, const Drawing& source, EdgeId edge);
  /// Likewise for a vertex's point, flat box and shape.
  void copy_vertex(Vertex v, const Drawing& source, Vertex vertex);
  /// The edge's ends have changed places.
  void reverse_route(EdgeId e);

  /// The frame of an entry of Document::groups; null if it has none.
  [[nodiscard]] const Box* frame(int group) const {
    return group < std::ssize(frames_) && frames_[group] ? &*frames_[group] : nullptr;
  }
  void set_frame(int group, Box frame);

  [[nodiscard]] YAxis y_axis() const { return y_axis_; }
  void set_y_axis(YAxis axis) { y_axis_ = axis; }

  /// Whether it has only points, flat boxes and polylines.
  [[nodiscard]] bool is_plain() const { return !has_shapes() && extras_.empty(); }

  /// Calls `move(Point&)` on every point of a vertex, route, tip or frame. Sizes of shapes and flat boxes'
  /// right ends are left to the caller.
  template <typename Move>
  void move_points(Move move);

  /// Equal geometry, however it came to be stored.
  friend bool operator==(const Drawing& a, const Drawing& b);

 private:
  /// What a route has beyond its points.
  struct Extra {
    std::vector<std::uint8_t> degrees;
    std::optional<Point> source_tip;
    std::optional<Point> target_tip;

    friend bool operator==(const Extra&, const Extra&) = default;
  };
  static inline const std::vector<Point> kNoPath;
  static inline const std::optional<Point> kNoTip;

  std::vector<Point> points_;
  std::vector<Number> rights_;  // empty, or one for each vertex
  // These four end at their last entry in use.
  std::vector<std::optional<Shape>> shapes_;
  std::vector<std::vector<Point>> paths_;
  std::vector<Extra> extras_;
  std::vector<std::optional<Box>> frames_;
  YAxis y_axis_ = YAxis::up;
};

template <typename Move>
void Drawing::move_points(Move move) {
  for (Point& point : points_) move(point);
  for (std::vector<Point>& path : paths_) {
    for (Point& point : path) move(point);
  }
  for (Extra& extra : extras_) {
    if (extra.source_tip) move(*extra.source_tip);
    if (extra.target_tip) move(*extra.target_tip);
  }
  for (std::optional<Box>& frame : frames_) {
    if (!frame) continue;
    move(frame->low);
    move(frame->high);
    // A mirror exchanges the sides.
    if (frame->high.x < frame->low.x) std::swap(frame->low.x, frame->high.x);
    if (frame->high.y < frame->low.y) std::swap(frame->low.y, frame->high.y);
  }
}

/// The two or more points of one edge from u to v, with its control points if it is curved. Copies nothing.
class Polyline {
 public:
  Polyline(const Graph& graph, const Drawing& drawing, EdgeId e) {
    if (const std::vector<Point>& path = drawing.path(e); path.empty()) {
      first_ = &drawing.point(graph.edges[e].u);
      last_ = &drawing.point(graph.edges[e].v);
    } else {
      first_ = &path.front();
      last_ = &path.back();
      size_ = static_cast<int>(path.size());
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
