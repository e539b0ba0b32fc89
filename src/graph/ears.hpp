#pragma once

#include <optional>

#include "model/graph.hpp"

namespace certidraw {

/// An order in which no two edges of a simple graph cross and each component is an interval; nothing if the
/// graph is not outerplanar. O(n + m).
[[nodiscard]] std::optional<Order> outerplanar_order(const Graph& graph);

}  // namespace certidraw
