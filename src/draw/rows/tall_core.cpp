// Guesses a small subgraph, a *core*, that needs as many rows as the whole graph.
//
// A *leaf* has one neighbour, and an *ear* has two that are adjacent. They are peeled off for as long as the
// constructive drawing of the rest stays as high. The guess proves nothing: a SAT search has to refute it.
#include "draw/rows/tall_core.hpp"

#include <algorithm>
#include <numeric>

#include "draw/rows/series_parallel.hpp"
#include "graph/adjacency.hpp"

namespace certidraw {

Graph induced_subgraph(const Graph& graph, std::span<const Vertex> vertices) {
  Graph part;
  std::vector<Vertex> inner(graph.n, kNone);
  for (const Vertex v : vertices) inner[v] = part.n++;
  for (const auto [u, v] : graph.edges) {
    if (inner[u] != kNone && inner[v] != kNone) part.edges.push_back({inner[u], inner[v]});
  }
  return part;
}

TallCore find_tall_core(const Graph& graph, int rows) {
  const Adjacency adjacency(graph);
  std::vector<bool> gone(graph.n);
  std::vector<bool> tried(graph.n);
  const auto is_leaf_or_ear = [&](Vertex v) {
    std::vector<Vertex> near;
    for (const Arc arc : adjacency[v]) {
      if (!gone[arc.to]) near.push_back(arc.to);
    }
    if (near.size() != 2) return near.size() == 1;
    return std::any_of(adjacency[near[0]].begin(), adjacency[near[0]].end(),
                       [&](Arc arc) { return arc.to == near[1]; });
  };

  std::vector<Vertex> kept(graph.n);
  std::iota(kept.begin(), kept.end(), 0);
  std::vector<Vertex> peeled;
  // Round by round, so that the core stays compact.
  for (bool shrinks = true; shrinks;) {
    std::vector<Vertex> outermost = kept;
    std::erase_if(outermost, [&](Vertex v) { return tried[v] || !is_leaf_or_ear(v); });
    shrinks = !outermost.empty();
    for (const Vertex v : outermost) {
      tried[v] = true;
      std::vector<Vertex> rest = kept;
      std::erase(rest, v);
      if (sketch_series_parallel(induced_subgraph(graph, rest)).rows() < rows) continue;
      kept = std::move(rest);
      gone[v] = true;
      peeled.push_back(v);
    }
  }
  const int size = static_cast<int>(kept.size());
  kept.insert(kept.end(), peeled.rbegin(), peeled.rend());
  return {std::move(kept), size};
}

}  // namespace certidraw
