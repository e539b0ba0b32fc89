// Tutte's barycentric layout (1963), for plane graphs that need not be 3-connected.
//
// Every edge is a spring, and the equilibrium is one sparse linear system. Tutte's theorem makes it plane if
// the graph is 3-connected and the outer face is fixed on a convex polygon. So each inner face gets a *ring*
// of extra nodes, with a spoke to each of its corners, and each corner of the outer face is tied to an
// *anchor* on a circle. Rings and anchors are then dropped.
#include "draw/polish/barycentric.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "draw/polish/sparse_system.hpp"
#include "graph/connectivity.hpp"

namespace certidraw::polishing {
namespace {

using Walk = std::vector<Vertex>;

/// The vertices round each face. An isolated vertex has a face of its own.
std::vector<Walk> faces_of(const Rotations& plane) {
  const int n = static_cast<int>(plane.start.size()) - 1;
  std::vector<std::pair<Edge, int>> darts;
  std::vector<Walk> faces;
  for (Vertex v = 0; v < n; ++v) {
    if (plane[v].empty()) faces.push_back({v});
    for (int dart = plane.start[v]; dart < plane.start[v + 1]; ++dart) {
      darts.emplace_back(Edge{v, plane.neighbours[dart]}.sorted(), dart);
    }
  }
  std::sort(darts.begin(), darts.end());
  std::vector<int> next(darts.size());
  for (std::size_t i = 0; i < darts.size(); ++i) {
    const Vertex head = plane.neighbours[darts[i].second];
    const int after = darts[i ^ 1].second + 1;
    next[darts[i].second] = after < plane.start[head + 1] ? after : plane.start[head];
  }
  for (int first = 0; first < std::ssize(next); ++first) {
    if (next[first] == kNone) continue;
    Walk& face = faces.emplace_back();
    for (int dart = first; next[dart] != kNone; dart = std::exchange(next[dart], kNone)) {
      face.push_back(plane.neighbours[dart]);
    }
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
  std::vector<int> sizes(forest.roots.size());
  for (const int component : forest.component) ++sizes[component];
  std::vector<int> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return sizes[a] > sizes[b]; });
  const double width = std::sqrt(static_cast<double>(forest.component.size()));
  std::vector<Disc> discs(sizes.size());
  Vec corner;
  Vec extent;
  for (const int component : order) {
    const double radius = std::sqrt(sizes[component]) / 2;
    if (corner.x >= width) corner = {0, extent.y};
    discs[component] = {corner + Vec{radius, radius}, 0.9 * radius};
    corner.x += 2 * radius;
    extent = {std::max(extent.x, corner.x), std::max(extent.y, corner.y + 2 * radius)};
  }
  const double scale = 1 / std::max(extent.x, extent.y);
  for (Disc& disc : discs) disc = {scale * disc.centre, scale * disc.radius};
  return discs;
}

/// Equal springs between free nodes, and stronger ones that tie vertices to fixed points.
struct Network {
  int nodes;
  std::vector<Edge> springs;
  std::vector<std::pair<Vertex, Vec>> anchors;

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
  const std::vector<Walk> faces = faces_of(plane);
  const SearchForest forest = breadth_first(Adjacency(graph));
  const std::vector<int> outer = choose_outer_faces(plane, faces, forest, candidates, random);
  const std::vector<Disc> discs = shelve(forest);

  // Tutte's theorem needs a 3-connected graph. A ring in each face, with a spoke to every corner, makes one.
  Network network{graph.n, graph.edges};
  for (int f = 0; f < std::ssize(faces); ++f) {
    const int size = static_cast<int>(faces[f].size());
    const int component = forest.component[faces[f][0]];
    if (outer[component] == f) {
      const double start = uniform(random);
      for (int i = 0; i < size; ++i) {
        const double angle = 2 * std::numbers::pi * (start + static_cast<double>(i) / size);
        const auto [centre, radius] = discs[component];
        network.anchors.emplace_back(faces[f][i], centre + radius * Vec{std::cos(angle), std::sin(angle)});
      }
    } else if (size > 3) {
      for (int i = 0; i < size; ++i) {
        network.springs.push_back({faces[f][i], network.nodes + i});
        network.springs.push_back({network.nodes + i, network.nodes + (i + 1) % size});
      }
      network.nodes += size;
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

}  // namespace certidraw::polishing
