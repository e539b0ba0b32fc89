#pragma once

#include <chrono>

#include "model/graph.hpp"

namespace certidraw {

/// Whether the graph is one for search_corners: degree at most 3, at most 64 vertices, at most 20 of
/// degree 3.
[[nodiscard]] bool can_search_corners(const Graph& graph);

struct CornerSearch {
  int corners;    ///< the fewest that were found to suffice, or else `below`
  bool complete;  ///< no drawing has fewer than `corners`
};

/// Tries every plane embedding of a connected simple graph, and every choice of the edges that run straight
/// through the vertices, for a drawing with fewer than `below` corners: vertices of degree 2 or 3 without
/// such a pair. A choice can be drawn exactly if every union of inner faces gets three convex corners
/// (de Fraysseix and Ossona de Mendez 2007; docs/proofs/segments.md derives this form). Exponential time.
[[nodiscard]] CornerSearch search_corners(const Graph& graph, int below,
                                          std::chrono::steady_clock::time_point deadline);

}  // namespace certidraw
