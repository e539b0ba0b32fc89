#pragma once

#include "graph/connectivity.hpp"
#include "model/drawing.hpp"

namespace certidraw {

/// Given every x, puts the roots on row 0 and each child on the circle below its parent, rounded to the
/// nearest row. Every edge is then within ½ of `radius` long. O(n) square roots.
void drop_onto_circles(const SearchForest& forest, const Number& radius, Drawing& drawing);

}  // namespace certidraw
