// Triangulates a plane graph. The components are joined in a row, and then each face loses one corner after
// another to a new edge between the corner's two neighbours.
#include "graph/triangulate.hpp"

#include <bit>
#include <cstdint>

#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// A set of edges in one flat table, with linear probing: a look-up costs one cache miss, and an edge no
/// allocation.
class EdgeTable {
 public:
  explicit EdgeTable(std::size_t most_edges)
      : slots_(std::bit_ceil(most_edges + most_edges / 4 + 2), kFree) {}

  /// False if it was there already.
  bool insert(Edge edge) {
    constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
    const auto [low, high] = edge.sorted();
    const std::uint64_t key = static_cast<std::uint64_t>(low) << 32 | static_cast<std::uint64_t>(high);
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = key * kGoldenRatio >> std::countl_zero(std::uint64_t{mask});
    for (; slots_[at] != kFree; at = (at + 1) & mask) {
      if (slots_[at] == key) return false;
    }
    slots_[at] = key;
    return true;
  }

 private:
  static constexpr std::uint64_t kFree = 0;  // the key of a loop
  std::vector<std::uint64_t> slots_;
};

/// A plane graph that takes new edges. Darts 2e and 2e + 1 are the two directions of edge e.
class PlaneGraph {
 public:
  explicit PlaneGraph(const Rotations& plane)
      : graph_{static_cast<int>(plane.start.size()) - 1}, any_(graph_.n, kNone), joined_(3 * any_.size()) {
    graph_.edges.reserve(3 * any_.size());
    turn_.reserve(6 * any_.size());
    for (Vertex v = 0; v < graph_.n; ++v) {
      for (const Vertex w : plane[v]) {
        if (v < w) new_edge(v, w);
      }
    }
    const Adjacency adjacency(graph_);
    std::vector<int> dart_to(graph_.n);
    for (Vertex v = 0; v < graph_.n; ++v) {
      for (const auto [w, edge] : adjacency[v]) dart_to[w] = 2 * edge + (v < w ? 0 : 1);
      for (const Vertex w : plane[v]) link_after(any_[v], dart_to[w]);
    }
    const std::vector<Vertex> roots = breadth_first(adjacency).roots;
    for (std::size_t i = 1; i < roots.size(); ++i) {
      const int dart = new_edge(roots[i - 1], roots[i]);
      link_after(any_[roots[i - 1]], dart);
      link_after(any_[roots[i]], dart ^ 1);
    }
    for (const Edge edge : graph_.edges) joined_.insert(edge);
  }

  /// Cuts corners off each face. Of any few corners in a row one can be cut, since two chords that
  /// exist already outside the face cannot cross.
  void cut_corners() {
    for (int start = 0; start < 2 * graph_.m(); ++start) {
      for (int before = start; along(along(along(before))) != before;) {
        const int first = along(before);
        const int second = along(first);
        const Edge chord{tail(first), tail(second ^ 1)};
        if (chord.u == chord.v || !joined_.insert(chord)) {
          before = first;
          continue;
        }
        const int dart = new_edge(chord.u, chord.v);
        link_after(before ^ 1, dart);
        link_after(second ^ 1, dart ^ 1);
        before = dart;
      }
    }
  }

  [[nodiscard]] Rotations rotations() const {
    Rotations result{{0}, {}};
    for (const int first : any_) {
      int dart = first;
      do {
        result.neighbours.push_back(tail(dart ^ 1));
        dart = turn_[dart];
      } while (dart != first);
      result.start.push_back(static_cast<int>(result.neighbours.size()));
    }
    return result;
  }

 private:
  [[nodiscard]] Vertex tail(int dart) const {
    return dart % 2 == 0 ? graph_.edges[dart / 2].u : graph_.edges[dart / 2].v;
  }
  /// The next dart of the same face.
  [[nodiscard]] int along(int dart) const { return turn_[dart ^ 1]; }

  int new_edge(Vertex u, Vertex v) {
    graph_.edges.push_back({u, v});
    turn_.resize(turn_.size() + 2);
    return 2 * graph_.m() - 2;
  }

  void link_after(int earlier, int dart) {
    turn_[dart] = dart;
    if (earlier != kNone) std::swap(turn_[earlier], turn_[dart]);
    any_[tail(dart)] = dart;
  }

  Graph graph_;
  std::vector<int> any_;   // a dart out of each vertex
  std::vector<int> turn_;  // the next dart round the same vertex
  EdgeTable joined_;
};

}  // namespace

Rotations triangulate(const Rotations& plane) {
  PlaneGraph graph(plane);
  graph.cut_corners();
  return graph.rotations();
}

}  // namespace certidraw
