// Augments an outer-1-plane graph to a maximal one, and finds the depths of its dual tree (Bulatovic 2020,
// sections 2.2 and 3.3).
//
// The ends of two crossing edges are the corners of a quadrangle. With its sides and the uncrossed edges, the
// *walls*, the circle falls into faces. Larger faces are cut up into *cells*: triangles and quadrangles. In a
// maximal graph two triangles never meet, since they could be a quadrangle with both its diagonals.
//
// The cells are built from the circle inwards. The *front* lists the sides that still lack their inner cell.
#include "graph/outer1/dissection.hpp"

#include <algorithm>
#include <span>

#include "graph/outer1/walls.hpp"

namespace certidraw::outer1 {
namespace {

/// Builds the cells from the circle inwards.
class Builder {
 public:
  Builder(const Outer1Plane& graph, Fill fill) : graph_(graph), fill_(fill) {
    cells_.reserve(graph.order.size());
  }

  std::vector<Cell> run() {
    for (const Wall& wall : walls_of(graph_)) {
      if (wall.has_face_below()) {
        close_face(wall);
      } else {
        front_.push_back({wall.low, wall.high});
      }
      front_.back().edge = wall.edge;
    }
    cells_[front_[0].cell].sides[cells_[front_[0].cell].size - 1] = front_[0].edge;
    return std::move(cells_);
  }

 private:
  /// A side whose inner cell is still to come.
  struct Open {
    int low;
    int high;
    EdgeId edge = kNone;
    int cell = kNone;
    int depth = 0;
  };

  /// Covers the sides below the wall, in rounds of groups from left to right, until one cell spans the wall.
  void close_face(const Wall& wall) {
    std::size_t first = front_.size() - 1;
    while (front_[first].low > wall.low) --first;
    const std::size_t most = fill_ == Fill::maximal || wall.crossing != kNone ? 3 : 2;
    while (front_.size() - first > most) {
      std::size_t kept = first;
      for (std::size_t next = first; next < front_.size(); next += most) {
        const auto group = std::span(front_).subspan(next, std::min(most, front_.size() - next));
        front_[kept++] = group.size() == most ? cover(group) : group[0];
        if (group.size() == 2 && most == 3) front_[kept++] = group[1];
      }
      front_.resize(kept);
    }
    front_[first] = cover(std::span(front_).subspan(first));
    front_.resize(first + 1);
    if (wall.crossing == kNone) return;
    const Chord& chord = graph_.chords[wall.crossing];
    cells_[front_[first].cell].diagonals = {chord.edge, graph_.chords[chord.crosses].edge};
  }

  [[nodiscard]] bool is_triangle(const Open& side) const {
    return side.cell != kNone && cells_[side.cell].size == 3;
  }

  /// Puts a cell over two or three consecutive sides.
  Open cover(std::span<const Open> sides) {
    if (fill_ == Fill::maximal && sides.size() == 2 && (is_triangle(sides[0]) || is_triangle(sides[1]))) {
      const bool first =
          is_triangle(sides[0]) && (!is_triangle(sides[1]) || sides[0].depth >= sides[1].depth);
      return widen(sides[first ? 0 : 1], sides[first ? 1 : 0]);
    }
    cells_.emplace_back();
    return fill_cell(static_cast<int>(cells_.size()) - 1, sides);
  }

  /// Joins a new triangle to the one below its side `shared`, which becomes a diagonal.
  Open widen(const Open& shared, const Open& other) {
    const Cell old = cells_[shared.cell];
    const bool leads = shared.low < other.low;
    std::array<Open, 3> sides = {other, other, other};
    for (const int i : {0, 1}) {
      sides[leads ? i : i + 1] = {old.corners[i], old.corners[i + 1], old.sides[i], old.across[i],
                                  shared.depth - 1};
    }
    cells_[shared.cell].diagonals[leads ? 0 : 1] = shared.edge;
    return fill_cell(shared.cell, sides);
  }

  Open fill_cell(int index, std::span<const Open> sides) {
    Cell& cell = cells_[index];
    cell.size = static_cast<int>(sides.size()) + 1;
    cell.corners[cell.size - 1] = sides.back().high;
    int depth = 0;
    for (int i = 0; i + 1 < cell.size; ++i) {
      cell.corners[i] = sides[i].low;
      cell.sides[i] = sides[i].edge;
      cell.across[i] = sides[i].cell;
      depth = std::max(depth, sides[i].depth);
      if (sides[i].cell == kNone) continue;
      Cell& below = cells_[sides[i].cell];
      below.sides[below.size - 1] = sides[i].edge;
      below.across[below.size - 1] = index;
    }
    return {sides.front().low, sides.back().high, kNone, index, depth + 1};
  }

  const Outer1Plane& graph_;
  Fill fill_;
  std::vector<Cell> cells_;
  std::vector<Open> front_;
};

/// The number of cells on the dual path from `source` to each cell.
std::vector<int> distances(const std::vector<Cell>& cells, int source) {
  std::vector<int> distance(cells.size());
  distance[source] = 1;
  for (std::vector<int> waiting = {source}; !waiting.empty();) {
    const int cell = waiting.back();
    waiting.pop_back();
    for (const int next : cells[cell].across) {
      if (next == kNone || distance[next] > 0) continue;
      distance[next] = distance[cell] + 1;
      waiting.push_back(next);
    }
  }
  return distance;
}

int farthest(const std::vector<int>& distance) {
  return static_cast<int>(std::max_element(distance.begin(), distance.end()) - distance.begin());
}

/// An outer side of the cell, one without an edge if there is such a side.
std::optional<int> outer_side(const Cell& cell) {
  std::optional<int> found;
  for (int i = 0; i < cell.size; ++i) {
    if (cell.across[i] == kNone && (!found || cell.sides[*found] != kNone)) found = i;
  }
  return found;
}

}  // namespace

Dissection dissect(const Outer1Plane& graph, Fill fill) {
  if (graph.order.size() < 3) return {graph.order, {}};
  return {graph.order, Builder(graph, fill).run()};
}

bool adds_nothing(const Dissection& dissection) {
  const auto is_edge = [](EdgeId edge) { return edge != kNone; };
  return std::all_of(dissection.cells.begin(), dissection.cells.end(), [&](const Cell& cell) {
    return std::all_of(cell.sides.begin(), cell.sides.begin() + cell.size, is_edge) &&
           (cell.size == 3 || (is_edge(cell.diagonals[0]) && is_edge(cell.diagonals[1])));
  });
}

std::vector<std::vector<Vertex>> inner_sides(const Dissection& dissection) {
  std::vector<std::vector<Vertex>> sides;
  for (const Cell& cell : dissection.cells) {
    if (cell.across[cell.size - 1] == kNone) continue;
    sides.push_back({dissection.order[cell.corners[0]], dissection.order[cell.corners[cell.size - 1]]});
  }
  return sides;
}

std::vector<int> depths(const Dissection& dissection) {
  if (dissection.cells.empty()) return {};
  // From every node of a tree, one of the two ends of any longest path is farthest.
  std::vector<int> depth = distances(dissection.cells, farthest(distances(dissection.cells, 0)));
  const std::vector<int> from_other_end = distances(dissection.cells, farthest(depth));
  for (std::size_t i = 0; i < depth.size(); ++i) depth[i] = std::max(depth[i], from_other_end[i]);
  return depth;
}

Side shallowest_root(const Dissection& dissection) {
  const std::vector<int> depth = depths(dissection);
  Side best;
  for (int cell = 0; cell < static_cast<int>(depth.size()); ++cell) {
    if (best.cell != kNone && depth[cell] >= depth[best.cell]) continue;
    if (const auto side = outer_side(dissection.cells[cell])) best = {cell, *side};
  }
  return best;
}

Side deepest_root(const Dissection& dissection) {
  if (dissection.cells.empty()) return {};
  const int leaf = farthest(distances(dissection.cells, 0));
  return {leaf, *outer_side(dissection.cells[leaf])};
}

}  // namespace certidraw::outer1
