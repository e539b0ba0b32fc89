#pragma once

#include <cstdint>
#include <optional>

#include "model/document.hpp"

namespace certidraw {

/// The greatest radius among the trees of a forest; nothing if the graph has a cycle. O(n + m).
[[nodiscard]] std::optional<std::int64_t> tree_height(const Document& document);

}  // namespace certidraw
