#pragma once

#include <certidraw/verify.hpp>

/// Puts the nodes on a parabola in the order of their indices. The planted fault: it forgets that this is
/// plane only if the indices follow the outer face.
inline certidraw::api::Document parabola_layout(certidraw::api::Document graph) {
  for (std::size_t v = 0; v < graph.nodes.size(); ++v) graph.nodes[v].at = {v, v * v};
  return graph;
}
