#include "draw/ratio/tree_ratio.hpp"

#include <algorithm>
#include <cmath>

#include "draw/memory.hpp"
#include "graph/forest.hpp"

namespace certidraw {
namespace {

/// Given every x, puts the roots on row 0 and each child on the circle round its parent.
void drop_onto_circles(const SearchForest& forest, const Number& radius, Drawing& drawing) {
  const Number square = radius * radius;
  for (const Vertex v : forest.order) {
    if (forest.parent[v].to == kNone) continue;
    const Point& parent = drawing.point(forest.parent[v].to);
    const Number dx = drawing.point(v).x - parent.x;
    drawing.point(v).y = parent.y - rounded_sqrt(square - dx * dx);
  }
}

}  // namespace

Drawing draw_kary(const SearchForest& forest) {
  const int n = static_cast<int>(forest.order.size());
  std::vector<int> children(n);
  std::vector<int> rank(n);  // among its siblings
  int k = 1;
  int h = 0;
  for (const Vertex v : forest.order) {
    if (forest.parent[v].to == kNone) continue;
    rank[v] = children[forest.parent[v].to]++;
    k = std::max(k, rank[v] + 1);
    h = std::max(h, forest.depth[v]);
  }
  require_room_for(2.0 * n, h * std::log2(k) + std::log2(n + 1.0),
                   "tree-ratio draws any forest in polynomial area");

  std::vector<Number> powers{1};
  while (std::ssize(powers) <= h) powers.push_back(powers.back() * k);
  Drawing drawing{std::vector<Point>(n)};
  for (const Vertex v : forest.order) {
    const Vertex parent = forest.parent[v].to;
    // A tree stays less than k^h to either side of its root.
    drawing.point(v).x =
        parent == kNone ? powers[h] * 2 * forest.component[v]
                        : drawing.point(parent).x + powers[h - forest.depth[v]] * (2 * rank[v] - (k - 1));
  }
  drop_onto_circles(forest, powers[h], drawing);
  return drawing;
}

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

Drawer tree_kary_drawer() {
  return {"tree-kary",
          {"forest"},
          "all edges nearly k^h long; the area can be exponential",
          "Çoban 2022, Theorems 1 and 2",
          {{Style::straight, {"planar", "straight", "grid"}}},
          [](const Document& input, const DrawOptions&) {
            return Drawn{draw_kary(accept(recognise_forest(input.graph)))};
          }};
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
