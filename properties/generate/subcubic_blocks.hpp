#pragma once

#include "graph/random.hpp"
#include "model/graph.hpp"

/// Connected series-parallel graphs of degree at most 3, on exactly n vertices, in O(n) time.
namespace certidraw {

/// Biconnected from n = 3 on. Each step subdivides an edge or puts a triangle into it. With `depth` at 100
/// that edge is always in the newest triangle, so the P-nodes nest about n/4 deep; at 0 it is any edge.
[[nodiscard]] Graph subcubic_block(Random& random, int n, int depth);

/// Blocks of up to `largest` vertices, and single vertices, joined by bridges. With `depth` at 100 each hangs
/// from the newest that has room; at 0, from any.
[[nodiscard]] Graph subcubic_tree_of_blocks(Random& random, int n, int largest, int depth);

/// A chain of blocks of 9 vertices, each of which has the fewest segments only with one of its two
/// neighbours inside it; then a path.
[[nodiscard]] Graph subcubic_nested_blocks(int n);

/// Every biconnected one on 3 to `max_n` vertices, once up to isomorphism. Exponential time.
[[nodiscard]] std::vector<Graph> all_subcubic_blocks(int max_n);

}  // namespace certidraw
