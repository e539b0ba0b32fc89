// Random series-parallel graphs. A maximal one, a 2-tree, grows by stacking each new vertex on an edge, so
// each shape is a rule for choosing that edge. Others come from dropping edges, or from composing paths in
// series and in parallel.
#include <algorithm>

#include "generate/families.hpp"
#include "generate/subcubic_blocks.hpp"

namespace certidraw {
namespace {

/// Decodes a construction sequence: `base_of` gives the edge that a vertex is stacked on, of the m so far.
template <typename Base>
Document two_tree_of(int n, Base base_of) {
  Graph graph = clique(std::min(n, 2));
  for (; graph.n < n; ++graph.n) {
    const auto [u, v] = graph.edges[base_of(graph.m())];
    graph.edges.insert(graph.edges.end(), {{u, graph.n}, {v, graph.n}});
  }
  return {graph};
}

Document book(Random&, int n) {
  return two_tree_of(n, [](int) { return 0; });
}

/// Round after round, f triangles on every new edge.
Document rounds_of_triangles(Random& random, int n) {
  const int f = random.pick({1, 2, 2, 3, 4, 8});
  return two_tree_of(n, [&](int m) { return m / 2 / f; });
}

/// Subdivides edges, and puts paths beside them.
Document composed(Random& random, int n) {
  Graph graph = clique(std::min(n, 2));
  const int series = random.pick({20, 50, 80});
  for (; graph.n < n; ++graph.n) {
    const EdgeId e = random.below(graph.m());
    const auto [u, v] = graph.edges[e];
    if (random.percent(series)) {
      graph.edges[e].v = graph.n;
    } else {
      graph.edges.push_back({u, graph.n});
    }
    graph.edges.push_back({graph.n, v});
  }
  return {graph};
}

Document ladder(Random&, int n) {
  Graph graph{n};
  for (Vertex v = 1; v < n; ++v) {
    if (v % 2 == 1) graph.edges.push_back({v - 1, v});
    if (v >= 2) graph.edges.push_back({v - 2, v});
  }
  return {graph};
}

}  // namespace

Family two_tree_family() {
  return {
      "two-tree",
      {{"uniform", 8,
        [](Random& random, int n) { return two_tree_of(n, [&](int m) { return random.below(m); }); }},
       {"book", 1, book},
       {"rounds", 3, rounds_of_triangles},
       {"deep", 3,
        [](Random& random, int n) {
          return two_tree_of(n, [&](int m) { return m - 1 - random.below(std::min(m, 5)); });
        }},
       {"fan", 1, [](Random&, int n) { return two_tree_of(n, [](int m) { return std::max(0, m - 2); }); }},
       {"strip", 1, [](Random&, int n) { return two_tree_of(n, [](int m) { return m - 1; }); }},
       borrowed_shape("outerplanar", 2, "maximal-outerplanar")},
      [](const Graph& graph) { return stack_on_cliques(graph, 2); }};
}

Family series_parallel_family() {
  std::vector<GraphShape> shapes = two_tree_family().shapes;
  shapes.back() = borrowed_shape("outerplanar", 4, "outerplanar");
  shapes.insert(shapes.begin(), {{"composed", 10, composed}, thinned_shape(10, "two-tree")});
  shapes.insert(shapes.end(), {pieced_shape("blocks", 3, "two-tree", true),
                               pieced_shape("disconnected", 2, "two-tree", false)});
  return {"series-parallel", std::move(shapes), nullptr, {}, 2};
}

Family subcubic_family() {
  const auto thinned = [](Random& random, int n) {
    const int loss = random.pick({5, 15, 40});
    Document document{subcubic_block(random, n, 0)};
    std::erase_if(document.graph.edges, [&](Edge) { return random.percent(loss); });
    return document;
  };
  return {
      "subcubic-series-parallel",
      {{"biconnected", 8, [](Random& random, int n) { return Document{subcubic_block(random, n, 0)}; }},
       {"deep", 3,
        [](Random& random, int n) {
          return Document{subcubic_block(random, n, random.pick({80, 100}))};
        }},
       {"ladder", 1, ladder},
       {"nested", 1, [](Random&, int n) { return Document{subcubic_nested_blocks(n)}; }},
       {"blocks", 5,
        [](Random& random, int n) {
          return Document{subcubic_tree_of_blocks(random, n, random.pick({4, 8, 16}), random.pick({0, 100}))};
        }},
       {"tree", 2, [](Random& random, int n) { return Document{subcubic_tree_of_blocks(random, n, 1, 0)}; }},
       {"path", 1, [](Random&, int n) { return Document{complete_tree(n, 1)}; }},
       {"thinned", 4, thinned}},
      nullptr,
      {},
      2};
}

}  // namespace certidraw
