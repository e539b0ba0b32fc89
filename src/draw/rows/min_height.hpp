#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// A flat visibility drawing of a small planar graph on the fewest rows, by a SAT search between the known
/// bounds; exponential time at worst. It stops at `time_limit` (60 s unless given) with the best drawing so
/// far and a note of the proved interval, and then does not claim min-rows.
[[nodiscard]] Drawer min_height_drawer();

}  // namespace certidraw
