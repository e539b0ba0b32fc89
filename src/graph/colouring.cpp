// Five-colours a planar graph by removing a vertex of least degree, which is at most 5, and colouring the
// rest.
//
// A vertex of degree 5 has two neighbours that are not adjacent, since K5 is not planar. Merging them keeps
// the graph planar and gives them one colour, so that one is left for the vertex (as in Chiba, Nishizeki and
// Saito 1981).
#include "graph/colouring.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>
#include <unordered_set>

#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

class FiveColouring {
 public:
  explicit FiveColouring(const Adjacency& adjacency)
      : neighbours_(adjacency.n()),
        degree_(adjacency.n()),
        is_gone_(adjacency.n()),
        merged_into_(adjacency.n(), kNone) {
    for (Vertex v = 0; v < adjacency.n(); ++v) {
      neighbours_[v].reserve(adjacency.degree(v));
      for (const Arc arc : adjacency[v]) neighbours_[v].push_back(arc.to);
      change_degree(v, adjacency.degree(v));
    }
  }

  std::vector<int> run() && {
    while (gone_.size() < neighbours_.size()) {
      const Vertex v = least_degree();
      remove(v);
      if (neighbours_[v].size() == kMostDegree) merge_two_of(neighbours_[v]);
    }
    std::vector<int> colours(neighbours_.size());
    for (auto v = gone_.rbegin(); v != gone_.rend(); ++v) {
      if (merged_into_[*v] != kNone) {
        colours[*v] = colours[merged_into_[*v]];
        continue;
      }
      unsigned taken = 0;
      for (const Vertex w : neighbours_[*v]) taken |= 1U << colours[w];
      colours[*v] = std::countr_one(taken);
    }
    return colours;
  }

 private:
  static constexpr int kMostDegree = 5;

  static std::int64_t key(Vertex a, Vertex b) {
    return (std::int64_t{std::min(a, b)} << 32) + std::max(a, b);
  }

  void change_degree(Vertex v, int change) {
    degree_[v] += change;
    if (degree_[v] <= kMostDegree) by_degree_[degree_[v]].push_back(v);
  }

  Vertex least_degree() {
    for (int degree = 0; degree <= kMostDegree; ++degree) {
      for (std::vector<Vertex>& waiting = by_degree_[degree]; !waiting.empty(); waiting.pop_back()) {
        if (!is_gone_[waiting.back()] && degree_[waiting.back()] == degree) return waiting.back();
      }
    }
    throw std::logic_error("a graph to be coloured is not planar");
  }

  /// Its list keeps the neighbours that it has at this moment.
  void remove(Vertex v) {
    is_gone_[v] = true;
    gone_.push_back(v);
    std::erase_if(neighbours_[v], [&](Vertex w) { return is_gone_[w]; });
    for (const Vertex w : neighbours_[v]) change_degree(w, -1);
  }

  void merge_two_of(const std::vector<Vertex>& five) {
    if (edges_.empty()) list_edges();
    for (const Vertex a : five) {
      for (const Vertex b : five) {
        if (a == b || degree_[a] < degree_[b] || edges_.contains(key(a, b))) continue;
        remove(b);
        merged_into_[b] = a;
        for (const Vertex w : neighbours_[b]) {
          if (!edges_.insert(key(a, w)).second) continue;
          neighbours_[a].push_back(w);
          neighbours_[w].push_back(a);
          change_degree(a, 1);
          change_degree(w, 1);
        }
        return;
      }
    }
  }

  /// Most graphs never need it.
  void list_edges() {
    for (Vertex v = 0; v < std::ssize(neighbours_); ++v) {
      if (is_gone_[v]) continue;
      for (const Vertex w : neighbours_[v]) {
        if (v < w && !is_gone_[w]) edges_.insert(key(v, w));
      }
    }
  }

  std::vector<std::vector<Vertex>> neighbours_;
  std::vector<int> degree_;
  std::vector<bool> is_gone_;
  std::vector<Vertex> merged_into_;
  std::vector<Vertex> gone_;                                    // in that order
  std::array<std::vector<Vertex>, kMostDegree + 1> by_degree_;  // with entries that are out of date
  std::unordered_set<std::int64_t> edges_;
};

}  // namespace

std::vector<int> colour_planar(const Graph& graph) {
  const Adjacency adjacency(graph);
  std::vector<int> parity = breadth_first(adjacency).depth;
  for (int& depth : parity) depth %= 2;
  const auto is_proper = [&](Edge edge) { return parity[edge.u] != parity[edge.v]; };
  if (std::all_of(graph.edges.begin(), graph.edges.end(), is_proper)) return parity;
  return FiveColouring(adjacency).run();
}

}  // namespace certidraw
