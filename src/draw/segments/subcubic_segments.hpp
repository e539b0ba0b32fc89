#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// Any planar graph of degree at most 3 on the fewest segments: n/2 + 3 if it is 3-connected, cubic and not
/// K4. It claims `min-segments` where the verifier can confirm that, and otherwise the verifier's lower
/// bound. The coordinates can be long. docs/proofs/segments.md has the argument.
[[nodiscard]] Drawer subcubic_segments_drawer();

}  // namespace certidraw
