// The primal-dual method of Ford and Fulkerson (Ahuja, Magnanti and Orlin 1993).
//
// Each node has a *potential*, and an arc's *reduced cost* is its cost less the rise in potential along it.
// No arc with room has a negative one, so the flow is always the cheapest for what it has moved so far.
// Dijkstra's algorithm raises the potentials until all shortest paths from the *sources*, the nodes with
// excess, are *tight*: of reduced cost 0. Dinitz's algorithm then pushes all that it can along tight arcs.
#include "graph/min_cost_flow.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <stdexcept>
#include <utility>

namespace certidraw {

int MinCostFlow::add_arc(int from, int to, std::int64_t cost, int capacity) {
  const int arc = static_cast<int>(arcs_.size());
  arcs_.push_back({.to = to, .next = std::exchange(first_arc_[from], arc), .room = capacity, .cost = cost});
  arcs_.push_back({.to = from, .next = std::exchange(first_arc_[to], arc + 1), .room = 0, .cost = -cost});
  return arc;
}

std::vector<int> MinCostFlow::sources() const {
  std::vector<int> nodes;
  for (int node = 0; node < std::ssize(excess_); ++node) {
    if (excess_[node] > 0) nodes.push_back(node);
  }
  return nodes;
}

void MinCostFlow::raise_potentials() {
  constexpr std::int64_t kUnreached = std::numeric_limits<std::int64_t>::max();
  using Entry = std::pair<std::int64_t, int>;
  std::vector<std::int64_t> distance(excess_.size(), kUnreached);
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const int node : sources()) {
    distance[node] = 0;
    queue.emplace(0, node);
  }
  std::int64_t farthest = 0;
  while (!queue.empty()) {
    const auto [so_far, node] = queue.top();
    queue.pop();
    if (so_far > distance[node]) continue;
    farthest = so_far;
    for (int arc = first_arc_[node]; arc != kNoArc; arc = arcs_[arc].next) {
      const int to = arcs_[arc].to;
      if (arcs_[arc].room == 0 || so_far + reduced_cost(arc) >= distance[to]) continue;
      distance[to] = so_far + reduced_cost(arc);
      queue.emplace(distance[to], to);
    }
  }
  for (std::size_t node = 0; node < distance.size(); ++node)
    potential_[node] += std::min(distance[node], farthest);
}

void MinCostFlow::push_along(int source, const std::vector<int>& path) {
  const int sink = arcs_[path.back()].to;
  int amount = std::min(excess_[source], -excess_[sink]);
  for (const int arc : path) amount = std::min(amount, arcs_[arc].room);
  for (const int arc : path) {
    arcs_[arc].room -= amount;
    arcs_[arc ^ 1].room += amount;
    cost_ += amount * arcs_[arc].cost;
  }
  excess_[source] -= amount;
  excess_[sink] += amount;
}

/// One phase of Dinitz's algorithm, to demands at any depth. False if no tight path leads to one.
bool MinCostFlow::push_blocking_flow() {
  constexpr int kUnseen = -1;
  const std::vector<int> starts = sources();
  std::vector<int> level(excess_.size(), kUnseen);
  for (const int node : starts) level[node] = 0;
  std::vector<int> reached = starts;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (int arc = first_arc_[reached[i]]; arc != kNoArc; arc = arcs_[arc].next) {
      if (level[arcs_[arc].to] != kUnseen || !is_tight(arc)) continue;
      level[arcs_[arc].to] = level[reached[i]] + 1;
      reached.push_back(arcs_[arc].to);
    }
  }

  bool has_pushed = false;
  std::vector<int> untried = first_arc_;
  std::vector<int> path;
  for (const int source : starts) {
    while (excess_[source] > 0 && untried[source] != kNoArc) {
      const int node = path.empty() ? source : arcs_[path.back()].to;
      int& arc = untried[node];
      if (excess_[node] < 0) {
        push_along(source, path);
        has_pushed = true;
        path.clear();
      } else if (arc == kNoArc) {  // a dead end
        untried[tail(path.back())] = arcs_[path.back()].next;
        path.pop_back();
      } else if (level[arcs_[arc].to] == level[node] + 1 && is_tight(arc)) {
        path.push_back(arc);
      } else {
        arc = arcs_[arc].next;
      }
    }
  }
  return has_pushed;
}

void MinCostFlow::solve() {
  while (!sources().empty()) {
    raise_potentials();
    if (!push_blocking_flow()) throw std::logic_error("a flow's supplies cannot be met");
    while (push_blocking_flow()) continue;
  }
}

}  // namespace certidraw
