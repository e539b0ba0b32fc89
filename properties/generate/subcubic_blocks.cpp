// Series-parallel graphs of degree at most 3. A *block* is a biconnected one. Blocks grow from a triangle by
// two steps that keep the degrees: subdividing an edge, and putting a triangle into an edge. They are joined
// by bridges at vertices that have room.
#include "generate/subcubic_blocks.hpp"

#include <algorithm>
#include <utility>

#include "generate/enumerate.hpp"

namespace certidraw {

Graph subcubic_block(Random& random, int n, int depth) {
  if (n < 3) return n == 2 ? Graph{2, {{0, 1}}} : Graph{n};
  Graph graph{3, {{0, 1}, {1, 2}, {2, 0}}};
  const auto subdivide = [&](EdgeId e) {
    const Vertex far = std::exchange(graph.edges[e].v, graph.n);
    graph.edges.push_back({graph.n, far});
    return graph.n++;
  };
  if (n > 3 && random.percent(50)) graph.edges.push_back({2, subdivide(0)});  // reaches the smallest blocks
  while (graph.n < n) {
    const EdgeId e = random.percent(depth) ? graph.m() - 1 - random.below(2) : random.below(graph.m());
    const Vertex a = subdivide(e);
    if (graph.n + 2 > n || random.percent(40)) continue;
    const Vertex b = subdivide(graph.m() - 1);
    graph.edges.insert(graph.edges.end(), {{a, graph.n}, {graph.n, b}});
    ++graph.n;
  }
  return graph;
}

Graph subcubic_tree_of_blocks(Random& random, int n, int largest, int depth) {
  Graph graph;
  std::vector<Vertex> room;  // a vertex once for each edge that it can still take
  while (graph.n < n) {
    const Graph block = subcubic_block(random, std::min(n - graph.n, random.between(1, largest)), 0);
    std::vector<int> degree(block.n);
    for (const auto [u, v] : block.edges) {
      graph.edges.push_back({graph.n + u, graph.n + v});
      ++degree[u], ++degree[v];
    }
    // Every block has two or more vertices of degree 2, so the room never runs out.
    std::vector<Vertex> own;
    for (Vertex v = 0; v < block.n; ++v) own.insert(own.end(), 3 - degree[v], graph.n + v);
    random.shuffle(own);
    if (graph.n > 0) {
      if (!random.percent(depth)) std::swap(room.back(), room[random.below(static_cast<int>(room.size()))]);
      graph.edges.push_back({room.back(), own.back()});
      room.pop_back();
      own.pop_back();
    }
    room.insert(room.end(), own.begin(), own.end());
    graph.n += block.n;
  }
  return graph;
}

Graph subcubic_nested_blocks(int n) {
  // Three paths join 1 and 2: through the entry 0, through the exit 8, and through 3 and 4. Only the last has
  // two free corners, so the outer face must take it: 3 has a leaf, and 4, 5, 6 are a triangle.
  const std::vector<Edge> block = {{0, 1}, {0, 2}, {1, 8}, {2, 8}, {1, 3}, {3, 7},
                                   {3, 4}, {4, 5}, {4, 6}, {5, 6}, {6, 2}};
  Graph graph;
  while (graph.n < n) {
    if (graph.n > 0) graph.edges.push_back({graph.n - 1, graph.n});
    const bool fits = graph.n + 9 <= n;
    for (std::size_t i = 0; fits && i < block.size(); ++i)
      graph.edges.push_back({graph.n + block[i].u, graph.n + block[i].v});
    graph.n += fits ? 9 : 1;
  }
  return graph;
}

std::vector<Graph> all_subcubic_blocks(int max_n) {
  // A vertex of degree 2 either subdivides an edge or stands on one.
  const auto grow = [](const Graph& block) {
    if (block.n == 0) return std::vector<Graph>{{3, {{0, 1}, {1, 2}, {2, 0}}}};
    std::vector<Graph> grown;
    for (EdgeId e = 0; e < block.m(); ++e) {
      Graph larger{block.n + 1, block.edges};
      larger.edges.insert(larger.edges.end(), {{block.edges[e].u, block.n}, {block.n, block.edges[e].v}});
      grown.push_back(larger);
      larger.edges.erase(larger.edges.begin() + e);
      grown.push_back(std::move(larger));
    }
    return grown;
  };
  std::vector<Graph> blocks;
  for_each_member({"subcubic-series-parallel", {}, grow}, 3, max_n, [&](const Graph& block) {
    blocks.push_back(block);
    return true;
  });
  return blocks;
}

}  // namespace certidraw
