#pragma once

#include "draw/orthogonal/layout.hpp"
#include "graph/embedded/plane_parts.hpp"

namespace certidraw::orthogonal {

/// One drawing of a graph with n vertices, from the layouts of its parts as `realise` numbers them. A part
/// with a host goes into its face, and the others stand side by side. No edge gains a bend.
[[nodiscard]] Drawing assemble(int n, const std::vector<PlanePart>& parts, std::vector<Layout> layouts);

}  // namespace certidraw::orthogonal
