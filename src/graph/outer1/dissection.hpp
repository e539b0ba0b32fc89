#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "graph/outer1/embedding.hpp"

namespace certidraw::outer1 {

/// A triangle or quadrangle of a dissection. Side i runs from corner i to the next corner. An edge is kNone
/// where the augmentation added it.
struct Cell {
  int size = 0;
  std::array<int, 4> corners{};                              ///< places on the circle, rising
  std::array<int, 4> across = {kNone, kNone, kNone, kNone};  ///< the cell beyond each side
  std::array<EdgeId, 4> sides = {kNone, kNone, kNone, kNone};
  std::array<EdgeId, 2> diagonals = {kNone, kNone};  ///< of a quadrangle, from corners 0 and 1
};

/// The skeleton of an augmented outer-1-plane graph, not yet rooted: the polygon of its vertices cut into
/// cells, so that each edge is a side or a diagonal. There are no cells below three vertices.
struct Dissection {
  Order order;
  std::vector<Cell> cells;
};

enum class Fill : std::uint8_t {
  maximal,    ///< a maximal outer-1-plane graph: no two triangles share a side
  triangles,  ///< no new crossings: the only quadrangles are those round the graph's own
};

/// Augments the graph without adding vertices. Large faces are cut evenly, which keeps the depth fairly low;
/// least_depth.hpp has the optimum. O(n).
[[nodiscard]] Dissection dissect(const Outer1Plane& graph, Fill fill);

/// Whether every side and diagonal is an edge, so that the augmentation added nothing.
[[nodiscard]] bool adds_nothing(const Dissection& dissection);

/// The ends of every side between two cells, as vertices.
[[nodiscard]] std::vector<std::vector<Vertex>> inner_sides(const Dissection& dissection);

/// One side of a cell.
struct Side {
  int cell = kNone;
  int index = 0;
};

/// For each cell, the number of cells on the longest dual path that starts there. O(n).
[[nodiscard]] std::vector<int> depths(const Dissection& dissection);

/// The outer side of least depth (Bulatovic 2020, section 3.3, but in O(n)); no cell if there are none.
[[nodiscard]] Side shallowest_root(const Dissection& dissection);

/// An outer side at one end of a longest dual path; no cell if there are none. O(n).
[[nodiscard]] Side deepest_root(const Dissection& dissection);

}  // namespace certidraw::outer1
