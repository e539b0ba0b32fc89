#pragma once

#include <cstdint>
#include <vector>

#include "graph/planarity.hpp"
#include "graph/series_parallel/two_tree.hpp"

namespace certidraw {

enum class Page : std::uint8_t { upper, lower };

/// A graph's vertices on a line, the *spine*, and its edges as arcs above and below it, of which no two
/// cross. An edge may pass through the spine once, between its ends. That place is then a further point.
struct Book {
  /// Its first points and arcs are the graph's vertices and edges. The arc of an edge that passes through the
  /// spine leads from u to that point.
  Graph arcs;
  Order spine;
  std::vector<Page> page;          ///< of each arc
  std::vector<EdgeId> second_arc;  ///< of each edge of the graph: from the spine on to v, or kNone
};

/// All edges on the upper page; no two may cross in `order`.
[[nodiscard]] Book one_page_book(const Graph& graph, Order order);

/// For a subgraph of the 2-tree. No edge passes through the spine. O(n + m).
[[nodiscard]] Book two_page_book(const Graph& graph, const TwoTree& tree);

/// For a plane graph on three or more vertices. Fewer than 2n edges pass through the spine. Expected O(n).
[[nodiscard]] Book planar_book(const Graph& graph, const Rotations& plane);

}  // namespace certidraw
