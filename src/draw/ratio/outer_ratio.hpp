#pragma once

#include "draw/drawer.hpp"
#include "draw/restyle/sketch.hpp"
#include "graph/outerplanar/triangulation.hpp"

/// Outerplanar drawings with a low edge-length ratio (Çoban 2022, chapter 5). docs/proofs/ratio.md has the
/// arguments.
namespace certidraw {

/// The user's distance between layers, or else `usual`. Throws InputError if it is below 1.
[[nodiscard]] std::int64_t layer_distance(const DrawOptions& options, std::int64_t usual);

struct Layers {
  Drawn drawn;
  std::int64_t columns;  ///< of the box drawing
  std::int64_t distance;
};

/// Draws a sketch whose edges are all vertical, as boxes or with at most two bends an edge. The usual
/// distance between layers is the drawing's width. Claims the ratio that the distance guarantees: layers + 1
/// from the width on.
[[nodiscard]] Layers draw_layers(const Graph& graph, const Sketch& sketch, const DrawOptions& options);

/// Theorem 3, repaired: an outer-plane drawing on at most n columns with ratio at most log2(n) + 1. It needs
/// none of the bends that the theorem allows. O(n).
[[nodiscard]] Drawing draw_complete_by_depth(const CompleteOuterplanar& graph);

[[nodiscard]] Drawer outer_one_bend_drawer();
[[nodiscard]] Drawer outer_ratio_drawer();

}  // namespace certidraw
