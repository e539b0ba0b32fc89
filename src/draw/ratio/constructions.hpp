#pragma once

#include "draw/polish/starts.hpp"

namespace certidraw::polishing {

/// The `Constructions` of planar-ratio and of polishing: planar-shift; unit steps on the grid for a path, a
/// cycle or a square mesh; and the class drawers that take the graph.
[[nodiscard]] std::vector<Start> constructed_starts(const Graph& graph, const Rules& rules);

}  // namespace certidraw::polishing
