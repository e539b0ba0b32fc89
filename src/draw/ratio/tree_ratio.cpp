// Equal edges for trees in polynomial area, which Çoban 2022 leaves open.
//
// Each leaf gets a column, each other vertex stands over the middle of its leaves, and every child is dropped
// onto a circle round its parent. The radius exceeds twice the width, so all edges are steep, and a subtree
// stays too far from its parent to meet an edge to a sibling. docs/proofs/trees.md has the proof.
#include "draw/ratio/tree_ratio.hpp"

#include <algorithm>

#include "draw/ratio/circles.hpp"
#include "graph/forest.hpp"

namespace certidraw {

Drawing draw_leaf_columns(const SearchForest& forest) {
  const int n = static_cast<int>(forest.order.size());
  std::vector<std::int64_t> leaves(n);
  for (int i = n - 1; i >= 0; --i) {
    const Vertex v = forest.order[i];
    leaves[v] = std::max<std::int64_t>(leaves[v], 1);
    if (forest.parent[v].to != kNone) leaves[forest.parent[v].to] += leaves[v];
  }
  // Leaves take every fourth column: the widest spacing that the claim allows, and so the best picture.
  Drawing drawing{std::vector<Point>(n)};
  std::vector<std::int64_t> next_leaf(n);
  std::int64_t next_tree = 0;
  for (const Vertex v : forest.order) {
    std::int64_t& next = forest.parent[v].to == kNone ? next_tree : next_leaf[forest.parent[v].to];
    next_leaf[v] = next;
    drawing.point(v).x = 4 * next + 2 * (leaves[v] - 1);
    next += leaves[v];
  }
  // Children lie less than 2n columns from their parent, so every edge is steep, as the proof needs.
  drop_onto_circles(forest, Number(n) * 4, drawing);
  return drawing;
}

Drawer tree_ratio_drawer() {
  return {"tree-ratio",
          {"forest"},
          "all edges nearly equal, in polynomial area",
          "answers an open problem of Çoban 2022, chapter 7",
          {{Style::straight,
            {"planar", "straight", "grid", "ratio <= 1 + 1/n", "columns <= 4*n",
             "rows <= 8*n*(tree_height + 1)"}}},
          [](const Document& input, const DrawOptions&) {
            return Drawn{draw_leaf_columns(accept(recognise_forest(input.graph)))};
          }};
}

}  // namespace certidraw
