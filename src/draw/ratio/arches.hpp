#pragma once

#include "draw/drawer.hpp"
#include "graph/outerplanar/triangulation.hpp"

namespace certidraw {

/// The vertices stand in the triangulation's order on at most three layers, one for each colour, and the
/// edges are arches over them with two bends. Keeps the embedding, with ratio at most layers + 1 ≤ 4 in O(n²)
/// area. O(n + m).
[[nodiscard]] Drawn draw_arches(const Graph& graph, const Triangulation& faces, const DrawOptions& options);

}  // namespace certidraw
