#include "generate/variety.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace certidraw {
namespace {

/// From none to a quarter of `size`, and one more.
int a_few(int size, Random& random) { return size == 0 ? 0 : random.between(0, size / 4 + 1); }

/// Up to four groups, some within others. Each has a vertex of its own, and about half the vertices are in
/// one.
void add_groups(Document& document, Random& random) {
  const int n = document.graph.n;
  const int count = std::min(n, random.between(1, 4));
  if (count == 0) return;
  for (int group = 0; group < count; ++group) {
    // Graphviz takes only a subgraph of such a name for a group.
    document.groups.push_back({.name = {fmt::format("cluster_{}", group)},
                               .parent = group > 0 && random.percent(30) ? random.below(group) : kNone});
    document.group_of.push_back(group);
  }
  for (Vertex v = count; v < n; ++v)
    document.group_of.push_back(random.percent(50) ? random.below(count) : kNone);
  random.shuffle(document.group_of);
}

}  // namespace

Shape usual_node() { return {.width = 54, .height = 36}; }

void add_sizes(Document& document, NodeSizes sizes, Random& random) {
  if (sizes == NodeSizes::none || document.drawing || !document.sizes.empty()) return;
  document.sizes.assign(document.graph.n, usual_node());
  if (sizes == NodeSizes::equal) return;
  // Quarters of an inch, which Graphviz neither rounds nor cuts short.
  for (std::optional<Shape>& size : document.sizes) {
    size->width = random.pick({18, 36, 54, 72, 108, 144});
    size->height = random.pick({18, 36, 36, 54});
  }
}

void vary(Document& document, const Variety& variety, Random& random) {
  Graph& graph = document.graph;
  document.directed = document.directed || variety.directed;
  add_sizes(document, variety.sizes, random);
  if (variety.groups) add_groups(document, random);
  if (!variety.allows_multigraphs()) return;
  for (int left = variety.repeated_edges ? a_few(graph.m(), random) : 0; left > 0; --left) {
    const Edge again = graph.edges[random.below(graph.m())];
    graph.edges.push_back(again);
  }
  for (int left = variety.loops ? a_few(graph.n, random) : 0; left > 0; --left) {
    const Vertex v = random.below(graph.n);
    graph.edges.push_back({v, v});
  }
  random.shuffle(graph.edges);
  document.order.reset();
}

}  // namespace certidraw
