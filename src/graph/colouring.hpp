#pragma once

#include <vector>

#include "model/graph.hpp"

namespace certidraw {

/// A proper colouring of a simple planar graph, by the colours from 0 on. It takes at most five: two if the
/// graph is bipartite, three if it is series-parallel, and four if it is part of a 3-tree. Expected O(n log
/// n).
[[nodiscard]] std::vector<int> colour_planar(const Graph& graph);

}  // namespace certidraw
