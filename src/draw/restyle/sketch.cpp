// Flat visibility drawings, kept as a *sketch*: a row for each vertex and the vertical edges from left to
// right.
//
// In a flat visibility drawing a vertex is a horizontal *box* and an edge is one horizontal or vertical piece
// (Demontigny 2016, chapter 2). The drawers fix only the order of the vertical edges, the *columns*. That
// makes it cheap to set drawings side by side, to move boxes up or down and to split rows. The x-coordinates
// come last: each column is pushed left against the *skyline* of those before it.
#include "draw/restyle/sketch.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// For each vertex, the last column that names it.
std::vector<int> last_columns(const Sketch& sketch) {
  std::vector<int> last(sketch.row.size());
  for (int i = 0; i < static_cast<int>(sketch.columns.size()); ++i) {
    last[sketch.columns[i].ends.u] = last[sketch.columns[i].ends.v] = i;
  }
  return last;
}

/// For each vertex, the horizontal edge on its right, or kNone.
std::vector<EdgeId> edges_rightwards(const Graph& graph, const Sketch& sketch, const std::vector<int>& last) {
  std::vector<EdgeId> rightwards(graph.n, kNone);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    if (sketch.row[u] == sketch.row[v]) rightwards[last[u] < last[v] ? u : v] = e;
  }
  return rightwards;
}

struct Extent {
  int left = kNone;
  int right = kNone;
};

struct Abscissae {
  std::vector<Extent> box;
  std::vector<int> edge;  ///< kNone for a horizontal one
};

Abscissae place_columns(const Graph& graph, const Sketch& sketch) {
  // Cell 2r is row r and cell 2r + 1 the gap above it. Each holds the last x used there.
  std::vector<int> skyline(2 * sketch.rows(), -1);
  std::vector<Extent> box(graph.n);
  std::vector<int> edge_x(graph.m(), kNone);
  for (const auto [ends, edge] : sketch.columns) {
    const auto low = skyline.begin() + 2 * std::min(sketch.row[ends.u], sketch.row[ends.v]);
    const auto high = skyline.begin() + 2 * std::max(sketch.row[ends.u], sketch.row[ends.v]);
    int x = low == high ? 0 : *std::max_element(low + 1, high) + 1;
    // An edge up and an edge down can leave one box in the same column.
    for (const Vertex v : {ends.u, ends.v})
      x = std::max(x, skyline[2 * sketch.row[v]] + (box[v].left == kNone ? 1 : 0));
    std::fill(low, high + 1, x);
    for (const Vertex v : {ends.u, ends.v}) box[v] = {box[v].left == kNone ? x : box[v].left, x};
    if (edge != kNone) edge_x[edge] = x;
  }
  return {std::move(box), std::move(edge_x)};
}

}  // namespace

int Sketch::rows() const { return row.empty() ? 0 : *std::max_element(row.begin(), row.end()) + 1; }

Sketch sketch_components(const Graph& graph, const Order& order,
                         const std::function<Sketch(const Graph&, const Order&)>& sketch_connected) {
  const SearchForest forest = breadth_first(Adjacency(graph));
  if (forest.roots.size() == 1) return sketch_connected(graph, order);
  struct Part {
    std::vector<Vertex> vertices;
    std::vector<EdgeId> edges;
    Order order;
  };
  std::vector<Part> parts(forest.roots.size());
  std::vector<Vertex> local(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    std::vector<Vertex>& vertices = parts[forest.component[v]].vertices;
    local[v] = static_cast<int>(vertices.size());
    vertices.push_back(v);
  }
  for (EdgeId e = 0; e < graph.m(); ++e) parts[forest.component[graph.edges[e].u]].edges.push_back(e);
  for (const Vertex v : order) parts[forest.component[v]].order.push_back(local[v]);

  Sketch whole{std::vector<int>(graph.n)};
  for (const Part& part : parts) {
    Graph component{static_cast<int>(part.vertices.size())};
    for (const EdgeId e : part.edges)
      component.edges.push_back({local[graph.edges[e].u], local[graph.edges[e].v]});
    const Sketch sketch = sketch_connected(component, part.order);
    for (Vertex v = 0; v < component.n; ++v) whole.row[part.vertices[v]] = sketch.row[v];
    for (const auto [ends, e] : sketch.columns) {
      whole.columns.push_back(
          {{part.vertices[ends.u], part.vertices[ends.v]}, e == kNone ? kNone : part.edges[e]});
    }
  }
  return whole;
}

void drop_added_edges(Sketch& sketch) {
  std::vector<bool> placed(sketch.row.size());
  for (const auto [ends, edge] : sketch.columns) {
    if (edge != kNone) placed[ends.u] = placed[ends.v] = true;
  }
  std::vector<Sketch::Column> kept;
  for (const auto [ends, edge] : sketch.columns) {
    if (edge != kNone) kept.push_back({ends, edge});
    for (const Vertex v : {ends.u, ends.v}) {
      if (!placed[v]) kept.push_back({{v, v}});
      placed[v] = true;
    }
  }
  sketch.columns = std::move(kept);
}

void compact_rows(const Graph& graph, Sketch& sketch) {
  const int rows = sketch.rows();
  const std::vector<int> last = last_columns(sketch);
  const std::vector<EdgeId> rightwards = edges_rightwards(graph, sketch, last);

  // Sweep the columns. A horizontal path moves as one bar, and must stay between the bars that it first met.
  struct Bar {
    int below;
    int above;
  };
  std::vector<std::vector<Bar>> stacked(rows);  // by the row of the upper bar
  std::vector<int> active(rows, kNone);
  std::vector<int> bar_of(graph.n, kNone);
  int bars = 0;
  for (int i = 0; i < static_cast<int>(sketch.columns.size()); ++i) {
    const std::array ends = {sketch.columns[i].ends.u, sketch.columns[i].ends.v};
    for (const Vertex v : ends) {
      const int row = sketch.row[v];
      if (active[row] == kNone) {
        active[row] = bars++;
        int below = row - 1;
        int above = row + 1;
        while (below >= 0 && active[below] == kNone) --below;
        while (above < rows && active[above] == kNone) ++above;
        if (below >= 0) stacked[row].push_back({active[below], active[row]});
        if (above < rows) stacked[above].push_back({active[row], active[above]});
      }
      bar_of[v] = active[row];
    }
    for (const Vertex v : ends) {
      if (last[v] == i && rightwards[v] == kNone) active[sketch.row[v]] = kNone;
    }
  }
  std::vector<int> level(bars);
  for (const std::vector<Bar>& pairs : stacked) {
    for (const auto [below, above] : pairs) level[above] = std::max(level[above], level[below] + 1);
  }
  for (Vertex v = 0; v < graph.n; ++v) sketch.row[v] = level[bar_of[v]];
}

Sketch split_rows(const Graph& graph, const Sketch& sketch) {
  const std::vector<int> last = last_columns(sketch);
  const std::vector<EdgeId> rightwards = edges_rightwards(graph, sketch, last);
  std::vector<bool> has_edge(graph.n);
  for (const Edge e : graph.edges) has_edge[e.u] = has_edge[e.v] = true;
  Sketch result{sketch.row};
  for (int& row : result.row) row *= 2;
  for (int i = 0; i < static_cast<int>(sketch.columns.size()); ++i) {
    const auto [ends, edge] = sketch.columns[i];
    if (edge != kNone || !has_edge[ends.u]) result.columns.push_back(sketch.columns[i]);
    const auto step_right = [&](Vertex v) {
      if (last[v] != i || rightwards[v] == kNone) return;
      const Vertex next = graph.edges[rightwards[v]].other(v);
      result.row[next] = result.row[v] ^ 1;  // the other half of the same old row
      result.columns.push_back({{v, next}, rightwards[v]});
    };
    step_right(ends.u);
    if (ends.v != ends.u) step_right(ends.v);
  }
  // Close up the halves that got no vertex.
  std::vector<int> used_below(result.rows() + 1);
  for (const int row : result.row) used_below[row + 1] = 1;
  std::partial_sum(used_below.begin(), used_below.end(), used_below.begin());
  for (int& row : result.row) row = used_below[row];
  return result;
}

Sketch layered(const Graph& graph, const Sketch& sketch) {
  Sketch result = split_rows(graph, sketch);
  compact_rows(graph, result);
  return result;
}

int count_columns(const Graph& graph, const Sketch& sketch) {
  int columns = 0;
  for (const auto [left, right] : place_columns(graph, sketch).box) columns = std::max(columns, right + 1);
  return columns;
}

Drawing to_boxes(const Graph& graph, const Sketch& sketch) {
  const Abscissae placed = place_columns(graph, sketch);
  const auto& box = placed.box;
  Drawing drawing;
  drawing.reserve(graph.n);
  drawing.reserve_routes(graph.m());
  for (Vertex v = 0; v < graph.n; ++v) {
    drawing.add_vertex({box[v].left, sketch.row[v]});
    drawing.set_right(v, box[v].right);
  }
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto port = [&](Vertex v, Vertex other) {
      const int facing = box[v].left < box[other].left ? box[v].right : box[v].left;
      return Point{placed.edge[e] != kNone ? placed.edge[e] : facing, sketch.row[v]};
    };
    const auto [u, v] = graph.edges[e];
    drawing.set_path(e, {port(u, v), port(v, u)});
  }
  return drawing;
}

}  // namespace certidraw
