#pragma once

#include "draw/drawer.hpp"

namespace certidraw::orthogonal {

/// An orthogonal drawing of a planar graph of degree at most 4, with the fewest bends that its embedding
/// allows (Tamassia 1987). It keeps a given embedding, and otherwise tries several.
[[nodiscard]] Drawer min_bends_drawer();

}  // namespace certidraw::orthogonal
