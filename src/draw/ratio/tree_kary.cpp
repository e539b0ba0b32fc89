// Equal edges for trees (Çoban 2022, Algorithms 3 and 4).
//
// In a tree of height h with at most k children a vertex, the children at depth d stand 2·k^(h−d) columns
// apart, centred on their parent. That leaves each subtree a strip of its own. Every child is then dropped
// onto the circle of radius k^h round its parent.
#include "draw/ratio/tree_kary.hpp"

#include <algorithm>
#include <cmath>

#include "draw/memory.hpp"
#include "draw/ratio/circles.hpp"
#include "graph/forest.hpp"

namespace certidraw {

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

}  // namespace certidraw
