#pragma once

#include "draw/drawer.hpp"
#include "io/format.hpp"

namespace certidraw::operations {

/// The user's planar drawing in another style, with each vertex at its old y and each row in its old order
/// (Demontigny 2016, Theorems 2.2 and 2.3). The verifier has checked its claims, which replace the old ones,
/// and that the embedding is the same. Nodes with shapes count as their centres, with a warning.
///
/// Throws InputError for a drawing with a crossing, a curve, a loop or a repeated edge; and for
/// Style::straight, one with an edge that both rises and falls.
[[nodiscard]] Document restyle(const Loaded& input, Style style, const Warn& warn);

}  // namespace certidraw::operations
