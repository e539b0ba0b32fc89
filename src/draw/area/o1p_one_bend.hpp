#pragma once

#include "draw/area/placement.hpp"
#include "draw/drawer.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// Adds the missing diagonals to a straight-line drawing of a half-skeleton that keeps its embedding
/// (Bulatovic 2020, Theorem 10). A diagonal is straight if its quadrangle is strictly convex; otherwise the
/// grid is doubled and it bends on the midpoint of the edge that it crosses. O(n).
[[nodiscard]] Drawing add_missing_diagonals(const Graph& graph, const HalfSkeleton& half,
                                            Placement placement);

struct OneBend {
  Drawing drawing;
  Number half_skeleton_area;  ///< the least among the drawings tried
  const char* method;         ///< of the drawing that was taken
};

/// Tries the trapezoid, spine, bell and zigzag drawings of a half-skeleton, and takes the one that is
/// smallest once the diagonals are in. `maximal` is the skeleton of Fill::maximal from its shallowest root.
/// O(n).
[[nodiscard]] OneBend draw_one_bend(const Graph& graph, const Outer1Plane& embedded, const Skeleton& maximal);

}  // namespace certidraw::outer1

namespace certidraw {

/// It keeps the input's order, if that has one.
[[nodiscard]] Drawer o1p_one_bend_drawer();

}  // namespace certidraw
