// An embedding of a series-parallel graph that nests little.
//
// A series-parallel graph is completed to a 2-tree: an edge, and triangles that each stand on an earlier
// edge, their *base*, with two new edges, their *legs*. An embedding is then a choice of side and order for
// the triangles on each base. Putting those that carry most outermost leaves any part inside O(log n) others.
#include "draw/polish/embeddings.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "graph/series_parallel/two_tree.hpp"

namespace certidraw::polishing {
namespace {

/// The darts round each vertex of a 2-tree, as rings. Dart 2e + i leaves end i of edge e.
class DartRings {
 public:
  explicit DartRings(const TwoTree& tree) : tree_(tree), beside_(2 * tree.edges.size()) {
    beside_[0] = {0, 0};
    beside_[1] = {1, 1};
  }

  /// Puts a triangle on the left (0) or right (1) of its base, inside those that are there already.
  void add(int triangle, int side) {
    for (const int end : {0, 1}) {
      const int leg = TwoTree::leg(triangle, end);
      const int old = 2 * tree_.base[triangle] + end;
      const int way = side ^ end;
      const int far = beside_[old][way];
      beside_[old][way] = beside_[far][1 - way] = 2 * leg + end;
      beside_[2 * leg + end][way] = far;
      beside_[2 * leg + end][1 - way] = old;
      beside_[2 * leg + 1 - end].fill(2 * TwoTree::leg(triangle, 1 - end) + end);
    }
  }

  /// Without the edges that the 2-tree has added to the graph.
  [[nodiscard]] Rotations rotations(const Graph& graph) const {
    const std::vector<EdgeId> real = real_edges(tree_, graph);
    std::vector<int> first(graph.n);
    for (int dart = 0; dart < std::ssize(beside_); ++dart) first[tree_.end(dart / 2, dart % 2)] = dart;
    Rotations plane{{0}, {}};
    for (const int start : first) {
      int dart = start;
      do {
        if (real[dart / 2] != kNone) plane.neighbours.push_back(tree_.end(dart / 2, 1 - dart % 2));
        dart = beside_[dart][0];
      } while (dart != start);
      plane.start.push_back(static_cast<int>(plane.neighbours.size()));
    }
    return plane;
  }

 private:
  const TwoTree& tree_;
  std::vector<std::array<int, 2>> beside_;  // the next dart counter-clockwise, and clockwise
};

/// The triangles by their base, and on each base from the one that carries most to the one that carries
/// least.
std::vector<int> outermost_first(const TwoTree& tree, Random& random) {
  std::vector<int> on_edge(tree.edges.size());
  std::vector<double> weight(tree.triangles());
  for (int t = tree.triangles() - 1; t >= 0; --t) {
    const int size = 1 + on_edge[TwoTree::leg(t, 0)] + on_edge[TwoTree::leg(t, 1)];
    on_edge[tree.base[t]] += size;
    weight[t] = size * (1 + uniform(random));
  }
  std::vector<int> order(tree.triangles());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
    return tree.base[a] != tree.base[b] ? tree.base[a] < tree.base[b] : weight[a] > weight[b];
  });
  return order;
}

}  // namespace

std::optional<Rotations> shallow_embedding(const Graph& graph, Random& random) {
  if (graph.n < 3 || graph.m() > 2 * graph.n - 3) return std::nullopt;
  const Recognised<TwoTree> augmented = augment_to_two_tree(graph);
  if (!std::holds_alternative<TwoTree>(augmented)) return std::nullopt;
  const TwoTree tree = centred(std::get<TwoTree>(augmented));
  DartRings rings(tree);
  // The first edge is free on both sides, and any other on the side away from the triangle that made it.
  std::vector<int> side(tree.triangles());
  int on_first_edge = 0;
  for (const int t : outermost_first(tree, random)) {
    side[t] = tree.base[t] == 0 ? on_first_edge++ % 2 : side[TwoTree::maker(tree.base[t])];
    rings.add(t, side[t]);
  }
  return rings.rotations(graph);
}

}  // namespace certidraw::polishing
