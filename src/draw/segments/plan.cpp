// Cuts a series-parallel graph of degree at most 3 into the parts that sp_segments.cpp draws, from the top
// down.
//
// A block's *entry* is the vertex at which the bridge from its parent arrives. Its *root ring* is the S-node
// that becomes its outer triangle, where each tip costs a corner unless a peak stands there (Samee 2008,
// Theorem 3.2.2).
#include "draw/segments/plan.hpp"

#include <algorithm>

#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// Searches a block breadth first from the ring of `start`. If no ring has three stops that are not plain,
/// gives `start` for a block with an entry, and otherwise a branch of a P-node that has only plain stops.
End choose_root_ring(const Rings& rings, End start, bool has_entry) {
  End fallback = start;
  std::vector<End> queue = {start};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const std::vector<End> stops = rings.ring(queue[i]);
    if (std::count_if(stops.begin(), stops.end(), [&](End stop) { return !rings.is_plain(stop); }) >= 3)
      return queue[i];
    if (!has_entry && stops.size() > 1) fallback = queue[i];
    for (const End stop : stops) {
      if (!rings.is_parallel(stop) || (i > 0 && stop == queue[i])) continue;
      for (const End branch : rings.others(stop)) queue.push_back(rings.leave[branch]);
    }
  }
  return fallback;
}

/// For each component, an end of the bridge that splits it most evenly; failing that, any end; or kNone.
std::vector<End> central_ends(const Graph& graph, const Rings& rings) {
  const SearchForest forest = breadth_first(Adjacency(graph));
  std::vector<int> size(graph.n, 1);
  for (auto v = forest.order.rbegin(); v != forest.order.rend(); ++v) {
    if (forest.parent[*v].to != kNone) size[forest.parent[*v].to] += size[*v];
  }
  std::vector<End> central(forest.roots.size(), kNone);
  std::vector<int> balance(forest.roots.size(), -1);
  for (Vertex v = 0; v < graph.n; ++v) {
    if (forest.parent[v].to == kNone) continue;
    const End end = 2 * forest.parent[v].edge;
    const int c = forest.component[v];
    const int smaller = rings.is_bridge(end) ? std::min(size[v], size[forest.roots[c]] - size[v]) : 0;
    if (smaller <= balance[c]) continue;
    balance[c] = smaller;
    central[c] = end;
  }
  return central;
}

}  // namespace

SegmentPlan plan_segments(const Graph& graph, const Rings& rings) {
  SegmentPlan plan;
  std::vector<Part>& parts = plan.parts;
  std::vector<bool> entered(rings.leave.size());
  // Adds what lies beyond a bridge, and gives its index.
  const auto hang = [&](End entry) {
    const End onward = rings.others(entry)[0];
    entered[entry] = true;
    parts.push_back(onward == kNone || rings.is_bridge(onward)
                        ? Part{Part::Kind::fork, entry}
                        : Part{Part::Kind::block, entry, choose_root_ring(rings, onward, true)});
    return static_cast<int>(parts.size()) - 1;
  };
  const auto add_stops = [&](const std::vector<End>& stops) {
    for (const End stop : stops) {
      if (rings.is_parallel(stop)) {
        parts.push_back({Part::Kind::mountain, stop});
      } else if (!rings.is_plain(stop) && !entered[rings.bridge(stop)]) {
        hang(rings.bridge(stop) ^ 1);
      }
    }
  };

  for (const End end : central_ends(graph, rings)) {
    if (end == kNone) continue;
    if (rings.is_bridge(end)) {
      plan.components.push_back({hang(end), hang(end ^ 1)});
    } else {
      plan.components.push_back({static_cast<int>(parts.size()), kNone});
      parts.push_back({Part::Kind::block, kNone, choose_root_ring(rings, end, false)});
    }
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Part part = parts[i];
    if (part.kind == Part::Kind::block) {
      add_stops(rings.ring(part.root));
      continue;
    }
    for (const End end : rings.others(part.entry)) {
      if (part.kind == Part::Kind::mountain) {
        add_stops(rings.branch(end));
      } else if (end != kNone) {
        hang(end ^ 1);
      }
    }
  }
  return plan;
}

}  // namespace certidraw
