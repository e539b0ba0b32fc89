#pragma once

#include "draw/drawer.hpp"
#include "draw/restyle/sketch.hpp"

/// Layered drawings of graphs of treewidth 2 (Çoban 2022, chapter 6). The thesis's O(log² n) layers are
/// impossible for some graphs (Frati 2010); we prove O(√n), in docs/proofs/ratio.md.
namespace certidraw {

/// A flat visibility sketch on at most 6·√n + 2 rows; an outerplanar component takes at most 2·log2(n) + 1.
/// Throws OutsideClass with a "K4". Near O(n): see sketch_strips.
[[nodiscard]] Sketch sketch_series_parallel(const Graph& graph);

[[nodiscard]] Drawer sp_ratio_drawer();
[[nodiscard]] Drawer sp_area_drawer();

}  // namespace certidraw
