#pragma once

#include <functional>

#include "model/document.hpp"

/// Other libraries' answers to our questions. Each of these builds the library's own input, and gives the
/// function to time.
namespace certidraw::bench {

/// Boost.Graph's is_straight_line_drawing, which is inexact. For straight edges and words that are not
/// negative.
[[nodiscard]] std::function<bool()> boost_check(const Document& document);

/// Boost.Graph's embedding, augmentation, canonical ordering and Chrobak–Payne drawing of a planar graph.
[[nodiscard]] std::function<bool()> boost_layout(const Graph& graph);

/// CGAL's do_curves_intersect on the exact kernel, negated.
[[nodiscard]] std::function<bool()> cgal_check(const Document& document);

/// The crossings of straight edges by plain loops in doubles: over all pairs, and over the cells of a grid.
[[nodiscard]] std::function<std::int64_t()> all_pairs_loop(const Document& document);
[[nodiscard]] std::function<std::int64_t()> grid_loop(const Document& document);

/// Pairs that intersect, by GEOS's STRtree. Every node is a rectangle.
[[nodiscard]] std::function<std::int64_t()> geos_node_overlaps(const Document& document);
[[nodiscard]] std::function<std::int64_t()> geos_edges_through_nodes(const Document& document);
[[nodiscard]] std::function<std::int64_t()> geos_meeting_edges(const Document& document);

}  // namespace certidraw::bench
