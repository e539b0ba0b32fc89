// Recognises a forest, and roots each tree at a *centre*: a vertex from which its height is least.
//
// Any edge outside a spanning forest closes a cycle, which is the obstruction. Otherwise two breadth-first
// searches find a longest path of each tree, and a third starts from its middle.
#include "graph/forest.hpp"

namespace certidraw {
namespace {

/// The cycle that an edge outside the forest closes. Its ends climb, the deeper one first, until they meet.
Witness cycle_through(const Graph& graph, const SearchForest& forest, EdgeId closing) {
  Witness cycle{.kind = "cycle", .edges = {closing}};
  std::vector<EdgeId> way_back;
  auto [u, v] = graph.edges[closing];
  while (u != v) {
    const bool from_v = forest.depth[v] >= forest.depth[u];
    Vertex& end = from_v ? v : u;
    (from_v ? cycle.edges : way_back).push_back(forest.parent[end].edge);
    end = forest.parent[end].to;
  }
  cycle.edges.insert(cycle.edges.end(), way_back.rbegin(), way_back.rend());
  return cycle;
}

/// One for each tree: the last that the search reached.
std::vector<Vertex> deepest_vertices(const SearchForest& forest) {
  std::vector<Vertex> deepest(forest.roots.size());
  for (const Vertex v : forest.order) deepest[forest.component[v]] = v;
  return deepest;
}

}  // namespace

Recognised<SearchForest> recognise_forest(const Graph& graph) {
  const Adjacency adjacency(graph);
  SearchForest forest = breadth_first(adjacency);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    if (forest.parent[u].edge != e && forest.parent[v].edge != e) return cycle_through(graph, forest, e);
  }
  // A deepest vertex ends a longest path, and the middle of that path is a centre.
  forest = breadth_first(adjacency, deepest_vertices(forest));
  std::vector<Vertex> centres = deepest_vertices(forest);
  for (Vertex& v : centres) {
    for (int steps = forest.depth[v] / 2; steps > 0; --steps) v = forest.parent[v].to;
  }
  return breadth_first(adjacency, centres);
}

}  // namespace certidraw
