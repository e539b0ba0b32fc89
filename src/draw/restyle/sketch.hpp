#pragma once

#include <functional>
#include <vector>

#include "model/drawing.hpp"

namespace certidraw {

/// A flat visibility drawing before it has x-coordinates. A vertex's box reaches from the first column that
/// names it to the last. An edge in no column is horizontal, between neighbours in a row.
struct Sketch {
  /// A vertical edge; or a place for a vertex that may have none, with both ends that vertex and no edge.
  struct Column {
    Edge ends;
    EdgeId edge = kNone;
  };

  std::vector<int> row;         ///< of each vertex, from 0
  std::vector<Column> columns;  ///< from left to right

  [[nodiscard]] int rows() const;
};

/// The graph's components side by side, each sketched by `sketch_connected` with its own vertex numbers.
/// Its second argument is `order` cut down to the component, or empty if `order` is.
[[nodiscard]] Sketch sketch_components(
    const Graph& graph, const Order& order,
    const std::function<Sketch(const Graph&, const Order&)>& sketch_connected);

/// Removes the columns that have two ends but no edge. A vertex that has no other keeps the place of the
/// first.
void drop_added_edges(Sketch& sketch);

/// Lets every box, with its horizontal neighbours, sink as far as it can. No row is left without a vertex.
/// O(n · rows) at worst, and near O(n) on our drawings.
void compact_rows(const Graph& graph, Sketch& sketch);

/// Splits each row that has a horizontal edge in two, so that every edge is vertical. Keeps the embedding.
[[nodiscard]] Sketch split_rows(const Graph& graph, const Sketch& sketch);

/// Splits the rows, then compacts them.
[[nodiscard]] Sketch layered(const Graph& graph, const Sketch& sketch);

/// Gives each column the least x that it can have, so that no column is
/// unused. O(n + the total height of the edges).
[[nodiscard]] Drawing to_boxes(const Graph& graph, const Sketch& sketch);

/// Of that drawing.
[[nodiscard]] int count_columns(const Graph& graph, const Sketch& sketch);

}  // namespace certidraw
