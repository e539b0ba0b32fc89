#pragma once

#include "graph/planarity.hpp"
#include "model/drawing.hpp"

namespace certidraw {

/// Straight-line drawing on 2n - 3 columns and n - 1 rows, by the shift method of de Fraysseix, Pach and
/// Pollack (1990) with the relative offsets of Chrobak and Payne (1995). O(n) expected time.
[[nodiscard]] Drawing draw_by_shifting(const Rotations& plane);

}  // namespace certidraw
