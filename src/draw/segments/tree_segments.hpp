#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// A forest on odd/2 segments, the fewest possible, with columns + 2·rows ≤ 3·n^2.6. Each heavy path is
/// straight, and the other edges at a vertex pair off on lines through it, the largest subtrees on the
/// steepest. O(n log max_degree). docs/proofs/segments.md has the argument.
[[nodiscard]] Drawer tree_segments_drawer();

}  // namespace certidraw
