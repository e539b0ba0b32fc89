#pragma once

#include "draw/polish/effort.hpp"
#include "graph/planarity.hpp"

/// The embeddings that the search starts from. A relaxation keeps its embedding, and each cycle that lies
/// inside another needs shorter edges, so the nesting largely decides the ratio.
namespace certidraw::polishing {

/// If the graph is series-parallel, an embedding in which the larger of two parallel parts lies outside the
/// smaller, so that parts nest O(log n) deep. Chance decides between parts of similar size. O(n log n).
[[nodiscard]] std::optional<Rotations> shallow_embedding(const Graph& graph, Random& random);

}  // namespace certidraw::polishing
