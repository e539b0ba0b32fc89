// Changes the style of a drawing on the same rows (Biedl 2014, as Theorems 2.2 and 2.3 of Demontigny 2016).
//
// The drawing is reduced to the order of each row, which gives a sketch, and the sketch is drawn in the
// wanted style. That needs edges that are monotone in y. So each *turn*, where an edge stops rising and
// starts to fall or the reverse, becomes a vertex for the time being. It cuts the edge into monotone
// *stretches*, which are joined again at the end.
#include "draw/restyle/same_rows.hpp"

#include <stdexcept>

#include "draw/restyle/polyline.hpp"
#include "draw/restyle/row_orders.hpp"
#include "draw/restyle/straight.hpp"

namespace certidraw {
namespace {

/// The indices of the points from which the line sets out against its last way up or down.
std::vector<int> turns_of(const Polyline& line) {
  std::vector<int> turns;
  int last_way = 0;
  for (int i = 0; i + 1 < line.size(); ++i) {
    const int way = (line[i + 1].y - line[i].y).sign();
    if (way * last_way < 0) turns.push_back(i);
    if (way != 0) last_way = way;
  }
  return turns;
}

/// A drawing with a vertex at every turn. The old vertices come first.
struct Stretches {
  Graph graph;
  Drawing drawing;
  std::vector<EdgeId> first = {0};  ///< each old edge's first stretch, and the end of the last
};

Stretches cut_at_turns(const Graph& graph, const Drawing& drawing) {
  // A box's left end stands for it: only the order within the row matters.
  Stretches cut{.graph = {graph.n}, .drawing = Drawing(drawing.points())};
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Polyline line(graph, drawing, e);
    const int last = line.size() - 1;
    std::vector<int> stops = turns_of(line);
    stops.push_back(last);
    Vertex from = graph.edges[e].u;
    int start = 0;
    for (const int stop : stops) {
      Vertex to = graph.edges[e].v;
      if (stop != last) {
        to = cut.graph.n++;
        cut.drawing.add_vertex(line[stop]);
      }
      std::vector<Point> path;
      for (int i = start; i <= stop; ++i) path.push_back(line[i]);
      cut.drawing.set_path(cut.graph.m(), std::move(path));
      cut.graph.edges.push_back({from, to});
      from = to;
      start = stop;
    }
    cut.first.push_back(cut.graph.m());
  }
  return cut;
}

/// Undoes `cut_at_turns` on a drawing of its graph. Where a turn became a box, the edge runs along that box.
Drawing join_stretches(const Graph& graph, const Stretches& cut, const Drawing& drawn) {
  Drawing joined = drawn;
  joined.resize(graph.n);
  joined.clear_routes();
  for (EdgeId e = 0; e < graph.m(); ++e) {
    std::vector<Point> path;
    for (EdgeId stretch = cut.first[e]; stretch < cut.first[e + 1]; ++stretch) {
      const Polyline line(cut.graph, drawn, stretch);
      for (int i = 0; i < line.size(); ++i) {
        if (path.empty() || path.back() != line[i]) path.push_back(line[i]);
      }
    }
    if (path.size() > 2 || drawn.has_boxes()) joined.set_path(e, std::move(path));
  }
  return joined;
}

Drawing draw_rows(const Graph& graph, const RowOrders& orders, Style style) {
  const Sketch sketch = sketch_from_rows(graph, orders.rows);
  if (style == Style::straight) return to_straight_lines(graph, sketch, orders.heights);
  Drawing boxes = to_boxes(graph, sketch);
  if (style == Style::polyline) return visibility_to_polylines(graph, std::move(boxes), orders.heights);
  boxes.move_points([&](Point& point) { point.y = orders.heights[point.y.to_int64().value()]; });
  return boxes;
}

}  // namespace

std::optional<Witness> find_turn(const Graph& graph, const Drawing& drawing) {
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    const Polyline line(graph, drawing, e);
    if (const std::vector<int> turns = turns_of(line); !turns.empty()) {
      return Witness{.kind = "edge-turns-back", .edges = {e}, .point = line[turns.front()]};
    }
  }
  return std::nullopt;
}

Drawing restyle_on_same_rows(const Graph& graph, const Drawing& drawing, Style style) {
  const Stretches cut = cut_at_turns(graph, drawing);
  const RowOrders orders = read_rows(cut.graph, cut.drawing);
  const Drawing drawn = draw_rows(cut.graph, orders, style);
  if (read_rows(cut.graph, drawn) != orders) throw std::logic_error("restyling changed the order of a row");
  Drawing result = join_stretches(graph, cut, drawn);
  result.set_y_axis(drawing.y_axis());
  return result;
}

}  // namespace certidraw
