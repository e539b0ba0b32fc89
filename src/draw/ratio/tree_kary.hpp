#pragma once

#include "draw/drawer.hpp"
#include "graph/connectivity.hpp"

namespace certidraw {

/// Çoban 2022, Algorithms 3 and 4: radius k^h, for height h and at most k children. Each root is at y = 0,
/// the first at x = 0. O(n) operations on numbers of h·log2(k) bits; InputError if they would not fit.
[[nodiscard]] Drawing draw_kary(const SearchForest& forest);

}  // namespace certidraw
