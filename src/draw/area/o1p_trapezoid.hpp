#pragma once

#include "draw/area/placement.hpp"
#include "draw/drawer.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// Every face strictly convex, on n columns and depth + 1 rows (Bulatovic 2020, Theorem 11). O(n).
[[nodiscard]] Placement place_trapezoids(const Skeleton& skeleton);

}  // namespace certidraw::outer1
