#pragma once

#include "graph/embedded/plane_rings.hpp"
#include "model/drawing.hpp"

namespace certidraw::subcubic {

struct NestedDrawing {
  Drawing drawing;
  std::vector<bool> is_corner;  ///< a vertex of degree 2 or 3 through which no two edges run straight
};

/// A planar straight-line grid drawing with the fewest corners. O(n) operations on long numbers for each
/// precision tried; InputError if they would not fit in memory.
[[nodiscard]] NestedDrawing draw_nested_triangles(const Graph& graph, const Rings& rings);

}  // namespace certidraw::subcubic
