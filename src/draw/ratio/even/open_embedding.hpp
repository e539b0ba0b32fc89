#pragma once

#include "graph/plane_map.hpp"
#include "graph/random.hpp"

namespace certidraw::polishing {

struct OpenEmbedding {
  Rotations rotations;
  Dart outer = kNone;  ///< has the outer face on its left
};

/// Embeddings of a connected planar graph with an edge that leave much of it outside, where there is room.
/// Those with the longest outer face come first. There are at most `count`, and just
/// one if the graph is outerplanar.
[[nodiscard]] std::vector<OpenEmbedding> open_embeddings(const Graph& graph, int count, Random& random);

}  // namespace certidraw::polishing
