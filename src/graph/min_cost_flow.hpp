#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace certidraw {

/// A flow of least cost that meets the nodes' supplies. After `solve`, supplies can be changed and `solve`
/// called again, which then only moves the difference.
class MinCostFlow {
 public:
  static constexpr int kUnbounded = std::numeric_limits<int>::max();

  explicit MinCostFlow(int nodes) : first_arc_(nodes, kNoArc), excess_(nodes), potential_(nodes) {}

  /// Gives the arc's index. The cost is not negative. All arcs come before the first `solve`.
  int add_arc(int from, int to, std::int64_t cost, int capacity = kUnbounded);
  /// A negative amount is a demand.
  void add_supply(int node, int amount) { excess_[node] += amount; }

  /// The supplies add up to 0. Throws std::logic_error if they cannot be met. O(m log n) for each distinct
  /// cost of an augmenting path, and a maximum flow.
  void solve();

  [[nodiscard]] int flow(int arc) const { return arcs_[arc ^ 1].room; }
  [[nodiscard]] std::int64_t cost() const { return cost_; }
  /// The dual solution: no arc with room costs less than its head's potential minus its tail's.
  [[nodiscard]] std::int64_t potential(int node) const { return potential_[node]; }

 private:
  static constexpr int kNoArc = -1;

  /// Arcs come in pairs, and the room of each is the flow of the other.
  struct Residual {
    int to;
    int next;  // out of the same node
    int room;
    std::int64_t cost;
  };

  [[nodiscard]] int tail(int arc) const { return arcs_[arc ^ 1].to; }
  [[nodiscard]] std::int64_t reduced_cost(int arc) const {
    return arcs_[arc].cost + potential_[tail(arc)] - potential_[arcs_[arc].to];
  }
  [[nodiscard]] bool is_tight(int arc) const { return arcs_[arc].room > 0 && reduced_cost(arc) == 0; }
  [[nodiscard]] std::vector<int> sources() const;
  void raise_potentials();
  bool push_blocking_flow();
  void push_along(int source, const std::vector<int>& path);

  std::vector<Residual> arcs_;
  std::vector<int> first_arc_;
  std::vector<int> excess_;
  std::vector<std::int64_t> potential_;
  std::int64_t cost_ = 0;
};

}  // namespace certidraw
