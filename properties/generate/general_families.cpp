// The classes that layout libraries are given, which need not be planar. Their graphs are sparse, as diagrams
// are: on average a vertex has at most about eight neighbours.
#include <algorithm>
#include <numeric>

#include "draw/pipeline/pipeline.hpp"
#include "generate/families.hpp"
#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// For Family::degeneracy.
constexpr int kAnyDegree = 1000;

Graph member_of(std::string_view name, Random& random, int n) {
  return any_shape(family(name), random).make(random, n).graph;
}

/// Adds up to `count` edges that `draw` gives; loops and repeats are left out.
template <typename Draw>
Document with_edges(Graph graph, std::int64_t count, Draw draw) {
  for (; count > 0 && graph.n > 1; --count) graph.edges.push_back(draw());
  Document document{std::move(graph)};
  (void)simplify(document);
  return document;
}

/// Adds about `tenths` / 10 random edges for each vertex.
Document with_random_edges(Graph graph, int tenths, Random& random) {
  const int n = graph.n;
  return with_edges(std::move(graph), (std::int64_t{n} * tenths + 9) / 10, [&] {
    return Edge{random.below(n), random.below(n)};
  });
}

Document tree_and_edges(Random& random, int n) {
  const int tenths = random.pick({1, 3, 6, 10});
  return with_random_edges(member_of("tree", random, n), tenths, random);
}

Document dense_connected(Random& random, int n) {
  return with_random_edges(member_of("tree", random, n), 30, random);
}

/// A complete graph on up to 7 vertices, with trees hanging from it.
Document clique_and_trees(Random& random, int n) {
  Graph graph = clique(std::min(n, random.between(5, 7)));
  for (; graph.n < n; ++graph.n) graph.edges.push_back({random.below(graph.n), graph.n});
  return {graph};
}

Document ring(Random&, int n) {
  Graph graph = complete_tree(n, 1);
  if (n >= 3) graph.edges.push_back({n - 1, 0});
  return {graph};
}

Document random_bipartite(Random& random, int n) {
  if (n < 2) return {{n}};
  const int left = random.between(std::max(1, n / 4), n / 2);
  return with_edges({n}, std::int64_t{n} * random.pick({2, 3, 5}) / 2, [&] {
    return Edge{random.below(left), random.between(left, n - 1)};
  });
}

/// One side has up to four vertices.
Document complete_bipartite(Random& random, int n) {
  const int left = std::min(n / 2, random.between(2, 4));
  Graph graph{n};
  for (Vertex v = left; v < n; ++v) {
    for (Vertex u = 0; u < left; ++u) graph.edges.push_back({u, v});
  }
  return {graph};
}

Document as_directed(Graph graph) { return {.graph = std::move(graph), .directed = true}; }

/// Each edge runs from the end that comes earlier in `order`.
Document directed_along(Graph graph, const std::vector<Vertex>& order) {
  std::vector<int> rank(graph.n);
  for (int i = 0; i < graph.n; ++i) rank[order[i]] = i;
  for (Edge& edge : graph.edges) {
    if (rank[edge.u] > rank[edge.v]) std::swap(edge.u, edge.v);
  }
  return as_directed(std::move(graph));
}

/// Each edge runs away from the root, which is mostly vertex 0: there the shapes of trees have theirs.
Document rooted(const Graph& graph, Random& random) {
  if (graph.n == 0) return as_directed(graph);
  const Vertex root = random.percent(75) ? 0 : random.below(graph.n);
  return directed_along(graph, breadth_first(Adjacency(graph), {&root, 1}).order);
}

/// A member of that class, with its edges along a random order of the vertices.
GraphShape ranked_shape(std::string_view name, int weight, std::string_view from) {
  return {name, weight, [=](Random& random, int n) {
            Graph graph = member_of(from, random, n);
            std::vector<Vertex> order(graph.n);
            std::iota(order.begin(), order.end(), 0);
            random.shuffle(order);
            return directed_along(std::move(graph), order);
          }};
}

/// Layers of a few vertices, with arcs from each to the next two.
Document layered_dag(Random& random, int n) {
  const int width = random.between(2, 5);
  const auto arc = [&] {
    const Vertex from = random.below(n);
    const Vertex to = (from / width + (random.percent(80) ? 1 : 2)) * width + random.below(width);
    return Edge{from, to < n ? to : from};
  };
  return as_directed(with_edges({n}, 2 * std::int64_t{n}, arc).graph);
}

Document tree_towards_root(Random& random, int n) {
  Document tree = rooted(member_of("tree", random, n), random);
  for (Edge& edge : tree.graph.edges) std::swap(edge.u, edge.v);
  return tree;
}

/// A new sink under each set of vertices. Every dag arises so.
std::vector<Graph> with_a_sink(const Graph& graph) {
  std::vector<Graph> grown{graph};
  ++grown[0].n;
  for (Vertex parent = 0; parent < graph.n; ++parent) {
    for (std::size_t without = grown.size(); without-- > 0;) {
      Graph larger = grown[without];
      larger.edges.push_back({parent, graph.n});
      grown.push_back(std::move(larger));
    }
  }
  return grown;
}

}  // namespace

Family bipartite_family() {
  return {.name = "bipartite",
          .shapes = {{"random", 6, random_bipartite},
                     {"complete", 2, complete_bipartite},
                     borrowed_shape("forest", 2, "forest")},
          .degeneracy = kAnyDegree};
}

Family connected_family() {
  return {.name = "connected",
          .shapes = {{"sparse", 8, tree_and_edges},
                     {"dense", 2, dense_connected},
                     {"clique", 2, clique_and_trees},
                     {"cycle", 1, ring},
                     borrowed_shape("tree", 2, "tree"),
                     borrowed_shape("3-tree", 1, "planar-3-tree")},
          .listed_from = "any"};
}

Family any_family() {
  const auto random_graph = [](Random& random, int n) {
    return with_random_edges({n}, random.pick({5, 10, 15, 25}), random);
  };
  return {.name = "any",
          .shapes = {{"random", 6, random_graph},
                     borrowed_shape("connected", 5, "connected"),
                     borrowed_shape("bipartite", 2, "bipartite"),
                     borrowed_shape("planar", 3, "planar"),
                     pieced_shape("disconnected", 2, "connected", /*joined=*/false)},
          .degeneracy = kAnyDegree};
}

Family rooted_tree_family() {
  Family trees = tree_family();
  trees.name = "rooted-tree";
  for (GraphShape& shape : trees.shapes) {
    shape.make = [make = shape.make](Random& random, int n) { return rooted(make(random, n).graph, random); };
  }
  return trees;
}

Family dag_family() {
  const auto one_source = [](Random& random, int n) {
    return rooted(tree_and_edges(random, n).graph, random);
  };
  return {.name = "dag",
          .shapes = {ranked_shape("connected", 4, "connected"),
                     ranked_shape("any", 2, "any"),
                     ranked_shape("polytree", 2, "tree"),
                     {"one-source", 3, one_source},
                     {"layered", 3, layered_dag},
                     borrowed_shape("rooted-tree", 1, "rooted-tree"),
                     {"in-tree", 1, tree_towards_root}},
          .grow = with_a_sink};
}

}  // namespace certidraw
