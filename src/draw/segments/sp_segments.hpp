#pragma once

#include "draw/drawer.hpp"
#include "graph/series_parallel/rings.hpp"

namespace certidraw {

/// A planar straight-line grid drawing with the fewest segments (Samee 2008, Theorem 3.3.1, extended to every
/// tree of blocks). The canonical drawings are laid on the triangular lattice, so a biconnected graph takes
/// at most 6n columns and 4n rows. O(n) arithmetic operations. Blocks that must lie inside one another can
/// make the numbers long; InputError if they would not fit in memory. docs/proofs/segments.md has the
/// argument.
[[nodiscard]] Drawing draw_mountains(const Graph& graph, const Rings& rings);

}  // namespace certidraw
