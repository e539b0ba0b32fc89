// Counts the corners of a planar graph of degree at most 3 for every choice of the outer face, and takes the
// best. docs/proofs/segments.md shows that no drawing has fewer.
//
// A *bead* is a piece seen from a ring: a stop with two terminals. A *peak* is a stop that is not plain, so a
// bead or a vertex with a bridge. Every block and every bead is drawn as a triangle, and a tip of it costs a
// corner unless a peak stands there.
//
// - A bead has its terminals at two tips. It pays for the third unless one of the two faces at its own edge
//   has another edge that carries a peak.
// - A block has three tips to fill. A *fork* is a ring with three peaks, or a face with three edges that
//   carry one. The block pays nothing if a fork is reached from its entry along such faces, and otherwise for
//   each peak that the entry's ring lacks of three.
#include "draw/segments/corner_plan.hpp"

namespace certidraw::subcubic {

CornerPlan::CornerPlan(const Rings& rings)
    : rings_(rings),
      ring_of_(rings.leave.size(), kNone),
      face_of_(rings.leave.size(), kNone),
      way_(rings.leave.size(), kNone),
      leads_to_entry_(rings.leave.size()) {
  find_rings_and_faces();
  find_ways_to_forks();
}

void CornerPlan::find_rings_and_faces() {
  const int end_count = static_cast<int>(rings_.leave.size());
  for (End first = 0; first < end_count; ++first) {
    if (rings_.is_bridge(first) || ring_of_[first] != kNone) continue;
    Ring found;
    for (End stop = first; ring_of_[stop] == kNone; stop = rings_.next(stop)) {
      ring_of_[stop] = ring_of_[rings_.leave[stop]] = static_cast<int>(ring_data_.size());
      found.peaks += rings_.is_plain(stop) ? 0 : 1;
    }
    found.reaches_fork = found.peaks >= 3;
    ring_data_.push_back(found);
  }
  for (End first = 0; first < end_count; ++first) {
    if (!is_in_piece(first) || face_of_[first] != kNone) continue;
    Face found;
    for (End end = first; face_of_[end] == kNone; end = turn(rings_, rings_.leave[end])) {
      face_of_[end] = static_cast<int>(face_data_.size());
      if (!carries_peak(end)) continue;
      ++found.peak_edges;
      found.peak_ends ^= end;
    }
    face_data_.push_back(found);
  }
}

/// Searches backwards from the forks.
void CornerPlan::find_ways_to_forks() {
  std::vector<End> open;
  const auto reach = [&](End bead, End way) {
    if (way_[bead] != kNone) return;
    way_[bead] = way_[rings_.leave[bead]] = way;
    ring_data_[ring_of_[bead]].reaches_fork = true;
    open.push_back(bead);
  };
  // A fork lies beyond this edge of a piece: tell the other edge with a peak on either of its faces.
  const auto pass_back = [&](End edge) {
    for (const End end : {edge, rings_.leave[edge]}) {
      if (face(end).peak_edges == 2) reach(face(end).peak_ends ^ end, end);
    }
  };
  for (End end = 0; end < std::ssize(way_); ++end) {
    if (!is_in_piece(end) || !carries_peak(end)) continue;
    if (face(end).peak_edges >= 3) reach(end, end);
    if (ring(end).peaks >= 3) pass_back(end);
  }
  while (!open.empty()) {
    const End bead = open.back();
    open.pop_back();
    if (ring(bead).peaks != 2) continue;
    if (const End other = next_peak(bead); rings_.is_parallel(other)) pass_back(other);
  }
}

End CornerPlan::next_peak(End stop) const {
  End other = rings_.next(stop);
  while (other != stop && rings_.is_plain(other)) other = rings_.next(other);
  return other;
}

/// What an end's piece and its block pay if the block is entered at that end's ring. It is 0 at a vertex in
/// no piece: moving the root past such a vertex changes nothing.
int CornerPlan::corners_owed(End end) const {
  if (!is_in_piece(end)) return 0;
  const int own_edge = carries_peak(end) ? 2 : 0;
  const bool has_apex = face(end).peak_edges + face(rings_.leave[end]).peak_edges > own_edge;
  return (has_apex ? 0 : 1) + (ring(end).reaches_fork ? 0 : 3 - ring(end).peaks);
}

std::vector<End> CornerPlan::outermost_stops(const SearchForest& forest) const {
  // The corners with the root at an end's ring are, up to a constant, its vertex's `level` and what the end
  // owes.
  std::vector<int> level(forest.order.size());
  for (const Vertex v : forest.order) {
    const auto [parent, edge] = forest.parent[v];
    if (parent == kNone) continue;
    const End down = rings_.vertex[2 * edge] == parent ? 2 * edge : 2 * edge + 1;
    level[v] = level[parent] + corners_owed(down) - corners_owed(down ^ 1);
  }
  const auto corners = [&](End end) { return level[rings_.vertex[end]] + corners_owed(end); };
  std::vector<End> best(forest.roots.size(), kNone);
  for (End end = 0; end < std::ssize(way_); ++end) {
    if (rings_.is_bridge(end) || rings_.next(end) == end) continue;
    End& known = best[forest.component[rings_.vertex[end]]];
    if (known == kNone || corners(end) < corners(known)) known = end;
  }
  for (End& stop : best) {
    if (stop == kNone) continue;
    // It must be a peak, and not the only one through which a fork is reached.
    stop = next_peak(stop);
    if (way_[stop] != kNone) stop = next_peak(stop);
  }
  return best;
}

BlockRoot CornerPlan::root_from(End stop) {
  while (true) {
    leads_to_entry_[stop] = leads_to_entry_[rings_.leave[stop]] = true;
    if (ring(stop).peaks >= 3 || !ring(stop).reaches_fork) return {BlockRoot::Kind::ring, stop};
    const End bead = next_peak(stop);
    const End way = way_[bead];
    if (way == bead || way == rings_.leave[bead]) return {BlockRoot::Kind::face, way};
    stop = way;
  }
}

}  // namespace certidraw::subcubic
