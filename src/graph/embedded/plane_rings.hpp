#pragma once

#include "graph/series_parallel/rings.hpp"

namespace certidraw {

/// The rings of any simple planar graph of degree at most 3; or a "degree", a "K5" or a "K3,3". O(n).
///
/// A *piece* is a largest set of vertices that no two edges separate, if it has more than one. Joining each
/// of its ends e to leave[e] makes it a P-node or a 3-connected cubic graph, and a stop that is parallel
/// leaps across it. Each vertex's `ends` are in the order of a plane embedding, which is also one of each
/// piece.
[[nodiscard]] Recognised<Rings> recognise_plane_rings(const Graph& graph);

/// The next end round the same vertex.
[[nodiscard]] End turn(const Rings& rings, End end);

}  // namespace certidraw
