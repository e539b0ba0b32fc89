// Shapes that are made of other classes' members, and the steps that list the k-trees. A shape is one way to
// make random members of a class; uniform ones alone would seldom be disconnected, deep or full of cut
// vertices.
#include <algorithm>

#include "generate/families.hpp"

namespace certidraw {

const GraphShape& any_shape(const Family& family, Random& random) {
  int total = 0;
  for (const GraphShape& shape : family.shapes) total += shape.weight;
  const GraphShape* shape = family.shapes.data();
  for (int draw = random.below(total); draw >= shape->weight; ++shape) draw -= shape->weight;
  return *shape;
}

GraphShape borrowed_shape(std::string_view name, int weight, std::string_view from) {
  return {name, weight,
          [=](Random& random, int n) { return any_shape(family(from), random).make(random, n); }};
}

GraphShape thinned_shape(int weight, std::string_view from) {
  return {"thinned", weight, [=](Random& random, int n) {
            // Chosen first, so that a seed gives the same density at every n.
            const int loss = random.pick({5, 15, 30, 60});
            Document document = any_shape(family(from), random).make(random, n);
            std::erase_if(document.graph.edges, [&](Edge) { return random.percent(loss); });
            return document;
          }};
}

GraphShape pieced_shape(std::string_view name, int weight, std::string_view from, bool joined) {
  return {name, weight, [=](Random& random, int n) {
            Graph whole;
            const int largest = std::max(2, n / random.pick({1, 2, 4, n + 1}) + 3);
            while (whole.n < n) {
              const int shared = joined && whole.n > 0 ? 1 : 0;
              const Vertex joint = shared == 1 ? random.below(whole.n) : 0;
              const int size = random.between(1, std::min(largest, n - whole.n)) + shared;
              const Graph piece = any_shape(family(from), random).make(random, size).graph;
              const auto placed = [&](Vertex v) { return v < shared ? joint : whole.n + v - shared; };
              for (const auto [u, v] : piece.edges) whole.edges.push_back({placed(u), placed(v)});
              whole.n += std::max(1, piece.n - shared);
            }
            return Document{whole};
          }};
}

Graph clique(int n) {
  Graph graph{n};
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) graph.edges.push_back({u, v});
  }
  return graph;
}

std::vector<Graph> stack_on_cliques(const Graph& graph, int k) {
  if (graph.n < k) return {clique(graph.n + 1)};
  std::vector<Graph> grown;
  const auto stack = [&](std::initializer_list<Vertex> base) {
    Graph& larger = grown.emplace_back(graph);
    for (const Vertex v : base) larger.edges.push_back({v, graph.n});
    ++larger.n;
  };
  const auto joined = [&](Edge pair) {
    return std::any_of(graph.edges.begin(), graph.edges.end(),
                       [&](Edge edge) { return edge.sorted() == pair; });
  };
  for (Vertex v = 0; v < graph.n && k == 1; ++v) stack({v});
  for (const auto [u, v] : graph.edges) {
    if (k == 2) stack({u, v});
    for (Vertex w = std::max(u, v) + 1; w < graph.n && k == 3; ++w) {
      if (joined({u, w}) && joined({v, w})) stack({u, v, w});
    }
  }
  return grown;
}

}  // namespace certidraw
