#pragma once

#include "draw/area/placement.hpp"
#include "draw/drawer.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// The greatest height of a dual tree that `place_zigzag` takes.
inline constexpr int kMaxZigzagHeight = 54;

/// The zigzag star-shaped drawing of a skeleton of triangles, with its poles (Bulatovic 2020, Theorems 15 and
/// 16). If the skeleton is `half_skeleton` of a quadrangular graph, the quadrangles are strictly convex.
///
/// The dual tree is placed as part of the complete binary tree whose longest path has `height` edges, in O(n)
/// time. With L = 6·2^j − j − 5 for height 2j + 1, and L = 5·2^j − j − 5 for height 2j, it takes L + 2 rows
/// and at most 2L + 2 columns. The poles depend on `height` alone, and all else lies on one side of their
/// line.
[[nodiscard]] Placement place_zigzag(const Skeleton& triangles, int height);

/// A maximal outerplanar graph, from the centre of its dual tree, whose radius must not exceed
/// kMaxZigzagHeight. A complete graph gets at most 4√n rows and 9√n columns (Theorem 13). The points are in
/// the dissection's order. O(n).
[[nodiscard]] Placement place_from_centre(const Dissection& triangles);

}  // namespace certidraw::outer1
