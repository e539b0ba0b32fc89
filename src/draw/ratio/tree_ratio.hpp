#pragma once

#include "draw/drawer.hpp"
#include "graph/connectivity.hpp"

/// Straight-line drawings of forests in which every child lies on a circle of one radius below its
/// parent, rounded to the nearest row. Trees stand side by side. docs/proofs/trees.md has the proofs.
namespace certidraw {

/// Çoban 2022, Algorithms 3 and 4: radius k^h, for height h and at most k children. Each root is at y = 0,
/// the first at x = 0. O(n) operations on numbers of h·log2(k) bits; InputError if they would not fit.
[[nodiscard]] Drawing draw_kary(const SearchForest& forest);

/// A column for each leaf, radius 4n: ratio at most 1 + 1/n in polynomial area. O(n).
[[nodiscard]] Drawing draw_leaf_columns(const SearchForest& forest);

[[nodiscard]] Drawer tree_kary_drawer();
[[nodiscard]] Drawer tree_ratio_drawer();

}  // namespace certidraw
