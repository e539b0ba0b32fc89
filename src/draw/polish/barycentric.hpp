#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/plot.hpp"
#include "graph/plane_map.hpp"

namespace certidraw::polishing {

/// Tutte's barycentric layout of any plane graph, on the grid up to kMaxCoordinate. Components lie side by
/// side. Each takes as its outer face, of `candidates` random ones, that from which its vertices are least
/// deep. Rounding can spoil the plot if the graph is deeply nested, so the caller has to check that it is
/// plane.
[[nodiscard]] Plot barycentric(const Graph& graph, const Rotations& plane, int candidates, Random& random);

/// The same for a connected graph with an edge, within the unit circle round the origin, and with the face on
/// the left of `outer` outside. The rotations run counter-clockwise in it.
[[nodiscard]] std::vector<Vec> barycentric_in_unit_disc(const Graph& graph, const Rotations& plane,
                                                        Dart outer);

}  // namespace certidraw::polishing
