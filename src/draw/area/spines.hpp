#pragma once

#include "draw/area/placement.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// A straight-line drawing of a skeleton of triangles that keeps the embedding, on at most n columns and few
/// rows however deep the dual tree is. A dual path runs between two adjacent rows, and the rest hangs above
/// and below it, as in the LR-drawings behind Bulatovic 2020, Theorem 5. O(n).
[[nodiscard]] Placement place_on_spines(const Skeleton& triangles);

}  // namespace certidraw::outer1
