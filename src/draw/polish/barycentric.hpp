#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/plot.hpp"
#include "graph/planarity.hpp"

namespace certidraw::polishing {

/// Tutte's barycentric layout of any plane graph, on the grid up to kMaxCoordinate. Components lie side by
/// side. Each takes as its outer face, of `candidates` random ones, that from which its vertices are least
/// deep. Rounding can spoil the plot if the graph is deeply nested, so the caller has to check that it is
/// plane.
[[nodiscard]] Plot barycentric(const Graph& graph, const Rotations& plane, int candidates, Random& random);

}  // namespace certidraw::polishing
