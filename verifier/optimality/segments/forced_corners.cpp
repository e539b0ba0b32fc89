// Lower bounds on the corners of a planar straight-line drawing; docs/proofs/segments.md has the proofs.
//
// A *corner* is a pair of edges that could run straight through a vertex, and does not. Bridges never force
// one, so the graph is cut at its bridges into *cores*, and their bounds add up. A core needs corners on its
// convex hull, and on cycles of paths of degree 2. If it is series-parallel and of degree at most 3, the
// exact number comes from shrinking its parallel parts one by one (Samee 2008, Theorem 3.2.2). There a
// *thread* is a path between two branching vertices, its *poles*, and a *stop* is a place where a thread can
// turn at no cost.

#include "optimality/segments/forced_corners.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

namespace certidraw {
namespace {

/// A connected graph without its bridges falls into *cores*. Edge e has the ends 2e, at u, and 2e + 1, at v.
class Cores {
 public:
  explicit Cores(const Graph& graph) : graph_(graph), ends_(graph.n), degree_(graph.n), leader_(graph.n) {
    for (int end = 0; end < 2 * graph.m(); ++end) ends_[vertex(end)].push_back(end);
    for (Vertex v = 0; v < graph.n; ++v) degree_[v] = static_cast<int>(ends_[v].size());
    shrink_cycles();
    members_.resize(graph.n);
    for (Vertex v = 0; v < graph.n; ++v) {
      std::erase_if(ends_[v], [&](int end) { return leader(vertex(end ^ 1)) != leader(v); });
      if (!ends_[v].empty()) members_[leader(v)].push_back(v);
    }
    std::erase_if(members_, [](const std::vector<Vertex>& core) { return core.empty(); });
  }

  /// The cores with a cycle.
  [[nodiscard]] const std::vector<std::vector<Vertex>>& all() const { return members_; }
  [[nodiscard]] Vertex vertex(int end) const {
    return end % 2 == 0 ? graph_.edges[end / 2].u : graph_.edges[end / 2].v;
  }
  /// Those within v's core.
  [[nodiscard]] const std::vector<int>& ends(Vertex v) const { return ends_[v]; }
  [[nodiscard]] int degree(Vertex v) const { return degree_[v]; }
  [[nodiscard]] int bridges(Vertex v) const { return degree_[v] - static_cast<int>(ends_[v].size()); }
  /// Having come by `end` to a vertex with two edges in its core, the end by which one comes to the next.
  [[nodiscard]] int onward(int end) const {
    return (ends_[vertex(end)][0] + ends_[vertex(end)][1] - end) ^ 1;
  }

 private:
  Vertex leader(Vertex v) {
    while (leader_[v] != v) v = leader_[v] = leader_[leader_[v]];
    return v;
  }

  /// Every edge outside a spanning tree merges the path between its ends.
  void shrink_cycles() {
    std::vector<int> upward(graph_.n, kNone);  // the end at v of the edge to its parent
    std::vector<int> depth(graph_.n, kNone);
    std::vector<Vertex> queue = {0};
    depth[0] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const int end : ends_[queue[i]]) {
        const Vertex w = vertex(end ^ 1);
        if (depth[w] != kNone) continue;
        depth[w] = depth[queue[i]] + 1;
        upward[w] = end ^ 1;
        queue.push_back(w);
      }
    }
    std::iota(leader_.begin(), leader_.end(), 0);
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      auto [u, v] = graph_.edges[e];
      if (upward[u] == 2 * e || upward[v] == 2 * e + 1) continue;
      for (u = leader(u), v = leader(v); u != v; u = leader(u)) {
        if (depth[u] < depth[v]) std::swap(u, v);
        leader_[u] = vertex(upward[u] ^ 1);
      }
    }
  }

  const Graph& graph_;
  std::vector<std::vector<int>> ends_;
  std::vector<int> degree_;
  std::vector<Vertex> leader_;
  std::vector<std::vector<Vertex>> members_;
};

std::int64_t three_least(std::vector<int> costs) {
  std::partial_sort(costs.begin(), costs.begin() + 3, costs.end());
  return std::int64_t{costs[0]} + costs[1] + costs[2];
}

/// A core's convex hull has three vertices, at which every straight pair needs a bridge.
std::int64_t hull_corners(const Cores& cores, const std::vector<Vertex>& core) {
  std::vector<int> costs;
  costs.reserve(core.size());
  for (const Vertex v : core) costs.push_back(std::max(0, cores.degree(v) / 2 - cores.bridges(v)));
  return three_least(std::move(costs));
}

/// Of the paths of degree 2 between two vertices, only one is straight. A closed one turns twice on its way.
std::int64_t cycle_corners(const Cores& cores, const std::vector<Vertex>& core) {
  std::int64_t corners = 0;
  for (const Vertex v : core) {
    if (cores.degree(v) == 2) continue;
    std::vector<Vertex> targets;
    for (const int start : cores.ends(v)) {
      int end = start ^ 1;
      while (cores.degree(cores.vertex(end)) == 2) end = cores.onward(end);
      if (cores.vertex(end) == v) ++corners;
      if (cores.vertex(end) > v) targets.push_back(cores.vertex(end));
    }
    std::sort(targets.begin(), targets.end());
    corners += targets.end() - std::unique(targets.begin(), targets.end());
  }
  return corners;
}

/// A path between two vertices with three edges in the core, seen from one of its ends.
struct Thread {
  int far_end = kNone;
  int stops = 0;  ///< bridges on it, and parallel parts that have shrunk into it
};

/// Samee 2008, Theorem 3.2.2, extended to cores with bridges: a corner for each cycle of two threads without
/// a stop, and one more unless some thread has two stops. Nothing if the core is not series-parallel of
/// degree at most 3. `threads` is working space, by end.
std::optional<std::int64_t> series_parallel_corners(const Cores& cores, const std::vector<Vertex>& core,
                                                    std::vector<Thread>& threads) {
  std::vector<Vertex> open;
  int bridges = 0;
  for (const Vertex v : core) {
    if (cores.degree(v) > 3) return std::nullopt;
    if (cores.ends(v).size() == 3) open.push_back(v);
    bridges += cores.bridges(v);
  }
  if (open.empty()) return std::max(0, 3 - bridges);
  for (const Vertex v : open) {
    for (const int start : cores.ends(v)) {
      Thread& thread = threads[start] = {start ^ 1};
      for (; cores.ends(cores.vertex(thread.far_end)).size() == 2;
           thread.far_end = cores.onward(thread.far_end)) {
        thread.stops += cores.bridges(cores.vertex(thread.far_end));
      }
    }
  }

  std::int64_t bare_cycles = 0;
  bool branches = false;
  while (!open.empty()) {
    const std::vector<int>& ends = cores.ends(open.back());
    open.pop_back();
    for (int i = 0; i < 3 && threads[ends[0]].far_end != kNone; ++i) {
      const Thread a = threads[ends[i]];
      const Thread b = threads[ends[(i + 1) % 3]];
      const Thread before = threads[ends[(i + 2) % 3]];
      const Vertex pole = cores.vertex(a.far_end);
      if (cores.vertex(b.far_end) != pole) continue;
      branches = branches || a.stops >= 2 || b.stops >= 2;
      if (cores.vertex(before.far_end) == pole) {
        // Three threads are all that is left. If they have no stop at all, the hull needs three corners.
        const int bare = (a.stops == 0 ? 1 : 0) + (b.stops == 0 ? 1 : 0) + (before.stops == 0 ? 1 : 0);
        return bare_cycles + std::max(0, bare - 1) + (branches || before.stops >= 2 ? 0 : 1);
      }
      if (a.stops + b.stops == 0) ++bare_cycles;
      const std::vector<int>& at_pole = cores.ends(pole);
      const Thread after = threads[*std::find_if(
          at_pole.begin(), at_pole.end(), [&](int end) { return end != a.far_end && end != b.far_end; })];
      threads[before.far_end] = {after.far_end, before.stops + 1 + after.stops};
      threads[after.far_end] = {before.far_end, before.stops + 1 + after.stops};
      threads[ends[0]] = threads[at_pole[0]] = {};  // marks both poles as gone
      open.push_back(cores.vertex(before.far_end));
    }
  }
  return std::nullopt;
}

}  // namespace

ForcedCorners forced_corners(const Graph& graph) {
  if (graph.m() < graph.n) return {0, true, "a segment ends at each odd vertex"};
  const Cores cores(graph);
  std::vector<int> pairs(graph.n);
  bool is_covered = true;
  for (Vertex v = 0; v < graph.n; ++v) {
    pairs[v] = cores.degree(v) / 2;
    is_covered = is_covered && cores.degree(v) <= 3;
  }
  std::int64_t counted = 0;
  std::int64_t corners = 0;
  std::vector<Thread> threads(2 * graph.edges.size());
  for (const std::vector<Vertex>& core : cores.all()) {
    const std::int64_t count = std::max(hull_corners(cores, core), cycle_corners(cores, core));
    const std::optional<std::int64_t> exact = series_parallel_corners(cores, core, threads);
    counted += count;
    corners += exact.value_or(count);
    is_covered = is_covered && exact;
  }
  counted = std::max(counted, three_least(std::move(pairs)));  // the hull of the whole drawing
  if (counted >= corners)
    return {counted, is_covered, "odd vertices, and the corners that cycles and the hull force"};
  const bool is_biconnected = std::ssize(cores.all().front()) == graph.n;
  return {corners, is_covered,
          is_biconnected ? "Samee 2008, Theorem 3.2.2"
                         : "Samee 2008, Theorem 3.2.2, extended to blocks with bridges"};
}

}  // namespace certidraw
