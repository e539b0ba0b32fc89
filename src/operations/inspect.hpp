#pragma once

#include "draw/pipeline/pipeline.hpp"
#include "graph/classes/profile.hpp"
#include "render/output.hpp"

namespace certidraw::operations {

/// The graph's classes and parameters. The document first loses its loops and repeated edges, with a warning;
/// the obstructions are in terms of what is left. It needs only the graph.
[[nodiscard]] inline Profile inspect(Document& document, const Warn& warn) {
  const Graph arcs = document.directed ? document.graph : Graph();
  if (const auto warning = simplify(document)) warn(*warning);
  return profile_of(document, arcs);
}

}  // namespace certidraw::operations
