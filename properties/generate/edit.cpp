#include "generate/edit.hpp"

#include <numeric>

#include "draw/pipeline/pipeline.hpp"

namespace certidraw {
namespace {

/// `fate` has, for each vertex, itself if it stays, the vertex that stays in its place, or kNone.
Document remade(const Document& document, const std::vector<Vertex>& fate, const std::vector<bool>& dropped) {
  Document smaller{.limits = document.limits};
  if (document.drawing) smaller.drawing.emplace();
  std::vector<Vertex> index(document.graph.n, kNone);
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (fate[v] != v) continue;
    index[v] = smaller.graph.n++;
    if (!document.names.empty()) smaller.names.push_back(document.names[v]);
    if (!document.labels.empty()) smaller.labels.push_back(document.labels[v]);
    if (!document.drawing) continue;
    smaller.drawing->resize(smaller.graph.n);
    smaller.drawing->copy_vertex(index[v], *document.drawing, v);
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    if (dropped[e] || fate[u] == kNone || fate[v] == kNone) continue;
    smaller.graph.edges.push_back({index[fate[u]], index[fate[v]]});
    if (document.drawing) smaller.drawing->copy_route(smaller.graph.m() - 1, *document.drawing, e);
  }
  if (document.order) {
    smaller.order.emplace();
    for (const Vertex v : *document.order) {
      if (index[v] != kNone) smaller.order->push_back(index[v]);
    }
  }
  return smaller;
}

std::vector<Vertex> all_staying(const Document& document) {
  std::vector<Vertex> fate(document.graph.n);
  std::iota(fate.begin(), fate.end(), 0);
  return fate;
}

}  // namespace

Document without_vertices(const Document& document, std::span<const Vertex> vertices) {
  std::vector<Vertex> fate = all_staying(document);
  for (const Vertex v : vertices) fate[v] = kNone;
  return remade(document, fate, std::vector<bool>(document.graph.m()));
}

Document without_edges(const Document& document, std::span<const EdgeId> edges) {
  std::vector<bool> dropped(document.graph.m());
  for (const EdgeId e : edges) dropped[e] = true;
  return remade(document, all_staying(document), dropped);
}

Document contracted(const Document& document, std::span<const EdgeId> edges) {
  std::vector<Vertex> fate = all_staying(document);
  const auto find = [&](Vertex v) {
    while (fate[v] != v) v = fate[v] = fate[fate[v]];
    return v;
  };
  for (const EdgeId e : edges) {
    const auto [low, high] = Edge{find(document.graph.edges[e].u), find(document.graph.edges[e].v)}.sorted();
    fate[high] = low;
  }
  for (Vertex v = 0; v < document.graph.n; ++v) fate[v] = find(v);
  Document smaller = remade(document, fate, std::vector<bool>(document.graph.m()));
  (void)simplify(smaller);
  return smaller;
}

}  // namespace certidraw
