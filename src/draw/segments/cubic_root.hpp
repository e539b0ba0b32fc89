#pragma once

#include <optional>

#include "draw/segments/rays.hpp"

namespace certidraw::subcubic {

/// A 3-connected cubic graph that has lost the edges of one node, so that fill_triangle takes it.
struct OpenedCubic {
  int removed;  ///< its neighbours were the first two tips and a node of the base
  Tips tips;
};

/// Removes the edges of a suitable node. Nothing for K4, which has none. O(n).
[[nodiscard]] std::optional<OpenedCubic> open_cubic(Piece& piece);

}  // namespace certidraw::subcubic
