// A k-tree is built from a clique on k vertices by joining each new vertex to a clique of k earlier ones. It
// has k·n − k·(k + 1)/2 edges, the most that a graph of treewidth k can have. So a graph is a 2-tree if it
// has that many edges and no K4 minor. A planar 3-tree is a triangulation that comes down to K4 when vertices
// of degree 3 are taken off; where that gets stuck, what is left is the obstruction, a *core*.
#include "graph/k_trees.hpp"

#include <fmt/core.h>

#include "graph/forest.hpp"
#include "graph/planarity.hpp"

namespace certidraw {

std::optional<Witness> refuse_degree_above(const Graph& graph, int limit) {
  const Adjacency adjacency(graph);
  for (Vertex v = 0; v < graph.n; ++v) {
    if (adjacency.degree(v) <= limit) continue;
    Witness witness{
        .kind = "degree", .vertices = {v}, .detail = fmt::format("at most {} edges allowed", limit)};
    for (const Arc arc : adjacency[v]) witness.edges.push_back(arc.edge);
    return witness;
  }
  return std::nullopt;
}

std::optional<Witness> refuse_fewer_edges_than_k_tree(const Graph& graph, int k) {
  const std::int64_t n = graph.n;
  const std::int64_t full = n <= k ? n * (n - 1) / 2 : k * n - k * (k + 1) / 2;
  if (graph.m() >= full) return std::nullopt;
  return Witness{.kind = "not-maximal",
                 .detail = fmt::format("{} edges where {} are needed", graph.m(), full)};
}

std::optional<Witness> refuse_tree(const Graph& graph) {
  auto forest = recognise_forest(graph);
  if (auto* cycle = std::get_if<Witness>(&forest)) return std::move(*cycle);
  const std::vector<Vertex>& roots = std::get<SearchForest>(forest).roots;
  if (roots.size() <= 1) return std::nullopt;
  return Witness{.kind = "disconnected", .vertices = {roots[0], roots[1]}, .detail = "no path joins them"};
}

std::optional<Witness> refuse_two_tree(const Graph& graph) {
  if (auto few = refuse_fewer_edges_than_k_tree(graph, 2)) return few;
  return find_k4(graph);
}

std::optional<Witness> refuse_subcubic_series_parallel(const Graph& graph) {
  if (auto high = refuse_degree_above(graph, 3)) return high;
  return find_k4(graph);
}

std::optional<Witness> refuse_planar_three_tree(const Graph& graph) {
  if (auto few = refuse_fewer_edges_than_k_tree(graph, 3)) return few;
  if (auto kuratowski = obstruction(recognise_planar(graph))) return kuratowski;
  // A triangulation stays one when a vertex of degree 3 goes, so only the degrees need following.
  const Adjacency adjacency(graph);
  std::vector<int> degree(graph.n);
  std::vector<Vertex> ready;
  for (Vertex v = 0; v < graph.n; ++v) {
    degree[v] = adjacency.degree(v);
    if (degree[v] == 3) ready.push_back(v);
  }
  int left = graph.n;
  for (; left > 4 && !ready.empty(); --left) {
    const Vertex v = ready.back();
    ready.pop_back();
    degree[v] = 0;
    for (const Arc arc : adjacency[v]) {
      if (--degree[arc.to] == 3) ready.push_back(arc.to);
    }
  }
  if (left <= 4) return std::nullopt;
  Witness core{.kind = "core", .detail = "each has four or more neighbours among them"};
  for (Vertex v = 0; v < graph.n; ++v) {
    if (degree[v] > 3) core.vertices.push_back(v);
  }
  return core;
}

}  // namespace certidraw
