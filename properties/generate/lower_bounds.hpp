#pragma once

#include "generate/family.hpp"

namespace certidraw {

/// The shapes of that class that are built to force a lower bound, or to break a claimed upper bound. They
/// are made only on request. docs/theorems.md says what each forces.
[[nodiscard]] std::vector<GraphShape> lower_bound_shapes(std::string_view class_name);

}  // namespace certidraw
