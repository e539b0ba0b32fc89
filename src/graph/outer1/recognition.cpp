// Recognises an outer-1-planar graph in linear time.
//
// Each block is taken apart (pieces.cpp), and the pairs of its edges that must cross are chosen
// (crossings.cpp). The ends of two crossing edges alternate round the circle, so the quadrangle on them can
// stand in for the pair. That gives an outerplanar graph, and its outer order is the embedding.
#include "graph/outer1/recognition.hpp"

#include <algorithm>

#include "graph/connectivity.hpp"
#include "graph/counting_sort.hpp"
#include "graph/outer1/crossings.hpp"
#include "graph/planarity.hpp"
#include "graph/renumbering.hpp"

namespace certidraw::outer1 {
namespace {

Recognised<std::vector<Crossing>> crossings_of_block(const Graph& block) {
  const Recognised<Pieces> pieces = split_into_pieces(block);
  if (const auto* witness = std::get_if<Witness>(&pieces)) return *witness;
  return choose_crossings(std::get<Pieces>(pieces));
}

Recognised<std::vector<Crossing>> crossings_of(const Graph& graph) {
  const Blocks blocks = biconnected_blocks(Adjacency(graph));
  std::vector<Crossing> all;
  std::vector<Vertex> local(graph.n, kNone);
  std::vector<Vertex> global;
  Graph block;
  const auto localise = [&](Vertex v) {
    if (local[v] == kNone) {
      local[v] = static_cast<Vertex>(global.size());
      global.push_back(v);
    }
    return local[v];
  };
  for (int b = 0; b < blocks.size(); ++b) {
    global.clear();
    block.edges.clear();
    for (const EdgeId e : blocks[b])
      block.edges.push_back({localise(graph.edges[e].u), localise(graph.edges[e].v)});
    for (const Vertex v : global) local[v] = kNone;
    block.n = static_cast<int>(global.size());
    if (block.m() <= block.n) continue;  // a bridge or a cycle
    Recognised<std::vector<Crossing>> found = crossings_of_block(block);
    if (auto* witness = std::get_if<Witness>(&found)) {
      for (Vertex& v : witness->vertices) v = global[v];
      return found;
    }
    for (const auto [e, f] : std::get<std::vector<Crossing>>(found))
      all.push_back({blocks[b][e], blocks[b][f]});
  }
  return all;
}

/// The graph with each pair of crossing edges replaced by the quadrangle round them. It is outerplanar.
Graph uncrossed(const Graph& graph, const std::vector<Crossing>& crossings) {
  Graph result{graph.n, {}};
  std::vector<bool> crossed(graph.m());
  for (const auto [e, f] : crossings) {
    crossed[e] = crossed[f] = true;
    for (const Vertex u : {graph.edges[e].u, graph.edges[e].v}) {
      for (const Vertex v : {graph.edges[f].u, graph.edges[f].v}) result.edges.push_back(Edge{u, v}.sorted());
    }
  }
  for (EdgeId e = 0; e < graph.m(); ++e) {
    if (!crossed[e]) result.edges.push_back(graph.edges[e].sorted());
  }
  counting_sort(result.edges, graph.n, [](Edge edge) { return edge.v; });
  counting_sort(result.edges, graph.n, [](Edge edge) { return edge.u; });
  result.edges.erase(std::unique(result.edges.begin(), result.edges.end()), result.edges.end());
  return result;
}

}  // namespace

Recognised<Outer1Plane> recognise_as_numbered(const Graph& graph) {
  const Recognised<std::vector<Crossing>> crossings = crossings_of(graph);
  if (const auto* witness = std::get_if<Witness>(&crossings)) return *witness;
  Recognised<Order> order =
      recognise_outerplanar(uncrossed(graph, std::get<std::vector<Crossing>>(crossings)));
  if (auto* found = std::get_if<Order>(&order)) {
    Recognised<Outer1Plane> embedded = embed(graph, std::move(*found));
    if (std::holds_alternative<Outer1Plane>(embedded)) return embedded;
  }
  throw std::logic_error("the chosen crossings give no outer-1-plane embedding");
}

Recognised<Outer1Plane> recognise(const Graph& graph) {
  if (graph.n < kRenumberFrom) return recognise_as_numbered(graph);
  const Renumbering near = renumbered(graph);
  Recognised<Outer1Plane> found = recognise_as_numbered(near.graph);
  if (auto* witness = std::get_if<Witness>(&found)) {
    restore_indices(witness->vertices, near.old_vertex);
    return found;
  }
  auto& [order, chords] = std::get<Outer1Plane>(found);
  restore_indices(order, near.old_vertex);
  for (Chord& chord : chords) chord.edge = near.old_edge[chord.edge];
  return found;
}

}  // namespace certidraw::outer1
