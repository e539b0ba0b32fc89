#pragma once

#include "draw/drawer.hpp"
#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// A flat visibility sketch of an outerplanar graph, given any crossing-free order. It has at most
/// 2·ud + 1 ≤ 2·log2(n) + 1 rows, where ud is that of the augmentation, and a vertex on each (Demontigny
/// 2016, Theorem 4.4). A path takes one row, a cycle or a caterpillar two. The outer embedding is not kept.
[[nodiscard]] Sketch sketch_outerplanar(const Graph& graph, const Order& order);

/// No planar drawing of the graph has fewer rows than `rows`, for that reason.
struct RowBound {
  int rows = 0;
  std::string reason;
};

/// From the umbrella depth of its maximal outerplanar subgraphs (Theorem 5.5) and the pathwidth of a
/// spanning forest. O(n + m).
[[nodiscard]] RowBound least_rows_of_outerplanar(const Graph& graph, const Order& order);

/// The weaker bound that holds for any graph: from a spanning forest, a cycle or a vertex of degree 3. O(n +
/// m).
[[nodiscard]] RowBound least_rows_of_any(const Graph& graph);

/// The sketch as boxes, polylines or straight lines, all on the same rows.
[[nodiscard]] Drawing in_style(const Graph& graph, const Sketch& sketch, Style style);

[[nodiscard]] Drawer outer_umbrella_drawer();

}  // namespace certidraw
