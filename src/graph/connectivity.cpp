// Spanning forests and biconnected blocks.
//
// The blocks come from one depth-first search (Hopcroft and Tarjan 1973). Edges wait on a stack as they are
// met. When the search leaves a subtree that no back edge ties to anything above its parent, the edges from
// the subtree's tree edge on are a block, and the parent is the block's *top*.
#include "graph/connectivity.hpp"

#include <algorithm>

namespace certidraw {

SearchForest breadth_first(const Adjacency& adjacency, std::span<const Vertex> roots) {
  const int n = adjacency.n();
  SearchForest forest{
      {}, {}, std::vector<Arc>(n, {kNone, kNone}), std::vector<int>(n), std::vector<int>(n, kNone)};
  forest.order.reserve(n);
  const auto grow = [&](Vertex root) {
    if (forest.component[root] != kNone) return;
    forest.component[root] = static_cast<int>(forest.roots.size());
    forest.roots.push_back(root);
    forest.order.push_back(root);
    for (std::size_t next = forest.order.size() - 1; next < forest.order.size(); ++next) {
      const Vertex v = forest.order[next];
      for (const auto [w, edge] : adjacency[v]) {
        if (forest.component[w] != kNone) continue;
        forest.component[w] = forest.component[v];
        forest.parent[w] = {v, edge};
        forest.depth[w] = forest.depth[v] + 1;
        forest.order.push_back(w);
      }
    }
  };
  for (const Vertex root : roots) grow(root);
  for (Vertex root = 0; root < n; ++root) grow(root);
  return forest;
}

Blocks biconnected_blocks(const Adjacency& adjacency) {
  struct Frame {
    Vertex v;
    EdgeId entered_by;
    int next_arc;
    int low;  // the least depth that the subtree reaches by one back edge
  };
  Blocks blocks{{}, {0}, {}};
  std::vector<int> depth(adjacency.n(), kNone);
  std::vector<Frame> path;
  std::vector<EdgeId> open;  // the edges met that are in no block yet
  for (Vertex root = 0; root < adjacency.n(); ++root) {
    if (depth[root] != kNone) continue;
    depth[root] = 0;
    path = {{root, kNone, 0, 0}};
    while (true) {
      Frame& frame = path.back();
      if (frame.next_arc < adjacency.degree(frame.v)) {
        const auto [w, edge] = adjacency[frame.v][frame.next_arc++];
        if (depth[w] == kNone) {
          depth[w] = depth[frame.v] + 1;
          open.push_back(edge);
          path.push_back({w, edge, 0, depth[w]});
        } else if (depth[w] < depth[frame.v] && edge != frame.entered_by) {
          open.push_back(edge);
          frame.low = std::min(frame.low, depth[w]);
        }
        continue;
      }
      const Frame done = frame;
      path.pop_back();
      if (path.empty()) break;
      Frame& parent = path.back();
      parent.low = std::min(parent.low, done.low);
      if (done.low < depth[parent.v]) continue;
      do {
        blocks.edges.push_back(open.back());
        open.pop_back();
      } while (blocks.edges.back() != done.entered_by);
      blocks.start.push_back(static_cast<int>(blocks.edges.size()));
      blocks.top.push_back(parent.v);
    }
  }
  return blocks;
}

}  // namespace certidraw
