#include "generate/edit.hpp"

#include <numeric>
#include <set>

#include "draw/pipeline/pipeline.hpp"
#include "graph/disjoint_sets.hpp"

namespace certidraw {
namespace {

/// No vertex yet, but all that belongs to the whole graph.
Document emptied(const Document& document) {
  return {.claims = document.claims,
          .limits = document.limits,
          .directed = document.directed,
          .groups = document.groups};
}

/// The neighbours that each vertex still has, in their old turn. `index` is each old vertex's new one.
std::vector<std::vector<Vertex>> rotations_left(const Document& document, const std::vector<Vertex>& index,
                                                const Graph& left) {
  std::set<Edge> edges;
  for (const Edge edge : left.edges) edges.insert(edge.sorted());
  std::vector<std::vector<Vertex>> rotations(left.n);
  for (Vertex v = 0; v < document.graph.n; ++v) {
    for (const Vertex w : document.rotations[v]) {
      if (edges.contains(Edge{index[v], index[w]}.sorted())) rotations[index[v]].push_back(index[w]);
    }
  }
  return rotations;
}

/// `fate` has, for each vertex, itself if it stays, the vertex that stays in its place, or kNone.
Document remade(const Document& document, const std::vector<Vertex>& fate, const std::vector<bool>& dropped) {
  Document smaller = emptied(document);
  if (document.drawing) smaller.drawing.emplace().set_y_axis(document.drawing->y_axis());
  std::vector<Vertex> index(document.graph.n, kNone);
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (fate[v] != v) continue;
    index[v] = smaller.graph.n++;
    if (!document.names.empty()) smaller.names.push_back(document.names[v]);
    if (!document.labels.empty()) smaller.labels.push_back(document.labels[v]);
    if (!document.sizes.empty()) smaller.sizes.push_back(document.sizes[v]);
    if (!document.group_of.empty()) smaller.group_of.push_back(document.group_of[v]);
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
  if (!document.rotations.empty()) smaller.rotations = rotations_left(document, index, smaller.graph);
  drop_empty_groups(smaller);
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
  DisjointSets merged(document.graph.n);
  for (const EdgeId e : edges) {
    const Edge ends =
        Edge{merged.find(document.graph.edges[e].u), merged.find(document.graph.edges[e].v)}.sorted();
    merged.merge_into(ends.v, ends.u);
  }
  std::vector<Vertex> fate(document.graph.n);
  for (Vertex v = 0; v < document.graph.n; ++v) fate[v] = merged.find(v);
  Document smaller = remade(document, fate, std::vector<bool>(document.graph.m()));
  smaller.rotations.clear();
  smaller.drawing.reset();
  (void)simplify(smaller);
  return smaller;
}

void drop_empty_groups(Document& document) {
  std::vector<bool> used(document.groups.size());
  for (int group : document.group_of) {
    for (; group != kNone && !used[group]; group = document.groups[group].parent) used[group] = true;
  }
  std::vector<Group> kept;
  std::vector<int> index(document.groups.size(), kNone);
  for (std::size_t group = 0; group < used.size(); ++group) {
    if (!used[group]) continue;
    index[group] = static_cast<int>(kept.size());
    kept.push_back(std::move(document.groups[group]));
  }
  for (Group& group : kept) group.parent = group.parent == kNone ? kNone : index[group.parent];
  for (int& group : document.group_of) group = group == kNone ? kNone : index[group];
  document.groups = std::move(kept);
  if (document.groups.empty()) document.group_of.clear();
}

Document relabelled(const Document& document, std::span<const Vertex> number) {
  Document result = emptied(document);
  result.graph = document.graph;
  for (Edge& edge : result.graph.edges) edge = {number[edge.u], number[edge.v]};
  result.sizes.resize(document.sizes.size());
  result.group_of.resize(document.group_of.size());
  for (Vertex v = 0; v < document.graph.n; ++v) {
    if (!document.sizes.empty()) result.sizes[number[v]] = document.sizes[v];
    if (!document.group_of.empty()) result.group_of[number[v]] = document.group_of[v];
  }
  return result;
}

Document randomly_relabelled(const Document& document, Random& random) {
  std::vector<Vertex> number = all_staying(document);
  random.shuffle(number);
  Document result = relabelled(document, number);
  random.shuffle(result.graph.edges);
  return result;
}

}  // namespace certidraw
