// Planar graphs in the manner of the Graph Drawing Contest's tasks. Most are triangulations or are made from
// one: the convex hull of points in space, or a stacked triangulation after many random flips.
#include "generate/contest_instances.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "graph/named.hpp"

namespace certidraw {
namespace {

/// A triangulated surface: for each directed edge, the third vertex of the triangle on its left.
class Surface {
 public:
  void add(Vertex a, Vertex b, Vertex c) {
    apex_[{a, b}] = c;
    apex_[{b, c}] = a;
    apex_[{c, a}] = b;
  }
  void stack(Edge side, Vertex v) {
    const Vertex c = apex_.at(side);
    add(side.u, side.v, v);
    add(side.v, c, v);
    add(c, side.u, v);
  }
  /// Gives the edge that is there afterwards: the same, if the other diagonal exists already.
  Edge flip(Edge edge) {
    const Edge other = {apex_.at(edge), apex_.at({edge.v, edge.u})};
    if (apex_.contains(other)) return edge;
    apex_.erase(edge);
    apex_.erase({edge.v, edge.u});
    add(other.u, edge.u, other.v);
    add(other.v, edge.v, other.u);
    return other;
  }
  [[nodiscard]] const std::map<Edge, Vertex>& apexes() const { return apex_; }
  [[nodiscard]] std::vector<Edge> edges() const {
    std::vector<Edge> edges;
    for (const auto& [edge, apex] : apex_) {
      if (edge.u < edge.v) edges.push_back(edge);
    }
    return edges;
  }

 private:
  std::map<Edge, Vertex> apex_;
};

/// Stacked at random, then mixed by ten flips for each edge.
Surface random_surface(Random& random, int n) {
  Surface surface;
  surface.add(0, 1, 2);
  surface.add(2, 1, 0);
  std::vector<Edge> edges = surface.edges();
  for (Vertex v = 3; v < n; ++v) {
    const Edge side = edges[random.below(static_cast<int>(edges.size()))];
    edges.insert(edges.end(), {{side.u, v}, {side.v, v}, {surface.apexes().at(side), v}});
    surface.stack(side, v);
  }
  for (std::size_t flips = 10 * edges.size(); flips > 0; --flips) {
    Edge& edge = edges[random.below(static_cast<int>(edges.size()))];
    edge = surface.flip(edge);
  }
  return surface;
}

using Triple = std::array<std::int64_t, 3>;

/// The faces of the convex hull of points in general position, counter-clockwise from outside.
std::vector<std::array<Vertex, 3>> convex_hull(const std::vector<Triple>& points) {
  const auto sees = [&](Vertex v, const std::array<Vertex, 3>& face) {
    const auto off = [&](Vertex w, int axis) { return points[w][axis % 3] - points[face[0]][axis % 3]; };
    Number volume = 0;
    for (int i = 0; i < 3; ++i) {
      volume += Number(off(v, i)) *
                (off(face[1], i + 1) * off(face[2], i + 2) - off(face[1], i + 2) * off(face[2], i + 1));
    }
    return volume.sign() > 0;
  };
  std::vector<std::array<Vertex, 3>> faces = {{0, 1, 2}, {2, 1, 0}};
  for (Vertex v = 3; v < std::ssize(points); ++v) {
    std::set<Edge> seen;
    std::erase_if(faces, [&](const auto& face) {
      if (!sees(v, face)) return false;
      seen.insert({{face[0], face[1]}, {face[1], face[2]}, {face[2], face[0]}});
      return true;
    });
    for (const auto [a, b] : seen) {
      if (!seen.contains({b, a})) faces.push_back({a, b, v});
    }
  }
  return faces;
}

Document from_faces(int n, const std::vector<std::array<Vertex, 3>>& faces) {
  std::set<Edge> edges;
  for (const auto& face : faces) {
    for (int i = 0; i < 3; ++i) edges.insert(Edge{face[i], face[(i + 1) % 3]}.sorted());
  }
  return {{n, {edges.begin(), edges.end()}}};
}

/// The lower hull of random points of a square, lifted to a paraboloid.
Document delaunay_instance(Random& random, int n) {
  std::vector<Triple> points(n);
  for (auto& [x, y, z] : points) {
    x = random.below(1 << 19);
    y = random.below(1 << 19);
    z = x * x + y * y;
  }
  std::vector<std::array<Vertex, 3>> faces = convex_hull(points);
  std::erase_if(faces, [&](const auto& face) {
    const auto off = [&](int corner, int axis) { return points[face[corner]][axis] - points[face[0]][axis]; };
    return off(1, 0) * off(2, 1) >= off(1, 1) * off(2, 0);
  });
  return from_faces(n, faces);
}

/// The hull of points spread evenly over a sphere, along a spiral that turns by the golden angle.
Document sphere_instance(Random& random, int n) {
  std::vector<Triple> points;
  for (int i = 0; i < n; ++i) {
    const double z = (2 * i + 1.0) / n - 1;
    const double radius = std::sqrt(1 - z * z);
    const double angle = 2.399963229728653 * i;
    const auto scaled = [&](double value) { return std::llround(value * (1 << 24)) + random.below(4); };
    points.push_back({scaled(radius * std::cos(angle)), scaled(radius * std::sin(angle)), scaled(z)});
  }
  return from_faces(n, convex_hull(points));
}

/// A random triangulation with each face's corners joined to a new vertex in it, and its own edges dropped.
/// One or two vertices of degree 2 in a quadrangle make up the number.
Document quadrangulation_instance(Random& random, int n) {
  const int corners = (n + 4) / 3;
  const Surface surface = random_surface(random, corners);
  Graph graph{corners};
  for (const auto& [edge, apex] : surface.apexes()) {
    if (edge.u > edge.v || edge.u > apex) continue;
    for (const Vertex corner : {edge.u, edge.v, apex}) graph.edges.push_back({corner, graph.n});
    ++graph.n;
  }
  for (const auto [u, v] : surface.edges()) {
    if (graph.n == n) break;
    graph.edges.insert(graph.edges.end(), {{u, graph.n}, {v, graph.n}});
    ++graph.n;
  }
  return {graph};
}

Document tree_instance(Random& random, int n) {
  Document document{{n, {}}};
  for (Vertex v = 1; v < n; ++v) document.graph.edges.push_back({random.below(v), v});
  return document;
}

Document two_tree_instance(Random& random, int n) {
  Document document{{n, {{0, 1}}}};
  std::vector<Edge>& edges = document.graph.edges;
  for (Vertex v = 2; v < n; ++v) {
    const Edge base = edges[random.below(document.graph.m())];
    edges.insert(edges.end(), {{base.u, v}, {base.v, v}});
  }
  return document;
}

Document ring_instance(int n, int edges) {
  Document document{{n, {}}};
  for (Vertex v = 0; v < edges; ++v) document.graph.edges.push_back({v, (v + 1) % n});
  return document;
}

Document mesh_instance(Random&, int n) {
  const int side = static_cast<int>(std::sqrt(n));
  Document document{{side * side, {}}};
  for (Vertex v = 0; v < side * side; ++v) {
    if (v % side > 0) document.graph.edges.push_back({v - 1, v});
    if (v >= side) document.graph.edges.push_back({v - side, v});
  }
  return document;
}

}  // namespace

std::span<const GraphShape> contest_shapes() {
  static const GraphShape table[] = {
      {"delaunay", 1, delaunay_instance},
      {"triangulation", 1,
       [](Random& random, int n) {
         return Document{{n, random_surface(random, n).edges()}};
       }},
      {"quadrangulation", 1, quadrangulation_instance},
      {"sphere", 1, sphere_instance},
      {"tree", 1, tree_instance},
      {"two-tree", 1, two_tree_instance},
      {"path", 1, [](Random&, int n) { return ring_instance(n, n - 1); }},
      {"cycle", 1, [](Random&, int n) { return ring_instance(n, n); }},
      {"mesh", 1, mesh_instance},
  };
  return table;
}

Document contest_instance(std::string_view shape, int n, std::int64_t side, int bends, std::uint64_t seed) {
  Random random(seed);
  Document document = find_named(contest_shapes(), shape, "shape").make(random, n);
  std::vector<Vertex> alias(document.graph.n);
  std::iota(alias.begin(), alias.end(), 0);
  random.shuffle(alias);
  for (Edge& edge : document.graph.edges) edge = {alias[edge.u], alias[edge.v]};
  random.shuffle(document.graph.edges);
  document.limits = {side, side, bends};
  return document;
}

}  // namespace certidraw
