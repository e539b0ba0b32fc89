// Finds the rings of a planar graph of degree at most 3 from its faces.
//
// Cuts are cycles of the dual graph. So an edge is a bridge if it has the same face on both sides, and two
// edges form a cut if they lie between the same two faces. All the edges between two faces make up one ring,
// and follow each other on it as they do on either face.
#include "graph/embedded/plane_rings.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"
#include "graph/k_trees.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

/// All but `leave`.
Rings embedded_ends(const Graph& graph, const Rotations& plane) {
  Rings rings{.ends = std::vector<std::array<End, 3>>(graph.n, {kNone, kNone, kNone})};
  for (const auto [u, v] : graph.edges) {
    for (const auto& [at, to] : {std::pair(u, v), std::pair(v, u)}) {
      const auto around = plane[at];
      rings.ends[at][std::find(around.begin(), around.end(), to) - around.begin()] =
          static_cast<End>(rings.vertex.size());
      rings.vertex.push_back(at);
    }
  }
  return rings;
}

}  // namespace

End turn(const Rings& rings, End end) {
  const std::array<End, 3>& all = rings.ends[rings.vertex[end]];
  const End following = all[0] == end ? all[1] : all[1] == end ? all[2] : kNone;
  return following == kNone ? all[0] : following;
}

Recognised<Rings> recognise_plane_rings(const Graph& graph) {
  if (auto high = refuse_degree_above(graph, 3)) return std::move(*high);
  const Recognised<Rotations> plane = recognise_planar(graph);
  if (const auto* kuratowski = std::get_if<Witness>(&plane)) return *kuratowski;
  Rings rings = embedded_ends(graph, std::get<Rotations>(plane));

  // An end also stands for the walk that sets out by it, and a face is named by its first end.
  const int end_count = 2 * graph.m();
  std::vector<End> face(end_count, kNone);
  for (End first = 0; first < end_count; ++first) {
    for (End end = first; face[end] == kNone; end = turn(rings, end ^ 1)) face[end] = first;
  }
  rings.leave.assign(end_count, kNone);
  std::vector<End> latest(end_count);  // on the present face, the last edge that had this one beyond it
  for (End first = 0; first < end_count; ++first) {
    if (face[first] != first) continue;
    // A ring closes on itself, so the first lap only finds its last edge.
    for (const bool is_second_lap : {false, true}) {
      End end = first;
      do {
        const End beyond = face[end ^ 1];
        if (is_second_lap && beyond != first) rings.leave[latest[beyond] ^ 1] = end;
        latest[beyond] = end;
        end = turn(rings, end ^ 1);
      } while (end != first);
    }
  }
  return rings;
}

}  // namespace certidraw
