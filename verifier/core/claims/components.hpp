#pragma once

#include "model/graph.hpp"

namespace certidraw {

struct Component {
  Graph graph;
  std::vector<Vertex> vertices;  ///< in the whole graph
};

/// The connected components, those with the most edges first. O(m log n).
[[nodiscard]] std::vector<Component> components(const Graph& graph);

}  // namespace certidraw
