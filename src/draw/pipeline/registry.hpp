#pragma once

#include <span>
#include <string_view>

#include "draw/drawer.hpp"

namespace certidraw {

[[nodiscard]] std::span<const Drawer> drawers();

/// Throws InputError, listing the drawers, if there is none of that name.
[[nodiscard]] const Drawer& drawer(std::string_view name);

}  // namespace certidraw
