#pragma once

#include "generate/family.hpp"

namespace certidraw {

[[nodiscard]] Family subcubic_planar_family();
[[nodiscard]] Family planar_degree4_family();

}  // namespace certidraw
