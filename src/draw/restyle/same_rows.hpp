#pragma once

#include "draw/drawer.hpp"
#include "model/witness.hpp"

/// Changes the style of a planar drawing of a simple graph. Its vertices are points or flat boxes, and its
/// edges polylines. Every vertex keeps its y, and every row the left-to-right order of its vertices and of
/// the edges that pass it (Demontigny 2016, Theorems 2.2 and 2.3).
namespace certidraw {

/// An "edge-turns-back": an edge that both rises and falls, with the point where it turns. Nothing if every
/// edge is monotone in y.
[[nodiscard]] std::optional<Witness> find_turn(const Graph& graph, const Drawing& drawing);

/// The x-coordinates become integers. A monotone edge becomes one horizontal or vertical piece between boxes,
/// a polyline with at most two bends, or a straight line. An edge that turns back still does, at the same y,
/// so Style::straight needs a drawing without one. Throws InputError if the drawing is too large.
[[nodiscard]] Drawing restyle_on_same_rows(const Graph& graph, const Drawing& drawing, Style style);

}  // namespace certidraw
