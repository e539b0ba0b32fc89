#pragma once

#include "graph/connectivity.hpp"
#include "graph/plane_map.hpp"
#include "model/drawing.hpp"

/// Reads the embedding off a drawing of a simple graph with point vertices and polylines, exactly. The
/// results are well-formed for any such drawing, but mean something only if it is plane.
namespace certidraw {

/// Each vertex's neighbours, counter-clockwise. O(m log m) beside reading the polylines.
[[nodiscard]] std::vector<std::vector<Vertex>> drawn_rotations(const Graph& graph, const Drawing& drawing);

/// Where a component lies in the plane.
struct Whereabouts {
  Dart outer = kNone;  ///< has the component's own outer face on its left; kNone for an isolated vertex
  Dart host = kNone;   ///< has the innermost face round the component on its left; kNone if that is unbounded
};

/// For each component of the forest. `map` has the drawing's rotations. For c components and s pieces of
/// edges it takes O(cs) time at worst.
[[nodiscard]] std::vector<Whereabouts> drawn_whereabouts(const Graph& graph, const Drawing& drawing,
                                                         const PlaneMap& map, const SearchForest& forest);

}  // namespace certidraw
