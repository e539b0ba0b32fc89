#pragma once

#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// What lies in one row, from left to right: vertex v is v, and an edge e that passes is n + e.
using RowItems = std::vector<int>;

/// All that a change of style on the same rows keeps of a drawing.
struct RowOrders {
  std::vector<Number> heights;  ///< the y of each row that holds a vertex, rising
  std::vector<RowItems> rows;

  friend bool operator==(const RowOrders&, const RowOrders&) = default;
};

/// For a planar drawing of points or flat boxes, in which no edge both rises and falls. O(k log k) for k
/// items. Throws InputError if the edges pass more than `most_passes` rows in all.
[[nodiscard]] RowOrders read_rows(const Graph& graph, const Drawing& drawing,
                                  std::int64_t most_passes = 20'000'000);

/// The sketch with these rows and orders, which must be those of such a drawing of a simple graph
/// (Demontigny 2016, Theorem 2.2). O(the items).
[[nodiscard]] Sketch sketch_from_rows(const Graph& graph, const std::vector<RowItems>& rows);

}  // namespace certidraw
