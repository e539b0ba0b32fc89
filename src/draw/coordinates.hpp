#pragma once

#include <string>

#include "model/drawing.hpp"

namespace certidraw {

/// The bits of the largest coordinate of a vertex, in a grid drawing.
[[nodiscard]] std::size_t coordinate_bits(const Drawing& drawing);

/// The same as a note for the user.
[[nodiscard]] std::string note_on_coordinates(const Drawing& drawing);

}  // namespace certidraw
