#pragma once

#include <vector>

#include "graph/connectivity.hpp"
#include "graph/embedded/plane_rings.hpp"

namespace certidraw::subcubic {

/// Where the three tips of a block's triangle are found.
struct BlockRoot {
  enum class Kind : std::uint8_t {
    ring,  ///< at three stops of a ring, the first of which is `end`
    face,  ///< on three edges of a piece's face, the first of which sets out by `end`
  };
  Kind kind;
  End end;
};

/// Chooses the outer faces that give a planar graph of degree at most 3 the fewest corners. O(n) in all.
class CornerPlan {
 public:
  explicit CornerPlan(const Rings& rings);

  /// For each component of the forest, a stop from which its outermost block is best rooted. It is kNone for
  /// a tree, and for a 3-connected cubic graph.
  [[nodiscard]] std::vector<End> outermost_stops(const SearchForest& forest) const;

  /// The root that gives the stop's block the fewest corners with that stop at the first tip, or within it.
  /// Call it once for a block.
  [[nodiscard]] BlockRoot root_from(End stop);
  /// Whether a stop is, or holds, one that root_from was given. It must then become a tip.
  [[nodiscard]] bool leads_to_entry(End stop) const { return leads_to_entry_[stop]; }

 private:
  struct Ring {
    int peaks = 0;
    bool reaches_fork = false;
  };
  /// A face of a piece, with those of its edges that carry a peak.
  struct Face {
    int peak_edges = 0;
    End peak_ends = 0;  ///< their exclusive or
  };

  void find_rings_and_faces();
  void find_ways_to_forks();
  [[nodiscard]] bool is_in_piece(End end) const { return !rings_.is_bridge(end) && rings_.is_parallel(end); }
  /// Whether the edge of a piece that sets out by `end` carries a peak.
  [[nodiscard]] bool carries_peak(End end) const { return ring(end).peaks >= 2; }
  [[nodiscard]] const Ring& ring(End end) const { return ring_data_[ring_of_[end]]; }
  [[nodiscard]] const Face& face(End end) const { return face_data_[face_of_[end]]; }
  /// The next stop round the ring that is a peak; `stop` itself if there is no other.
  [[nodiscard]] End next_peak(End stop) const;
  [[nodiscard]] int corners_owed(End end) const;

  const Rings& rings_;
  std::vector<int> ring_of_;
  std::vector<int> face_of_;
  std::vector<Ring> ring_data_;
  std::vector<Face> face_data_;
  /// At both ends of a bead from which a fork is reached: its end on the forking face, or else the end of the
  /// edge by which the way goes on.
  std::vector<End> way_;
  std::vector<bool> leads_to_entry_;
};

}  // namespace certidraw::subcubic
