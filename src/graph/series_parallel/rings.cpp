// Finds the rings of a series-parallel graph of degree at most 3; rings.hpp defines them and their stops.
//
// Within a block, paths of vertices of degree 2 join the *poles*, which have degree 3. Where two paths from
// one pole end at the same other pole, those two are the poles of a P-node (Samee 2008, section 3.1).
// Shrinking it joins the paths on its two sides into one, which may uncover the next P-node. The graph is
// series-parallel exactly if every pole is matched so.
#include "graph/series_parallel/rings.hpp"

#include <algorithm>

#include "graph/connectivity.hpp"
#include "graph/k_trees.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

/// Sets `leave` at the vertices with two edges in a block, and gives those with three.
std::vector<Vertex> pass_through_paths(const Graph& graph, Rings& rings) {
  const Blocks blocks = biconnected_blocks(Adjacency(graph));
  std::vector<bool> is_bridge(graph.m());
  for (int b = 0; b < blocks.size(); ++b) is_bridge[blocks[b][0]] = blocks[b].size() == 1;
  std::vector<Vertex> poles;
  for (Vertex v = 0; v < graph.n; ++v) {
    std::array<End, 3> inner = {};
    int count = 0;
    for (const End end : rings.ends[v]) {
      if (end != kNone && !is_bridge[end / 2]) inner[count++] = end;
    }
    if (count == 3) poles.push_back(v);
    if (count != 2) continue;
    rings.leave[inner[0]] = inner[1];
    rings.leave[inner[1]] = inner[0];
  }
  return poles;
}

/// Shrinks one P-node after another into the path around it. False if some poles stay unmatched.
bool match_poles(std::vector<Vertex> open, Rings& rings) {
  std::vector<End> far(rings.leave.size());  // the other end of the path that starts here
  for (const Vertex v : open) {
    for (const End start : rings.ends[v]) {
      far[start] = Rings::opposite(start);
      while (rings.leave[far[start]] != kNone) far[start] = rings.next(far[start]);
    }
  }
  const auto pair_off = [&](End a, End b) {
    rings.leave[a] = b;
    rings.leave[b] = a;
  };
  std::size_t unmatched = open.size();
  while (!open.empty()) {
    const std::array<End, 3> ends = rings.ends[open.back()];
    open.pop_back();
    // Try each end as the one by which the path round a P-node arrives; the other two are its branches.
    for (const End before : ends) {
      const auto [a, b] = rings.others(before);
      if (rings.leave[before] != kNone || rings.vertex[far[a]] != rings.vertex[far[b]]) continue;
      const auto [c, d] = rings.others(far[a]);
      const End after = c == far[b] ? d : c;
      pair_off(a, far[a]);
      pair_off(b, far[b]);
      pair_off(before, after);
      unmatched -= 2;
      if (far[before] == after) continue;
      // The paths before and after the P-node become one.
      far[far[before]] = far[after];
      far[far[after]] = far[before];
      open.push_back(rings.vertex[far[before]]);
    }
  }
  return unmatched == 0;
}

}  // namespace

std::array<End, 2> Rings::others(End end) const {
  const std::array<End, 3>& all = ends[vertex[end]];
  return {all[all[0] == end ? 1 : 0], all[all[2] == end ? 1 : 2]};
}

std::vector<End> Rings::ring(End first) const {
  std::vector<End> stops = {first};
  for (End stop = next(first); stop != first; stop = next(stop)) stops.push_back(stop);
  return stops;
}

std::vector<End> Rings::branch(End start) const {
  std::vector<End> stops;
  for (End stop = opposite(start); stop != leave[start]; stop = next(stop)) stops.push_back(stop);
  return stops;
}

Recognised<Rings> recognise_rings(const Graph& graph) {
  if (auto high = refuse_degree_above(graph, 3)) return std::move(*high);
  Rings rings{.leave = std::vector<End>(2 * graph.edges.size(), kNone),
              .ends = std::vector<std::array<End, 3>>(graph.n, {kNone, kNone, kNone})};
  for (const auto [u, v] : graph.edges) {
    for (const Vertex w : {u, v}) {
      *std::find(rings.ends[w].begin(), rings.ends[w].end(), kNone) = static_cast<End>(rings.vertex.size());
      rings.vertex.push_back(w);
    }
  }
  if (!match_poles(pass_through_paths(graph, rings), rings)) return find_k4(graph).value();
  return rings;
}

}  // namespace certidraw
