// Shrinks flat boxes to points (Biedl 2011, as in Çoban 2022, section 2.3).
//
// An edge leaves a box at a *port*. It keeps its course up to one row from the box, and runs from there to
// the box's point. Between two neighbouring rows these last pieces keep their left-to-right order, so none
// cross.
#include "draw/restyle/polyline.hpp"

namespace certidraw {
namespace {

Number middle(const Drawing& boxes, Vertex v) {
  const Number sum = boxes.point(v).x + boxes.right(v);
  if (const auto small = sum.to_int64()) return *small >> 1;
  return (sum / 2).floor();
}

/// Appends a point, and drops the one before it if the path does not turn there.
void extend(std::vector<Point>& path, Point next) {
  if (!path.empty() && path.back() == next) return;
  if (path.size() >= 2) {
    const Point& a = path[path.size() - 2];
    const Point& b = path.back();
    if ((b.x - a.x) * (next.y - b.y) == (b.y - a.y) * (next.x - b.x)) path.pop_back();
  }
  path.push_back(std::move(next));
}

}  // namespace

Drawing visibility_to_polylines(const Graph& graph, Drawing boxes, std::int64_t row_distance) {
  for (Vertex v = 0; v < graph.n; ++v) boxes.point(v) = {middle(boxes, v), boxes.point(v).y * row_distance};
  boxes.clear_boxes();
  // Between two neighbouring rows, all pieces keep their left-to-right order at both ends, so none cross.
  std::vector<Point> path;
  for (EdgeId e = 0; e < boxes.routed_count(); ++e) {
    if (boxes.path(e).empty()) continue;
    const Number& column = boxes.path(e).front().x;
    const Point& from = boxes.point(graph.edges[e].u);
    const Point& to = boxes.point(graph.edges[e].v);
    const Number step = Number(row_distance) * (to.y - from.y).sign();
    path = {from};
    if (from.y + step != to.y) {
      extend(path, {column, from.y + step});
      extend(path, {column, to.y - step});
    }
    extend(path, to);
    boxes.set_path(e, path.size() > 2 ? path : std::vector<Point>());
  }
  return boxes;
}

Drawing boxes_to_polylines(const Graph& graph, const Drawing& boxes) {
  Drawing result;
  for (Vertex v = 0; v < graph.n; ++v) result.add_vertex({middle(boxes, v), boxes.point(v).y * 2});
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Polyline line(graph, boxes, e);
    std::vector<Point> old;
    for (int i = 0; i < line.size(); ++i) extend(old, {line[i].x, line[i].y * 2});
    // A vertical piece now starts on the new row beside its box, where nothing else but columns pass.
    const auto step_off = [](Point port, const Point& next) {
      port.y += (next.y - port.y).sign();
      return port;
    };
    const Point last = step_off(old.back(), old[old.size() - 2]);
    old.front() = step_off(old.front(), old[1]);
    old.back() = last;
    std::vector<Point>& path = result.edit_path(e) = {result.point(graph.edges[e].u)};
    for (Point& point : old) extend(path, std::move(point));
    extend(path, result.point(graph.edges[e].v));
  }
  return result;
}

}  // namespace certidraw
