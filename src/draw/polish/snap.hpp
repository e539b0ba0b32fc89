#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/mesh.hpp"

namespace certidraw::polishing {

/// Rounds the nodes to the grid, then moves nodes and flips helpers until every triangle is counter-clockwise
/// again, which is decided exactly. The plot is then plane and has the mesh's embedding. Nothing if a number
/// of repairs linear in the nodes is not enough.
[[nodiscard]] std::optional<Plot> snap(Mesh mesh, const Rules& rules, Random& random);

}  // namespace certidraw::polishing
