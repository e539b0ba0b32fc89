#pragma once

#include "draw/restyle/sketch.hpp"
#include "graph/outerplanar/triangulation.hpp"
#include "graph/series_parallel/two_tree.hpp"

/// Low flat visibility drawings of 2-trees, by a dynamic programme over the ways to draw what stands on an
/// edge. Its choices include the handles, fans and released caps of Demontigny 2016, chapter 4, and the
/// nested parallel parts of Biedl 2011, so it keeps both bounds. docs/proofs/height.md and
/// docs/proofs/ratio.md have the arguments.
namespace certidraw {

/// The root edge from which sketch_strips draws the triangulation, n ≥ 3, on the fewest rows: at most
/// 2·ud + 1. O(n).
[[nodiscard]] Side lowest_root(const Triangulation& graph);

/// Sketches `graph`, a spanning subgraph of `tree`, on at most 6·√(n − 2) + 2 rows. Hanging subgraphs are
/// flipped into inner faces, so no outer embedding is kept. O(n) if no edge has more than two triangles;
/// k triangles on one edge, of d different heights, take O(d·k·log k).
[[nodiscard]] Sketch sketch_strips(const TwoTree& tree, const Graph& graph);

}  // namespace certidraw
