// The steps of the search for a worst case. Adding, dropping, moving and flipping an edge are enough in a
// class that has graphs of many densities. In a maximal class, such as the 2-trees, none of them stays within
// it, so there is also regrafting: a part that hangs from a clique of up to three vertices is moved to
// another such clique.
#include "generate/mutate.hpp"

#include <algorithm>

#include "draw/pipeline/pipeline.hpp"
#include "graph/adjacency.hpp"

namespace certidraw {
namespace {

std::vector<Vertex> common_neighbours(const Adjacency& adjacency, Edge edge) {
  std::vector<bool> near(adjacency.n());
  for (const Arc arc : adjacency[edge.u]) near[arc.to] = true;
  std::vector<Vertex> common;
  for (const Arc arc : adjacency[edge.v]) {
    if (near[arc.to]) common.push_back(arc.to);
  }
  return common;
}

/// Up to `size` vertices that are all adjacent.
std::vector<Vertex> random_clique(const Graph& graph, const Adjacency& adjacency, Random& random, int size) {
  const Edge edge = graph.edges[random.below(graph.m())];
  std::vector<Vertex> vertices{edge.u, edge.v};
  if (std::vector<Vertex> third = common_neighbours(adjacency, edge); size == 3 && !third.empty()) {
    vertices.push_back(third[random.below(static_cast<int>(third.size()))]);
  }
  random.shuffle(vertices);
  if (size == 1) vertices.pop_back();
  return vertices;
}

void regraft(Graph& graph, const Adjacency& adjacency, Random& random) {
  const int size = random.between(1, 3);
  const std::vector<Vertex> from = random_clique(graph, adjacency, random, size);
  const std::vector<Vertex> to = random_clique(graph, adjacency, random, size);
  const auto place = [&](Vertex v) -> std::size_t {
    return std::find(from.begin(), from.end(), v) - from.begin();
  };
  std::vector<Vertex> part{adjacency[from[0]][random.below(adjacency.degree(from[0]))].to};
  if (place(part[0]) < from.size() || to.size() != from.size()) return;
  std::vector<bool> in_part(graph.n);
  in_part[part[0]] = true;
  for (std::size_t next = 0; next < part.size(); ++next) {
    for (const auto [w, edge] : adjacency[part[next]]) {
      if (place(w) < from.size()) {
        graph.edges[edge] = {part[next], to[place(w)]};
      } else if (!in_part[w]) {
        in_part[w] = true;
        part.push_back(w);
      }
    }
  }
}

}  // namespace

Graph mutated(const Graph& graph, Random& random) {
  if (graph.n < 2) return graph;
  const Adjacency adjacency(graph);
  const auto near = [&](Vertex v) {
    return adjacency.degree(v) == 0 ? random.below(graph.n)
                                    : adjacency[v][random.below(adjacency.degree(v))].to;
  };
  Document changed{graph};
  std::vector<Edge>& edges = changed.graph.edges;
  const int kind = graph.m() == 0 ? 0 : random.below(8);
  const EdgeId e = graph.m() == 0 ? kNone : random.below(graph.m());
  if (kind == 0) {
    const Vertex v = random.below(graph.n);
    edges.push_back({v, random.percent(70) ? near(near(v)) : random.below(graph.n)});
  } else if (kind == 1) {
    edges.erase(edges.begin() + e);
  } else if (kind == 2) {
    edges[e].v = random.percent(70) ? near(edges[e].v) : random.below(graph.n);
  } else if (kind == 3) {
    std::vector<Vertex> apexes = common_neighbours(adjacency, edges[e]);
    random.shuffle(apexes);
    if (apexes.size() >= 2) edges[e] = {apexes[0], apexes[1]};
  } else {
    regraft(changed.graph, adjacency, random);
  }
  (void)simplify(changed);
  return changed.graph;
}

}  // namespace certidraw
