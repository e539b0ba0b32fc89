#pragma once

#include "draw/pipeline/registry.hpp"

namespace certidraw {

/// Runs the drawer on the graph renumbered breadth first, and gives its drawing or refusal under the input's
/// indices. Neighbours then lie together in memory, which saves a large graph most of its cache misses.
/// The input's drawing and rotations are not passed on.
[[nodiscard]] Drawn draw_renumbered(const Drawer& drawer, const Document& input, const DrawOptions& options);

/// Renumbers where that pays. Nothing is verified.
[[nodiscard]] Drawn draw_unchecked(const Drawer& drawer, const Document& input, const DrawOptions& options);

}  // namespace certidraw
