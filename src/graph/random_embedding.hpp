#pragma once

#include "graph/planarity.hpp"
#include "graph/random.hpp"

namespace certidraw {

/// One of the plane embeddings of a simple graph, though not each with the same chance; nothing if the graph
/// is not planar. O(n + m).
[[nodiscard]] std::optional<Rotations> random_embedding(const Graph& graph, Random& random);

}  // namespace certidraw
