// Embeddings that suit a drawing with equal edges.
//
// A force layout pushes whatever it can to the outside, and crosses edges to get it there. Here the embedding
// does so beforehand. Leaves are stripped until the *core* remains; a vertex's *weight* counts it and the
// trees that hang from it. A set of vertices can share a face exactly if the graph stays planar with an
// *apex* joined to them all. So the vertices of a heavy face are taken, and others added while that holds,
// the heaviest first. The face round the apex becomes the outer one. Then the trees are hung back, each in
// the roomiest face at its root, and with the heavy branches far apart.
#include "draw/ratio/even/open_embedding.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <map>
#include <set>

#include "draw/polish/effort.hpp"
#include "graph/adjacency.hpp"
#include "graph/random_embedding.hpp"

namespace certidraw::polishing {
namespace {

/// A graph cut into its core and the trees that hang from it. Of a tree, the core is one central vertex.
struct Stripped {
  Graph core;  // with all the vertices, the stripped ones isolated
  std::vector<Vertex> core_vertices;
  std::vector<Vertex> stripped;  // children before their parents
  std::vector<Vertex> parent;
  std::vector<std::vector<Vertex>> children;
  std::vector<int> weight;
};

Stripped strip_leaves(const Graph& graph) {
  const Adjacency adjacency(graph);
  Stripped parts{.core = {graph.n, {}},
                 .parent = std::vector<Vertex>(graph.n, kNone),
                 .children = std::vector<std::vector<Vertex>>(graph.n),
                 .weight = std::vector<int>(graph.n, 1)};
  const auto remains = [&](Vertex v) { return parts.parent[v] == kNone; };
  std::vector<int> degree(graph.n);
  std::vector<Vertex> leaves;
  for (Vertex v = 0; v < graph.n; ++v) {
    degree[v] = adjacency.degree(v);
    if (degree[v] == 1) leaves.push_back(v);
  }
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    const Vertex leaf = leaves[i];
    for (const Arc arc : adjacency[leaf]) {
      if (!remains(arc.to)) continue;
      parts.parent[leaf] = arc.to;
      parts.children[arc.to].push_back(leaf);
      parts.weight[arc.to] += parts.weight[leaf];
      parts.stripped.push_back(leaf);
      if (--degree[arc.to] == 1) leaves.push_back(arc.to);
    }
  }
  for (Vertex v = 0; v < graph.n; ++v) {
    if (remains(v)) parts.core_vertices.push_back(v);
  }
  for (const Edge edge : graph.edges) {
    if (remains(edge.u) && remains(edge.v)) parts.core.edges.push_back(edge);
  }
  return parts;
}

/// An embedding of the core with the apex, which is vertex n; nothing if these vertices cannot share a face.
std::optional<Rotations> with_apex(Graph core, const std::vector<Vertex>& outside, Random& random) {
  const Vertex apex = core.n++;
  for (const Vertex v : outside) core.edges.push_back({v, apex});
  return random_embedding(core, random);
}

/// The vertices of the heaviest face of some embedding. `chance` is the part of a weight that is left to
/// chance.
std::vector<Vertex> heavy_face(const Stripped& parts, double chance, Random& random) {
  const PlaneMap map(parts.core, random_embedding(parts.core, random).value());
  std::vector<Vertex> best;
  double best_weight = 0;
  for (int face = 0; face < map.faces(); ++face) {
    std::set<Vertex> vertices;
    for (const Dart dart : map.walk(face)) vertices.insert(tail_of(parts.core, dart));
    double weight = 0;
    for (const Vertex v : vertices) weight += parts.weight[v];
    weight *= 1 - chance * uniform(random);
    if (weight <= best_weight) continue;
    best_weight = weight;
    best.assign(vertices.begin(), vertices.end());
  }
  return best;
}

/// The core with an apex on as much weight as a greedy search finds. Each trial is a planarity test, so
/// vertices are tried in batches that double while they fit, and the search ends after a run of misfits.
Rotations greedy_apex(const Stripped& parts, double chance, Random& random) {
  constexpr int kMisfitsInARow = 10;
  std::vector<Vertex> outside = heavy_face(parts, chance, random);
  std::vector<std::pair<double, Vertex>> others;
  for (const Vertex v : parts.core_vertices) {
    if (!std::binary_search(outside.begin(), outside.end(), v))
      others.emplace_back(parts.weight[v] * (1 + uniform(random)), v);
  }
  std::sort(others.rbegin(), others.rend());

  Rotations found = with_apex(parts.core, outside, random).value();
  std::size_t batch = 1;
  int misfits = 0;
  for (std::size_t next = 0; next < others.size() && misfits < kMisfitsInARow;) {
    batch = std::min(batch, others.size() - next);
    std::vector<Vertex> more = outside;
    for (std::size_t i = next; i < next + batch; ++i) more.push_back(others[i].second);
    if (std::optional<Rotations> fitting = with_apex(parts.core, more, random)) {
      found = *std::move(fitting);
      outside = std::move(more);
      next += batch;
      batch *= 2;
      misfits = 0;
    } else if (batch > 1) {
      batch /= 2;
    } else {
      ++next;
      ++misfits;
    }
  }
  return found;
}

/// 0, 1/2, 1/4, 3/4, 1/8, ...: each lies in a largest gap that the earlier ones leave (van der Corput).
double spread_fraction(int index) {
  double fraction = 0;
  for (double digit = 0.5; index > 0; index /= 2, digit /= 2) fraction += index % 2 * digit;
  return fraction;
}

/// The children of v in the order in which they hang. The way up, if there is one, is at fraction 0, and so
/// the heaviest child is opposite it.
std::vector<Vertex> spread_children(const Stripped& parts, Vertex v) {
  std::vector<Vertex> children = parts.children[v];
  std::stable_sort(children.begin(), children.end(),
                   [&](Vertex a, Vertex b) { return parts.weight[a] > parts.weight[b]; });
  const bool is_root_of_all = parts.weight[v] == parts.core.n;
  std::vector<std::pair<double, Vertex>> places;
  places.reserve(children.size());
  for (int i = 0; i < std::ssize(children); ++i)
    places.emplace_back(spread_fraction(is_root_of_all ? i : i + 1), children[i]);
  std::sort(places.begin(), places.end());
  for (std::size_t i = 0; i < places.size(); ++i) children[i] = places[i].second;
  return children;
}

Dart dart_between(const Graph& graph, Vertex tail, Vertex head) {
  Dart dart = 0;
  while (tail_of(graph, dart) != tail || head_of(graph, dart) != head) ++dart;
  return dart;
}

/// Puts the children of each vertex of the core into its roomiest face. `around` has the core's rotations.
void hang_on_core(const Stripped& parts, Edge outer, std::vector<std::vector<Vertex>>& around) {
  constexpr double kRoomOfVertex = 0.5;  // in edges of the face's boundary
  const PlaneMap map(parts.core, to_rotations(around));
  std::vector<double> room(map.faces());
  for (int face = 0; face < map.faces(); ++face) room[face] = static_cast<double>(map.walk(face).size());
  room[map.face(dart_between(parts.core, outer.u, outer.v))] = std::numeric_limits<double>::infinity();
  std::vector<Dart> some_dart(parts.core.n);
  for (Dart dart = 0; dart < map.darts(); ++dart) some_dart[tail_of(parts.core, dart)] = dart;
  for (const Vertex v : parts.core_vertices) {
    Dart corner = some_dart[v];
    for (Dart dart = map.turn(corner); dart != some_dart[v]; dart = map.turn(dart)) {
      if (room[map.face(dart)] > room[map.face(corner)]) corner = dart;
    }
    room[map.face(corner)] -= kRoomOfVertex * (parts.weight[v] - 1);
    const std::vector<Vertex> children = spread_children(parts, v);
    const auto side = std::find(around[v].begin(), around[v].end(), head_of(parts.core, corner));
    around[v].insert(side + 1, children.begin(), children.end());
  }
}

/// Every other level is mirrored, so that a long branch has its twigs on both sides and runs straight.
void hang_branches(const Stripped& parts, std::vector<std::vector<Vertex>>& around) {
  std::vector<bool> is_mirrored(parts.core.n);
  for (auto v = parts.stripped.rbegin(); v != parts.stripped.rend(); ++v) {
    around[*v] = spread_children(parts, *v);
    is_mirrored[*v] = !is_mirrored[parts.parent[*v]];
    if (is_mirrored[*v]) std::reverse(around[*v].begin(), around[*v].end());
    around[*v].push_back(parts.parent[*v]);
  }
}

/// The whole graph, from an embedding of its core with the apex.
OpenEmbedding without_apex(const Graph& graph, const Stripped& parts, const Rotations& core_with_apex) {
  const Vertex apex = graph.n;
  std::vector<std::vector<Vertex>> around(graph.n);
  for (const Vertex v : parts.core_vertices) {
    around[v].assign(core_with_apex[v].begin(), core_with_apex[v].end());
    const auto to_apex = std::find(around[v].begin(), around[v].end(), apex);
    if (to_apex == around[v].end()) continue;
    std::rotate(around[v].begin(), to_apex + 1, around[v].end());
    around[v].pop_back();
  }
  const Vertex outside = core_with_apex[apex][0];
  const Edge outer{outside, around[outside].back()};
  hang_on_core(parts, outer, around);
  hang_branches(parts, around);
  return {to_rotations(around), dart_between(graph, outer.u, outer.v)};
}

/// The length of the outer face, then those of all faces: embeddings that agree in these are mostly alike.
std::vector<std::size_t> face_lengths(const Graph& graph, const OpenEmbedding& embedding) {
  const PlaneMap map(graph, embedding.rotations);
  std::vector<std::size_t> lengths = {map.walk(map.face(embedding.outer)).size()};
  for (const int face : map.longest_faces(map.faces())) lengths.push_back(map.walk(face).size());
  return lengths;
}

}  // namespace

std::vector<OpenEmbedding> open_embeddings(const Graph& graph, int count, Random& random) {
  const Stripped parts = strip_leaves(graph);
  if (parts.core.m() == 0) {
    std::vector<std::vector<Vertex>> around(graph.n);
    around[parts.core_vertices[0]] = spread_children(parts, parts.core_vertices[0]);
    hang_branches(parts, around);
    return {{.rotations = to_rotations(around), .outer = 0}};
  }
  if (const auto outerplanar = with_apex(parts.core, parts.core_vertices, random))
    return {without_apex(graph, parts, *outerplanar)};

  constexpr double kChance = 0.6;
  constexpr int kFewestDraws = 12;
  std::map<std::vector<std::size_t>, OpenEmbedding, std::greater<>> longest_outside_first;
  for (int i = 0; i < std::max(count, kFewestDraws); ++i) {
    const OpenEmbedding embedding =
        without_apex(graph, parts, greedy_apex(parts, i == 0 ? 0 : kChance, random));
    longest_outside_first.try_emplace(face_lengths(graph, embedding), embedding);
  }
  std::vector<OpenEmbedding> embeddings;
  for (auto& [lengths, embedding] : longest_outside_first) {
    if (std::ssize(embeddings) < count) embeddings.push_back(std::move(embedding));
  }
  return embeddings;
}

}  // namespace certidraw::polishing
