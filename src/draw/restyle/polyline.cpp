// Shrinks flat boxes to points (Biedl 2011, as in Çoban 2022, section 2.3).
//
// An edge leaves a box at a *port*. It keeps its course up to one row from the box, and runs from there to
// the box's point. Between two neighbouring rows these last pieces keep their left-to-right order, so none
// cross.
#include "draw/restyle/polyline.hpp"

#include <cstdlib>

namespace certidraw {
namespace {

Number middle(const Drawing& boxes, Vertex v) {
  const Number sum = boxes.point(v).x + boxes.right(v);
  if (const auto small = sum.to_int64()) return *small >> 1;  // rounds down, also below 0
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

/// `height` gives the y of each row of the visibility drawing.
template <typename Height>
Drawing shrink_boxes(const Graph& graph, Drawing boxes, Height height) {
  std::vector<std::int64_t> row(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    row[v] = boxes.point(v).y.to_int64().value();
    boxes.point(v) = {middle(boxes, v), height(row[v])};
  }
  boxes.clear_boxes();
  std::vector<Point> path;
  for (EdgeId e = 0; e < boxes.routed_count(); ++e) {
    if (boxes.path(e).empty()) continue;
    const Number& column = boxes.path(e).front().x;
    const auto [u, v] = graph.edges[e];
    path = {boxes.point(u)};
    if (std::abs(row[v] - row[u]) > 1) {
      const int step = row[u] < row[v] ? 1 : -1;
      extend(path, {column, height(row[u] + step)});
      extend(path, {column, height(row[v] - step)});
    }
    extend(path, boxes.point(v));
    boxes.set_path(e, path.size() > 2 ? path : std::vector<Point>());
  }
  return boxes;
}

}  // namespace

Drawing visibility_to_polylines(const Graph& graph, Drawing boxes, std::int64_t row_distance) {
  return shrink_boxes(graph, std::move(boxes), [&](std::int64_t row) { return Number(row) * row_distance; });
}

Drawing visibility_to_polylines(const Graph& graph, Drawing boxes, const std::vector<Number>& heights) {
  return shrink_boxes(graph, std::move(boxes), [&](std::int64_t row) { return heights[row]; });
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
