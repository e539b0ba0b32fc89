// A graph is bipartite unless an edge joins two vertices of the same depth in a breadth-first forest. A
// digraph is acyclic if removing sources, one after the other, removes it all (Kahn 1962).
#include "graph/classes/general.hpp"

#include <algorithm>

#include "graph/connectivity.hpp"

namespace certidraw {

std::optional<Witness> refuse_connected(const Graph& graph) {
  const std::vector<Vertex> roots = breadth_first(Adjacency(graph)).roots;
  if (roots.size() <= 1) return std::nullopt;
  return Witness{.kind = "disconnected", .vertices = {roots[0], roots[1]}, .detail = "no path joins them"};
}

std::optional<Witness> refuse_bipartite(const Graph& graph) {
  const SearchForest forest = breadth_first(Adjacency(graph));
  for (EdgeId e = 0; e < graph.m(); ++e) {
    auto [u, v] = graph.edges[e];
    if (forest.depth[u] != forest.depth[v]) continue;
    Witness cycle{.kind = "odd-cycle", .edges = {e}};
    std::vector<EdgeId> way_back;
    for (; u != v; u = forest.parent[u].to, v = forest.parent[v].to) {
      cycle.edges.push_back(forest.parent[v].edge);
      way_back.push_back(forest.parent[u].edge);
    }
    cycle.edges.insert(cycle.edges.end(), way_back.rbegin(), way_back.rend());
    return cycle;
  }
  return std::nullopt;
}

std::optional<Witness> refuse_dag(const Graph& graph) {
  const Adjacency adjacency(graph);
  std::vector<int> entering(graph.n);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    if (graph.edges[e].u == graph.edges[e].v) return Witness{.kind = "directed-cycle", .edges = {e}};
    ++entering[graph.edges[e].v];
  }
  std::vector<Vertex> sources;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (entering[v] == 0) sources.push_back(v);
  }
  for (std::size_t next = 0; next < sources.size(); ++next) {
    for (const Arc arc : adjacency[sources[next]]) {
      if (graph.edges[arc.edge].v == arc.to && --entering[arc.to] == 0) sources.push_back(arc.to);
    }
  }
  if (std::ssize(sources) == graph.n) return std::nullopt;

  // Each vertex that is left is entered from another such, so n steps backwards end on a cycle.
  std::vector<EdgeId> way_in(graph.n, kNone);
  Vertex start = kNone;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    if (entering[graph.edges[e].u] == 0) continue;
    start = graph.edges[e].v;
    way_in[start] = e;
  }
  for (int step = 0; step < graph.n; ++step) start = graph.edges[way_in[start]].u;
  Witness cycle{.kind = "directed-cycle", .edges = {way_in[start]}};
  for (Vertex v = graph.edges[way_in[start]].u; v != start; v = graph.edges[way_in[v]].u)
    cycle.edges.push_back(way_in[v]);
  std::reverse(cycle.edges.begin(), cycle.edges.end());
  return cycle;
}

std::optional<Witness> refuse_rooted_tree(const Graph& graph) {
  if (auto cycle = refuse_dag(graph)) return cycle;
  std::vector<EdgeId> way_in(graph.n, kNone);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Vertex child = graph.edges[e].v;
    if (way_in[child] != kNone)
      return Witness{.kind = "two-parents", .vertices = {child}, .edges = {way_in[child], e}};
    way_in[child] = e;
  }
  Witness roots{.kind = "two-roots", .detail = "no arc enters either"};
  for (Vertex v = 0; v < graph.n; ++v) {
    if (way_in[v] == kNone) roots.vertices.push_back(v);
    if (roots.vertices.size() == 2) return roots;
  }
  return std::nullopt;
}

}  // namespace certidraw
