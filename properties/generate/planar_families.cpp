// Random planar graphs. A planar 3-tree is stacked: each new vertex goes into a face and is joined to its
// three corners. Flipping random edges of one gives any triangulation (Wagner 1936), and dropping edges any
// planar graph.
#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>

#include "generate/families.hpp"

namespace certidraw {
namespace {

using Triangle = std::array<Vertex, 3>;

/// Decodes a construction sequence: `face_of` gives the face that a vertex goes into, of the `count` so far.
template <typename Face>
Graph stacked(int n, std::vector<Triangle>& faces, Face face_of) {
  Graph graph = clique(std::min(n, 3));
  faces = {{0, 2, 1}, {0, 1, 2}};
  for (; graph.n < n; ++graph.n) {
    Triangle& face = faces[face_of(static_cast<int>(faces.size()))];
    const auto [a, b, c] = face;
    face = {a, b, graph.n};
    faces.insert(faces.end(), {{b, c, graph.n}, {c, a, graph.n}});
    graph.edges.insert(graph.edges.end(), {{a, graph.n}, {b, graph.n}, {c, graph.n}});
  }
  return graph;
}

template <typename Face>
Document three_tree_of(int n, Face face_of) {
  std::vector<Triangle> faces;
  return {stacked(n, faces, face_of)};
}

/// Level after level, a vertex in every inner face.
Document complete_three_tree(Random&, int n) {
  int next = 1;
  int level_end = 2;
  return three_tree_of(n, [&](int count) {
    if (next == level_end) std::tie(next, level_end) = std::pair(1, count);
    return next++;
  });
}

/// Flips edges of a stacked triangulation at random, which tends to the uniform distribution.
Document flipped(Random& random, int n) {
  std::vector<Triangle> faces;
  Graph graph = stacked(n, faces, [&](int count) { return random.below(count); });
  if (n < 5) return {graph};
  const auto key = [&](Vertex u, Vertex v) { return std::int64_t{u} * n + v; };
  std::unordered_map<std::int64_t, Vertex> left_of(8 * static_cast<std::size_t>(n));  // of each dart
  const auto add_face = [&](Vertex a, Vertex b, Vertex c) {
    left_of[key(a, b)] = c;
    left_of[key(b, c)] = a;
    left_of[key(c, a)] = b;
  };
  for (const auto [a, b, c] : faces) add_face(a, b, c);
  for (int flips = 2 * graph.m(); flips > 0; --flips) {
    Edge& edge = graph.edges[random.below(graph.m())];
    const auto [u, v] = edge;
    const Edge across{left_of[key(u, v)], left_of[key(v, u)]};
    if (left_of.contains(key(across.u, across.v))) continue;
    left_of.erase(key(u, v));
    left_of.erase(key(v, u));
    add_face(across.u, u, across.v);
    add_face(across.v, v, across.u);
    edge = across;
  }
  return {graph};
}

/// Rows of `width`; a cylinder if `closed`.
Document lattice(int n, int width, bool diagonals, bool closed) {
  Graph graph{n};
  for (Vertex v = 0; v < n; ++v) {
    const bool first = v % width == 0;
    if (!first) graph.edges.push_back({v - 1, v});
    if (closed && v % width == width - 1) graph.edges.push_back({v - width + 1, v});
    if (v >= width) graph.edges.push_back({v - width, v});
    if (v >= width && diagonals && (closed || !first))
      graph.edges.push_back({first ? v - 1 : v - width - 1, v});
  }
  return {graph};
}

Document wheel(Random& random, int n) {
  const int hubs = random.between(1, 2);
  if (n < hubs + 3) return {clique(n)};
  Graph graph{n};
  for (Vertex v = hubs; v < n; ++v) {
    graph.edges.push_back({v, v + 1 == n ? hubs : v + 1});
    for (Vertex hub = 0; hub < hubs; ++hub) graph.edges.push_back({hub, v});
  }
  return {graph};
}

}  // namespace

Family three_tree_family() {
  return {"planar-3-tree",
          {{"uniform", 6,
            [](Random& random, int n) {
              return three_tree_of(n, [&](int count) { return random.below(count); });
            }},
           {"complete", 1, complete_three_tree},
           {"deep", 2,
            [](Random& random, int n) {
              return three_tree_of(n, [&](int count) { return count - 1 - random.below(2); });
            }},
           {"fan", 1, [](Random&, int n) { return three_tree_of(n, [](int) { return 1; }); }}},
          [](const Graph& graph) { return stack_on_cliques(graph, 3); }};
}

Family planar_family() {
  const auto thinned = [](Random& random, int n) {
    const int loss = random.pick({5, 25, 40, 65});
    Document document = flipped(random, n);
    std::erase_if(document.graph.edges, [&](Edge) { return random.percent(loss); });
    return document;
  };
  return {"planar",
          {{"thinned", 8, thinned},
           {"triangulation", 5, flipped},
           {"mesh", 2,
            [](Random& random, int n) {
              return lattice(n, 1 + static_cast<int>(std::sqrt(n)), random.percent(50), false);
            }},
           {"nested", 2, [](Random& random, int n) { return lattice(n, 3, random.percent(70), true); }},
           {"wheel", 1, wheel},
           borrowed_shape("3-tree", 3, "planar-3-tree"),
           borrowed_shape("series-parallel", 4, "series-parallel"),
           borrowed_shape("forest", 3, "forest"),
           pieced_shape("blocks", 2, "planar-3-tree", true),
           pieced_shape("disconnected", 2, "planar-3-tree", false)}};
}

}  // namespace certidraw
