#pragma once

#include "model/document.hpp"

namespace certidraw {

/// How a document contradicts itself, in its own names; nothing if it does not. This is the one test for
/// documents from outside, whether a file, the library or Python gave them: indices in range, an order and
/// rotations that fit the graph, whole limits, no negative size and no cycle of groups. That names differ is
/// left to whoever makes them, who has them in a table. O(n + m log m), and O(n + m) without rotations.
[[nodiscard]] std::optional<std::string> contradiction_in(const Document& document);

/// Throws InputError with that.
void require_valid(const Document& document);

/// Why no drawing can take this route: too few points, or degrees that do not fit them.
[[nodiscard]] std::optional<std::string> contradiction_in(const Route& route);

}  // namespace certidraw
