#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/mesh.hpp"

namespace certidraw::contest {

/// Rounds the nodes to the grid, then moves nodes and flips helpers until every triangle is counter-clockwise
/// again, which is decided exactly. The plot is then plane and has the mesh's embedding. Nothing if a number
/// of repairs linear in the nodes is not enough.
[[nodiscard]] std::optional<Plot> snap(Mesh mesh, const Rules& rules, Dice& dice);

}  // namespace certidraw::contest
