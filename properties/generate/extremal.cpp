// Each graph here repeats one pattern, level after level. The pattern stands on an edge, and some of its own
// edges, the *anchors*, each take a copy on the next level.
#include "generate/extremal.hpp"

#include <array>
#include <climits>

namespace certidraw {
namespace {

/// Puts a pattern on the root edge, then on each of its anchors, and so on. The pattern's vertices 0 and 1
/// are the ends of the edge, and its vertex i + 2 is joined to the ends of bases[i].
Graph repeat_on_anchors(const std::vector<Edge>& bases, const std::vector<Edge>& anchors, int levels) {
  Graph graph{2, {{0, 1}}};
  std::vector<Edge> open = graph.edges;
  for (int level = 0; level < levels; ++level) {
    std::vector<Edge> next;
    for (const Edge root : open) {
      std::vector<Vertex> copy = {root.u, root.v};
      for (const auto [u, v] : bases) {
        graph.edges.insert(graph.edges.end(), {{copy[u], graph.n}, {copy[v], graph.n}});
        copy.push_back(graph.n++);
      }
      for (const auto [u, v] : anchors) next.push_back({copy[u], copy[v]});
    }
    open = std::move(next);
  }
  return graph;
}

}  // namespace

Graph umbrellas_like_paths(int levels) {
  return repeat_on_anchors({{0, 1}, {0, 2}, {2, 3}}, {{2, 4}, {3, 4}}, levels);
}

Graph umbrellas_twice_pathwidth(int levels) {
  return repeat_on_anchors({{0, 1}, {0, 2}, {2, 3}, {3, 4}, {4, 5}, {1, 2}, {2, 7}, {7, 8}, {8, 9}},
                           {{4, 6}, {5, 6}, {8, 10}, {9, 10}}, levels);
}

Graph umbrellas_half_pathwidth(int levels) {
  return repeat_on_anchors(
      {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 6}, {1, 7}, {1, 8}, {2, 6}, {6, 10}, {6, 11}},
      {{2, 3}, {3, 4}, {4, 5}, {6, 7}, {7, 8}, {8, 9}, {2, 10}, {10, 11}, {11, 12}}, levels);
}

Graph stacked_two_tree(int fanout, int rounds) {
  std::vector<Edge> legs;
  for (Vertex apex = 2; apex < fanout + 2; ++apex) legs.insert(legs.end(), {{0, apex}, {apex, 1}});
  return repeat_on_anchors(std::vector<Edge>(fanout, {0, 1}), legs, rounds);
}

int stacked_two_tree_size(int fanout, int rounds) {
  std::int64_t vertices = 2;
  std::int64_t new_edges = 1;
  for (int round = 0; round < rounds; ++round) {
    vertices += new_edges * fanout;
    if (vertices >= INT_MAX) return INT_MAX;
    new_edges *= 2 * std::int64_t{fanout};
  }
  return static_cast<int>(vertices);
}

Graph stacked_three_tree(int rounds) {
  Graph graph{3, {{0, 1}, {1, 2}, {2, 0}}};
  std::vector<std::array<Vertex, 3>> faces = {{0, 1, 2}};
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::array<Vertex, 3>> next;
    for (const auto [a, b, c] : faces) {
      const Vertex v = graph.n++;
      graph.edges.insert(graph.edges.end(), {{a, v}, {b, v}, {c, v}});
      next.insert(next.end(), {{a, b, v}, {b, c, v}, {c, a, v}});
    }
    faces = std::move(next);
  }
  return graph;
}

}  // namespace certidraw
