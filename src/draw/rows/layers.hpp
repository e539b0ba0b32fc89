#pragma once

#include "draw/drawer.hpp"
#include "draw/restyle/sketch.hpp"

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

}  // namespace certidraw
