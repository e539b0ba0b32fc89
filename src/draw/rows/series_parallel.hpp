#pragma once

#include "draw/drawer.hpp"
#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// A flat visibility sketch on at most 6·√n + 2 rows; an outerplanar component takes at most 2·log2(n) + 1.
/// Throws OutsideClass with a "K4". Near O(n): see sketch_strips.
[[nodiscard]] Sketch sketch_series_parallel(const Graph& graph);

/// That sketch with each row split in two, drawn by draw_layers.
[[nodiscard]] Drawn draw_series_parallel_layers(const Document& input, const DrawOptions& options);

/// What holds of that drawing at any distance between the layers.
[[nodiscard]] std::vector<Offer> series_parallel_offers();

}  // namespace certidraw
