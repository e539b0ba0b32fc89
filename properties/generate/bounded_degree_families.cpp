// Planar graphs of degree at most 3 and at most 4. The regular ones come from random triangulations: the dual
// is 3-connected and cubic, and the medial graph, which joins edges that follow each other on a face, has
// degree 4.
#include "generate/bounded_degree_families.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "generate/families.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace bounded_degree {
namespace {

/// A plane triangulation. A *dart* is a place in its list of neighbours.
struct Triangles {
  Triangles(Random& random, int n)
      : plane(accept(recognise_planar(family("planar").shape("triangulation").make(random, n).graph))),
        twin(plane.neighbours.size()),
        turn(plane.neighbours.size()) {
    std::unordered_map<std::int64_t, int> upwards;
    for (Vertex v = 0; v < n; ++v) {
      for (int dart = plane.start[v]; dart < plane.start[v + 1]; ++dart) {
        const std::int64_t w = plane.neighbours[dart];
        turn[dart] = dart + 1 == plane.start[v + 1] ? plane.start[v] : dart + 1;
        if (v < w) {
          upwards[std::int64_t{v} * n + w] = dart;
        } else {
          twin[dart] = upwards.at(w * n + v);
          twin[twin[dart]] = dart;
        }
      }
    }
  }

  [[nodiscard]] int darts() const { return static_cast<int>(twin.size()); }

  Rotations plane;
  std::vector<int> twin;
  std::vector<int> turn;  ///< the next dart round the same vertex
};

Document dual(Random& random, int n) {
  if (n < 4) return {clique(n)};
  const Triangles triangles(random, n / 2 + 2);
  Graph graph;
  std::vector<Vertex> face(triangles.darts(), kNone);
  for (int first = 0; first < triangles.darts(); ++first) {
    if (face[first] != kNone) continue;
    for (int dart = first; face[dart] == kNone; dart = triangles.turn[triangles.twin[dart]])
      face[dart] = graph.n;
    ++graph.n;
  }
  for (int dart = 0; dart < triangles.darts(); ++dart) {
    if (dart < triangles.twin[dart]) graph.edges.push_back({face[dart], face[triangles.twin[dart]]});
  }
  return {graph};
}

Document medial(Random& random, int n) {
  if (n < 6) return {clique(std::min(n, 4))};
  const Triangles triangles(random, n / 3 + 2);
  Graph graph;
  std::vector<Vertex> edge(triangles.darts());
  for (int dart = 0; dart < triangles.darts(); ++dart)
    edge[dart] = dart < triangles.twin[dart] ? graph.n++ : edge[triangles.twin[dart]];
  for (int dart = 0; dart < triangles.darts(); ++dart)
    graph.edges.push_back({edge[dart], edge[triangles.turn[dart]]});
  return {graph};
}

/// A square mesh; at degree 3 without every other rung, which leaves a wall of bricks.
Document mesh(int n, int degree) {
  const int width = 1 + static_cast<int>(std::sqrt(n));
  Graph graph{n};
  for (Vertex v = 0; v < n; ++v) {
    if (v % width > 0) graph.edges.push_back({v - 1, v});
    if (v >= width && (degree == 4 || (v / width + v % width) % 2 == 0))
      graph.edges.push_back({v - width, v});
  }
  return {graph};
}

/// Cycles of that length inside one another, each joined to the next.
Document cylinder(int cycles, int length) {
  Graph graph{cycles * length};
  for (Vertex v = 0; v < graph.n; ++v) {
    graph.edges.push_back({v, v % length + 1 == length ? v + 1 - length : v + 1});
    if (v >= length) graph.edges.push_back({v - length, v});
  }
  return {graph};
}

/// Small cubic graphs and single vertices, each put into an edge of the graph so far or hung from one by a
/// bridge.
Document assembled(Random& random, int n) {
  const int bridge_percent = random.pick({0, 15, 50});
  Graph graph = dual(random, std::min(n, random.between(4, 12))).graph;
  // Cuts an edge, and gives its two loose ends.
  const auto take_edge = [&](EdgeId from) {
    std::swap(graph.edges[random.between(from, graph.m() - 1)], graph.edges.back());
    const Edge taken = graph.edges.back();
    graph.edges.pop_back();
    return taken;
  };
  const auto put_vertex_in = [&](Edge edge) {
    graph.edges.insert(graph.edges.end(), {{edge.u, graph.n}, {graph.n, edge.v}});
    return graph.n++;
  };
  constexpr int kMostAdded = 12;
  while (graph.m() > 0 && graph.n < n) {
    const Edge host = take_edge(0);
    if (graph.n + kMostAdded > n || random.percent(20)) {
      const Vertex added = put_vertex_in(host);
      if (graph.n < n && random.percent(bridge_percent)) graph.edges.push_back({added, graph.n++});
      continue;
    }
    const Graph part = dual(random, random.between(4, kMostAdded - 2)).graph;
    const EdgeId first_edge = graph.m();
    for (const auto [u, v] : part.edges) graph.edges.push_back({graph.n + u, graph.n + v});
    graph.n += part.n;
    const Edge guest = take_edge(first_edge);
    if (random.percent(bridge_percent)) {
      const Edge bridge{put_vertex_in(host), put_vertex_in(guest)};
      graph.edges.push_back(bridge);
    } else {
      graph.edges.insert(graph.edges.end(), {{host.u, guest.u}, {guest.v, host.v}});
    }
  }
  return {graph};
}

/// That shape without a random share of its edges.
GraphShape thinned(int weight, Document (*make)(Random&, int)) {
  return {"thinned", weight, [make](Random& random, int n) {
            const int loss = random.pick({3, 10, 25});
            Document document = make(random, n);
            std::erase_if(document.graph.edges, [&](Edge) { return random.percent(loss); });
            return document;
          }};
}

}  // namespace
}  // namespace bounded_degree

Family subcubic_planar_family() {
  using namespace bounded_degree;
  return {.name = "subcubic-planar",
          .shapes = {thinned(6, dual),
                     {"cubic", 5, dual},
                     {"assembled", 6, assembled},
                     {"wall", 1, [](Random&, int n) { return mesh(n, 3); }},
                     {"prism", 1,
                      [](Random&, int n) {
                        return n < 6 ? Document{clique(std::min(n, 4))} : cylinder(2, n / 2);
                      }},
                     borrowed_shape("series-parallel", 2, "subcubic-series-parallel")},
          .degeneracy = 3};
}

Family planar_degree4_family() {
  using namespace bounded_degree;
  return {.name = "planar-deg4",
          .shapes = {thinned(8, medial),
                     {"medial", 4, medial},
                     {"mesh", 2, [](Random&, int n) { return mesh(n, 4); }},
                     {"nested", 1,
                      [](Random& random, int n) {
                        const int length = random.between(3, 5);
                        return cylinder(n / length, length);
                      }},
                     borrowed_shape("subcubic", 4, "subcubic-planar")},
          .degeneracy = 4};
}

}  // namespace certidraw
