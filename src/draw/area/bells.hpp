#pragma once

#include "draw/area/placement.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// The ladder of sizes s(0) = 1, s(i + 1) = s(i) + s(⌊i/2⌋), up to the first that exceeds `size`.
[[nodiscard]] std::vector<std::int64_t> size_ladder(std::int64_t size);

/// A straight-line drawing of a skeleton of triangles that keeps the embedding, on n columns. If s(i) > n −
/// 2, it has at most 8i + 1 rows, which is O(2^√(2 log n)·√log n) (Frati, Patrignani and Roselli 2020). O(n).
[[nodiscard]] Placement place_bells(const Skeleton& triangles);

}  // namespace certidraw::outer1
