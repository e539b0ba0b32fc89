// A tree's least height over all roots is half its diameter, rounded up (Jordan 1869). The diameter is found
// by peeling leaves: each hands its longest downward path to its neighbour, where two such paths may join. A
// graph with a cycle cannot be peeled to the end.

#include "optimality/parameters/tree_height.hpp"

#include <algorithm>

namespace certidraw {

std::optional<std::int64_t> tree_height(const Document& document) {
  const Graph& graph = document.graph;
  // The xor of a vertex's remaining neighbours names the last one.
  std::vector<int> degree(graph.n);
  std::vector<Vertex> neighbours(graph.n);
  for (const auto [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
    neighbours[u] ^= v;
    neighbours[v] ^= u;
  }
  std::vector<int> below(graph.n);  // the longest path into the peeled part
  int diameter = 0;
  int peeled = 0;
  for (Vertex start = 0; start < graph.n; ++start) {
    for (Vertex leaf = start; degree[leaf] == 1; leaf = neighbours[leaf]) {
      const Vertex parent = neighbours[leaf];
      degree[leaf] = 0;
      --degree[parent];
      neighbours[parent] ^= leaf;
      diameter = std::max(diameter, below[parent] + below[leaf] + 1);
      below[parent] = std::max(below[parent], below[leaf] + 1);
      ++peeled;
    }
  }
  if (peeled != graph.m()) return std::nullopt;
  return (diameter + 1) / 2;
}

}  // namespace certidraw
