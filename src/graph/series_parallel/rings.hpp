#pragma once

#include <array>
#include <vector>

#include "graph/recognise.hpp"

namespace certidraw {

/// Edge e has the ends 2e, at u, and 2e + 1, at v.
using End = int;

/// The SPQ trees of the blocks of a series-parallel graph of degree at most 3, without a root (Samee 2008,
/// section 3.1). A vertex with three edges in its block is a pole of exactly one P-node, whose three
/// branches pair off the edges at its two poles. So an S-node's skeleton is a *ring*: follow the edges, and
/// at a pole leap to the other pole. The ring's *stops* are its vertices and these leaps; a stop is named by
/// the end at which one arrives. An edge between two poles is a ring with one stop.
struct Rings {
  std::vector<Vertex> vertex;            ///< of each end
  std::vector<End> leave;                ///< for each stop, the end by which one goes on; kNone on a bridge
  std::vector<std::array<End, 3>> ends;  ///< at each vertex, filled up with kNone

  /// The other end of the same edge.
  [[nodiscard]] static End opposite(End end) { return end ^ 1; }
  [[nodiscard]] bool is_bridge(End end) const { return leave[end] == kNone; }
  [[nodiscard]] End next(End stop) const { return opposite(leave[stop]); }
  [[nodiscard]] bool is_parallel(End stop) const { return vertex[leave[stop]] != vertex[stop]; }
  /// A vertex of degree 2.
  [[nodiscard]] bool is_plain(End stop) const { return ends[vertex[stop]][2] == kNone; }
  /// The other ends at the same vertex, any kNone last.
  [[nodiscard]] std::array<End, 2> others(End end) const;
  /// The bridge's end at a stop that is neither plain nor parallel.
  [[nodiscard]] End bridge(End stop) const { return others(stop)[is_bridge(others(stop)[0]) ? 0 : 1]; }

  /// The stops of a ring, from `first` on.
  [[nodiscard]] std::vector<End> ring(End first) const;
  /// The stops between a P-node's poles, in the branch that sets out by the end `start`.
  [[nodiscard]] std::vector<End> branch(End start) const;
};

/// For a simple graph: its rings, or a "degree" above 3, or a "K4". O(n + m).
[[nodiscard]] Recognised<Rings> recognise_rings(const Graph& graph);

}  // namespace certidraw
