#pragma once

#include "graph/planarity.hpp"

namespace certidraw {

/// Adds edges to a simple plane graph on three or more vertices until every face is a triangle. The graph
/// stays simple. O(n) expected time.
[[nodiscard]] Rotations triangulate(const Rotations& plane);

}  // namespace certidraw
