// Random trees and forests. The plain shape is uniform among labelled trees (Prüfer 1918). The others are
// those that such a tree hardly ever is, and on which layouts reach their bounds: long, flat, full or
// lopsided.
#include <algorithm>

#include "generate/families.hpp"

namespace certidraw {
namespace {

template <typename Parent>
Document tree_of(int n, Parent parent_of) {
  Document document{{n}};
  document.graph.edges.reserve(n);
  for (Vertex v = 1; v < n; ++v) document.graph.edges.push_back({parent_of(v), v});
  return document;
}

/// Decodes a Prüfer sequence, so it is uniform among labelled trees.
Document pruefer_tree(Random& random, int n) {
  Document document{{n}};
  if (n < 2) return document;
  std::vector<Vertex> code(n - 2);
  std::vector<int> mentions(n);
  for (Vertex& v : code) ++mentions[v = random.below(n)];
  Vertex scanned = static_cast<Vertex>(std::find(mentions.begin(), mentions.end(), 0) - mentions.begin());
  Vertex leaf = scanned;
  for (const Vertex v : code) {
    document.graph.edges.push_back({v, leaf});
    if (--mentions[v] == 0 && v < scanned) {
      leaf = v;
    } else {
      leaf = scanned = static_cast<Vertex>(std::find(mentions.begin() + scanned + 1, mentions.end(), 0) -
                                           mentions.begin());
    }
  }
  document.graph.edges.push_back({n - 1, leaf});
  return document;
}

Document caterpillar(Random& random, int n) {
  const int spine = random.between(1, std::max(1, n / 2));
  return tree_of(n, [&](Vertex v) { return v < spine ? v - 1 : random.below(spine); });
}

Document spider(Random& random, int n) {
  const int legs = random.between(3, 8);
  return tree_of(n, [&](Vertex v) { return std::max(0, v - legs); });
}

/// A long path that ends in a bush.
Document lopsided_tree(Random& random, int n) {
  const int handle = n / 2;
  const int k = random.pick({2, 3, n + 1});
  return tree_of(n, [&](Vertex v) { return v <= handle ? v - 1 : handle + (v - handle - 1) / k; });
}

/// A vertex gains children in proportion to its degree.
Document hub_tree(Random& random, int n) {
  std::vector<Vertex> ends{0};
  return tree_of(n, [&](Vertex v) {
    const Vertex parent = ends[random.below(static_cast<int>(ends.size()))];
    ends.insert(ends.end(), {parent, v});
    return parent;
  });
}

}  // namespace

Graph complete_tree(int n, int k) {
  return tree_of(n, [&](Vertex v) { return (v - 1) / k; }).graph;
}

Family tree_family() {
  return {"tree",
          {{"uniform", 8, pruefer_tree},
           {"path", 1, [](Random&, int n) { return Document{complete_tree(n, 1)}; }},
           {"star", 1, [](Random&, int n) { return Document{complete_tree(n, n)}; }},
           {"complete", 2,
            [](Random& random, int n) { return Document{complete_tree(n, random.between(2, 6))}; }},
           {"deep", 2,
            [](Random& random, int n) {
              return tree_of(n, [&](Vertex v) { return std::max(0, v - 1 - random.below(3)); });
            }},
           {"caterpillar", 2, caterpillar},
           {"spider", 1, spider},
           {"lopsided", 1, lopsided_tree},
           {"hubs", 2, hub_tree}},
          [](const Graph& graph) { return stack_on_cliques(graph, 1); }};
}

Family forest_family() {
  Family forests = tree_family();
  forests.name = "forest";
  forests.shapes.insert(forests.shapes.end(),
                        {thinned_shape(6, "tree"),
                         pieced_shape("disconnected", 3, "tree", false),
                         {"edgeless", 1, [](Random&, int n) { return Document{{n}}; }}});
  forests.grow = nullptr;
  forests.degeneracy = 1;
  return forests;
}

}  // namespace certidraw
