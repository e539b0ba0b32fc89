#pragma once

#include "embedding/planarisation.hpp"

namespace certidraw::embedding {

/// From an arm at a vertex, the way along the face on its left to the next vertex: the arm taken at each
/// crossing, and last the arm by which the boundary leaves that vertex. Arm::outside is not set.
[[nodiscard]] std::vector<Arm> way_to_next_vertex(const Planarisation& plane, const Arm& start);

}  // namespace certidraw::embedding
