#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// Çoban 2022, Theorem 8, by constructions of our own. It keeps the outer embedding, with ratio at most 4 in
/// O(n² log n) area. The layers follow the distance from a root edge, which reads best; a graph too wide and
/// deep for that area goes to draw_arches. O(n + m).
[[nodiscard]] Drawer outer_ratio_embedded_drawer();

}  // namespace certidraw
