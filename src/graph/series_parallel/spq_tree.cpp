// Two structures that Çoban 2022 derives from a 2-tree: its SPQ tree, and a largest maximal outerplanar
// subgraph.
//
// In an SPQ tree a Q-node is an edge, an S-node joins its children in series and a P-node in parallel; the
// *poles* of a node are the two vertices that it shares with the rest. Both structures are read off the order
// in which the 2-tree is built: the first forwards, the second backwards.
#include "graph/series_parallel/spq_tree.hpp"

#include <utility>

namespace certidraw {
namespace {

/// The largest outerplanar part that begins with one triangle.
struct Kept {
  int triangles = 0;
  int first_triangle = kNone;

  friend auto operator<=>(const Kept&, const Kept&) = default;
};

}  // namespace

std::vector<SpqNode> spq_tree(const TwoTree& tree) {
  const TrianglesOnEdges on(tree);
  std::vector<SpqNode> nodes;
  std::vector<int> parallel(tree.edges.size());
  const auto add = [&](SpqNode::Kind kind, int edge, int parent) {
    nodes.push_back({kind, tree.edges[edge], parent});
    return static_cast<int>(nodes.size()) - 1;
  };
  const auto add_edge = [&](int edge, int parent) {
    if (on.first[edge] != kNone) parent = parallel[edge] = add(SpqNode::Kind::parallel, edge, parent);
    add(SpqNode::Kind::edge, edge, parent);
  };
  add_edge(0, kNone);
  for (int t = 0; t < tree.triangles(); ++t) {
    const int series = add(SpqNode::Kind::series, tree.base[t], parallel[tree.base[t]]);
    for (const int end : {0, 1}) add_edge(TwoTree::leg(t, end), series);
  }
  return nodes;
}

std::vector<Vertex> largest_maximal_outerplanar_subgraph(const TwoTree& tree) {
  // Such a subgraph keeps at most two triangles on its topmost edge, and at most one on any other.
  std::vector<std::array<Kept, 2>> best(tree.edges.size());  // on each edge, the better first
  const auto kept = [&](int edge) { return best[edge][0].triangles + best[edge][1].triangles; };
  int top = 0;
  for (int t = tree.triangles() - 1; t >= 0; --t) {
    Kept own = {1 + best[TwoTree::leg(t, 0)][0].triangles + best[TwoTree::leg(t, 1)][0].triangles, t};
    for (Kept& place : best[tree.base[t]]) {
      if (own > place) std::swap(own, place);
    }
    if (kept(tree.base[t]) > kept(top)) top = tree.base[t];
  }
  std::vector<Vertex> vertices = {tree.edges[top].u, tree.edges[top].v};
  std::vector<int> open = {best[top][0].first_triangle, best[top][1].first_triangle};
  while (!open.empty()) {
    const int t = open.back();
    open.pop_back();
    if (t == kNone) continue;
    vertices.push_back(tree.apex(t));
    for (const int end : {0, 1}) open.push_back(best[TwoTree::leg(t, end)][0].first_triangle);
  }
  return vertices;
}

}  // namespace certidraw
