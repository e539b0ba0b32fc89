#pragma once

#include "draw/segments/corner_plan.hpp"
#include "draw/segments/rays.hpp"

/// Chooses what stands at a triangle's tips: first the stop that leads to the block's entry, then peaks, and
/// a corner only where there is neither. Among equals the tips are spread evenly.
namespace certidraw::subcubic {

/// Three of a ring's three or more stops, in order, and starting with its first.
[[nodiscard]] std::array<End, 3> tips_on_ring(const Rings& rings, const std::vector<End>& stops);

/// Makes nodes of three peaks on the face of `first`, one of them on that dart.
[[nodiscard]] Tips tips_on_face(const Rings& rings, const CornerPlan& plan, Piece& piece, Dart first);

/// Removes the bead's own edge, whose ends become the first two tips, and finds the apex on one of its faces.
[[nodiscard]] Tips tips_of_bead(const Rings& rings, const CornerPlan& plan, Piece& piece, Dart own);

}  // namespace certidraw::subcubic
