#pragma once

#include <cstdint>

#include "model/drawing.hpp"

/// Box drawings on the grid to polyline drawings (Çoban 2022, section 2.3). Each box becomes its middle grid
/// point. Columns, crossings, rotations and the outer face stay. O(n + the points of the edges).
namespace certidraw {

/// For a flat visibility drawing. An edge keeps its column on the rows that it passes, so it has at most two
/// bends and no row is added. Rows end up `row_distance` ≥ 1 apart.
[[nodiscard]] Drawing visibility_to_polylines(const Graph& graph, Drawing boxes,
                                              std::int64_t row_distance = 1);

/// The same, with row r ending up at y = heights[r]. These must rise.
[[nodiscard]] Drawing visibility_to_polylines(const Graph& graph, Drawing boxes,
                                              const std::vector<Number>& heights);

/// For any orthogonal drawing with flat boxes. The rows are doubled (r become 2r − 1), and an edge gains at
/// most one bend at each end.
[[nodiscard]] Drawing boxes_to_polylines(const Graph& graph, const Drawing& boxes);

}  // namespace certidraw
