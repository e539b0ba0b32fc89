#include "draw/orthogonal/layout.hpp"

#include <algorithm>
#include <numeric>

namespace certidraw::orthogonal {
namespace {

int sign(int value) { return (value > 0) - (value < 0); }

}  // namespace

Size size_of(const Layout& layout) {
  Size size;
  for (const Spot spot : layout.spots) {
    size.columns = std::max(size.columns, spot.x + 1);
    size.rows = std::max(size.rows, spot.y + 1);
  }
  for (const Route& route : layout.routes) {
    size.bends += route.bends();
    size.max_bends = std::max(size.max_bends, route.bends());
  }
  return size;
}

int turn(Spot a, Spot b, Spot c) {
  return sign(b.x - a.x) * sign(c.y - b.y) - sign(b.y - a.y) * sign(c.x - b.x);
}

void drop_idle_spots(Layout& layout) {
  std::vector<Spot>& spots = layout.spots;
  int end = 2 * layout.n();
  for (Route& route : layout.routes) {
    const int first = end;
    for (const Spot spot : layout.path(route)) {
      if (end > first && spots[end - 1] == spot) continue;
      if (end > first + 1 && turn(spots[end - 2], spots[end - 1], spot) == 0) --end;
      spots[end++] = spot;
    }
    route.first = first;
    route.size = end - first;
  }
  spots.resize(end);
}

void drop_empty_lines(Layout& layout) {
  const Size size = size_of(layout);
  for (const auto axis : {&Spot::x, &Spot::y}) {
    std::vector<int> rank(axis == &Spot::x ? size.columns : size.rows);
    for (const Spot spot : layout.spots) rank[spot.*axis] = 1;
    std::partial_sum(rank.begin(), rank.end(), rank.begin());
    for (Spot& spot : layout.spots) spot.*axis = rank[spot.*axis] - 1;
  }
}

Drawing to_drawing(const Graph& graph, const Layout& layout) {
  Drawing drawing{std::vector<Point>(graph.n)};
  drawing.reserve_routes(graph.m());
  bool boxes = false;
  for (int v = 0; v < graph.n; ++v) {
    drawing.point(layout.order[v]) = {layout.spots[2 * v].x, layout.spots[2 * v].y};
    boxes = boxes || layout.spots[2 * v] != layout.spots[2 * v + 1];
  }
  if (boxes) {
    for (int v = 0; v < graph.n; ++v) drawing.set_right(layout.order[v], layout.spots[2 * v + 1].x);
  }
  for (const Route& route : layout.routes) {
    if (!boxes && route.bends() == 0) continue;
    std::vector<Point>& path = drawing.edit_path(route.edge);
    path.reserve(route.size);
    for (const Spot spot : layout.path(route)) path.push_back({spot.x, spot.y});
    if (graph.edges[route.edge].u != layout.order[route.from]) std::reverse(path.begin(), path.end());
  }
  return drawing;
}

}  // namespace certidraw::orthogonal
