// Tutte's barycentric layout (1963), for plane graphs that need not be 3-connected.
//
// Every edge is a spring, and the equilibrium is one sparse linear system. Tutte's theorem makes it plane if
// the graph is 3-connected and the outer face is fixed on a convex polygon. So each inner face gets a *ring*
// of extra nodes, with a spoke to each of its corners, and each corner of the outer face is tied to an
// *anchor* on a circle. Rings and anchors are then dropped.
#include "draw/polish/barycentric.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "draw/polish/sparse_system.hpp"
#include "graph/connectivity.hpp"
#include "graph/shelves.hpp"

namespace certidraw::polishing {
namespace {

using Walk = std::vector<Vertex>;

/// The vertices round each of the map's faces, with the face on the right. Then each isolated vertex has a
/// face of its own.
std::vector<Walk> faces_of(const Graph& graph, const Rotations& plane, const PlaneMap& map) {
  std::vector<Walk> faces(map.faces());
  for (int face = 0; face < map.faces(); ++face) {
    for (const Dart dart : map.walk(face)) faces[face].push_back(tail_of(graph, dart));
    std::reverse(faces[face].begin(), faces[face].end());
  }
  for (Vertex v = 0; v < graph.n; ++v) {
    if (plane[v].empty()) faces.push_back({v});
  }
  return faces;
}

/// For each component, the face with the least sum of distances to its vertices, of the largest and some
/// others.
std::vector<int> choose_outer_faces(const Rotations& plane, const std::vector<Walk>& faces,
                                    const SearchForest& forest, int candidates, Random& random) {
  std::vector<std::vector<int>> corners(forest.roots.size());  // each face as often as it is long
  for (int f = 0; f < std::ssize(faces); ++f) {
    std::vector<int>& list = corners[forest.component[faces[f][0]]];
    list.insert(list.end(), faces[f].size(), f);
  }
  std::vector<int> depth(forest.component.size(), kNone);
  const auto total_depth = [&](const Walk& face) {
    std::vector<Vertex> reached;
    for (const Vertex v : face) {
      if (std::exchange(depth[v], 0) == kNone) reached.push_back(v);
    }
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const Vertex w : plane[reached[i]]) {
        if (depth[w] != kNone) continue;
        depth[w] = depth[reached[i]] + 1;
        reached.push_back(w);
      }
    }
    std::int64_t sum = 0;
    for (const Vertex v : reached) sum += std::exchange(depth[v], kNone);
    return sum;
  };
  std::vector<int> outer;
  for (const std::vector<int>& list : corners) {
    const auto is_shorter = [&](int a, int b) { return faces[a].size() < faces[b].size(); };
    int best =
        candidates == 1 ? one_of(random, list) : *std::max_element(list.begin(), list.end(), is_shorter);
    std::int64_t least = total_depth(faces[best]);
    for (int i = 1; i < std::min<std::int64_t>(candidates, std::ssize(list)); ++i) {
      const int face = one_of(random, list);
      if (const std::int64_t depths = total_depth(faces[face]); depths < least) {
        least = depths;
        best = face;
      }
    }
    outer.push_back(best);
  }
  return outer;
}

struct Disc {
  Vec centre;
  double radius;
};

/// A disc for each component, with an area in proportion to its vertices, on shelves in the unit square.
std::vector<Disc> shelve(const SearchForest& forest) {
  constexpr double kSideOfVertex = 1000;  // shelves count in integers
  constexpr double kFilling = 0.9;        // of a disc in its square
  std::vector<int> vertices(forest.roots.size());
  for (const int component : forest.component) ++vertices[component];
  std::vector<GridVector> squares;
  for (const int count : vertices) {
    const std::int64_t side = std::llround(kSideOfVertex * std::sqrt(count));
    squares.push_back({side, side});
  }
  const Shelves shelves = put_on_shelves(squares, 0);
  const double scale = 1 / static_cast<double>(std::max(shelves.size.x, shelves.size.y));
  std::vector<Disc> discs;
  for (std::size_t c = 0; c < squares.size(); ++c) {
    const double half = scale * static_cast<double>(squares[c].x) / 2;
    const Vec corner = scale * to_vec({shelves.places[c].x, shelves.places[c].y});
    discs.push_back({corner + Vec{half, half}, kFilling * half});
  }
  return discs;
}

/// Equal springs between free nodes, and stronger ones that tie vertices to fixed points.
struct Network {
  int nodes;
  std::vector<Edge> springs;
  std::vector<std::pair<Vertex, Vec>> anchors;

  /// `start` is the first anchor's place on the circle, in turns.
  void add_outer_face(const Walk& face, Disc disc, double start) {
    for (std::size_t i = 0; i < face.size(); ++i) {
      const double angle =
          2 * std::numbers::pi * (start + static_cast<double>(i) / static_cast<double>(face.size()));
      anchors.emplace_back(face[i], disc.centre + disc.radius * Vec{std::cos(angle), std::sin(angle)});
    }
  }

  /// A triangle needs no ring.
  void add_inner_face(const Walk& face) {
    const int size = static_cast<int>(face.size());
    if (size <= 3) return;
    for (int i = 0; i < size; ++i) {
      springs.push_back({face[i], nodes + i});
      springs.push_back({nodes + i, nodes + (i + 1) % size});
    }
    nodes += size;
  }

  [[nodiscard]] std::vector<Vec> equilibrium() const {
    constexpr double kAnchorStrength = 10;
    SparseSystem system;
    system.reset(nodes);
    for (const auto [a, b] : springs) {
      system.add(a, a, 1);
      system.add(b, b, 1);
      system.add(a, b, -1);
    }
    for (const auto& anchor : anchors) system.add(anchor.first, anchor.first, kAnchorStrength);
    std::vector<Vec> at(nodes);
    if (!system.factorise()) return at;
    for (const auto axis : {&Vec::x, &Vec::y}) {
      std::vector<double> values(nodes);
      for (const auto& [v, point] : anchors) values[v] += kAnchorStrength * point.*axis;
      system.solve(values);
      for (int node = 0; node < nodes; ++node) at[node].*axis = values[node];
    }
    return at;
  }
};

}  // namespace

Plot barycentric(const Graph& graph, const Rotations& plane, int candidates, Random& random) {
  const std::vector<Walk> faces = faces_of(graph, plane, PlaneMap(graph, plane));
  const SearchForest forest = breadth_first(Adjacency(graph));
  const std::vector<int> outer = choose_outer_faces(plane, faces, forest, candidates, random);
  const std::vector<Disc> discs = shelve(forest);

  Network network{graph.n, graph.edges};
  for (int f = 0; f < std::ssize(faces); ++f) {
    const int component = forest.component[faces[f][0]];
    if (outer[component] == f) {
      network.add_outer_face(faces[f], discs[component], uniform(random));
    } else {
      network.add_inner_face(faces[f]);
    }
  }

  const std::vector<Vec> at = network.equilibrium();
  Plot plot{{}, std::vector<std::vector<Dot>>(graph.m())};
  const auto in_range = [](double value) { return value > 0 ? std::min(value, 1.0) : 0; };
  for (Vertex v = 0; v < graph.n; ++v) {
    plot.points.push_back(rounded(kMaxCoordinate * Vec{in_range(at[v].x), in_range(at[v].y)}));
  }
  return plot;
}

std::vector<Vec> barycentric_in_unit_disc(const Graph& graph, const Rotations& plane, Dart outer) {
  const PlaneMap map(graph, plane);
  const std::vector<Walk> faces = faces_of(graph, plane, map);
  Network network{graph.n, graph.edges};
  for (int f = 0; f < map.faces(); ++f) {
    if (f == map.face(outer)) {
      network.add_outer_face(faces[f], {.centre = {}, .radius = 1}, 0);
    } else {
      network.add_inner_face(faces[f]);
    }
  }
  std::vector<Vec> at = network.equilibrium();
  at.resize(graph.n);
  return at;
}

}  // namespace certidraw::polishing
