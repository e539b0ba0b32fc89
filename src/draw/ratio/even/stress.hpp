#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "draw/polish/plot.hpp"

namespace certidraw::polishing {

/// How far a connected graph's drawing is from showing its distances: the sum over all pairs of (distance in
/// the plane ÷ distance in the graph − 1)², as in Kamada and Kawai (1989). O(n²) memory, and time for each
/// call.
class Stress {
 public:
  explicit Stress(const Graph& graph);

  /// The edges on a shortest path between two different vertices.
  [[nodiscard]] int hops(Vertex a, Vertex b) const { return hops_[pair_index(a, b)]; }
  [[nodiscard]] int diameter() const {
    return hops_.empty() ? 0 : *std::max_element(hops_.begin(), hops_.end());
  }
  /// `hop` is the length in the plane that one edge of a path should give.
  [[nodiscard]] double value(std::span<const Vec> at, double hop) const;
  /// Gives the value, and adds `weight` times its gradient.
  double add_gradient(std::span<const Vec> at, double hop, double weight, std::span<Vec> gradient) const;
  /// The sum of 1 ÷ distance² to the other vertices: about the second derivative in that vertex's place.
  [[nodiscard]] double stiffness(Vertex v) const { return stiffness_[v]; }
  /// The factor by which to scale the drawing for the least stress.
  [[nodiscard]] double best_scale(std::span<const Vec> at) const;

 private:
  [[nodiscard]] static int pair_index(Vertex a, Vertex b) {
    const auto [low, high] = std::minmax(a, b);
    return high * (high - 1) / 2 + low;
  }
  /// Calls visit(a, b, 1 ÷ their distance in the graph) for all b < a.
  template <typename Visit>
  void for_each_pair(Visit visit) const;

  int n_;
  std::vector<int> hops_;
  std::vector<double> reciprocal_;  // of each number of hops
  std::vector<double> stiffness_;
};

}  // namespace certidraw::polishing
