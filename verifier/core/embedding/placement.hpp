#pragma once

#include <cstdint>

#include "embedding/planarisation.hpp"

namespace certidraw::embedding {

/// Whether a survey's stars are those of its drawing, or of the mirror image.
enum class View : std::uint8_t { as_drawn, mirrored };

/// Where an *island*, a connected piece of a planarisation, lies. A closed walk along a face is named by its
/// least dart.
struct Placement {
  Vertex vertex;           ///< the island's least
  Dart outline = kNone;    ///< the walk round its outside; kNone for a lone vertex
  Dart enclosure = kNone;  ///< the walk that bounds the face in which it lies; kNone for the outer face
};

/// One for each island, by least vertex. `plane` was made from `survey`. O(s log s) for s straight pieces,
/// and a step for each piece that is level with the leftmost point of an island without an outer vertex.
[[nodiscard]] std::vector<Placement> placements(const Graph& graph, const Drawing& drawing,
                                                const Survey& survey, const Planarisation& plane, View view);

}  // namespace certidraw::embedding
