#pragma once

#include <string>
#include <variant>

#include "model/document.hpp"

namespace certidraw {

/// An order that fixes the embedding of the document's drawing: the same rotations, crossing pairs and outer
/// face. The graph must be simple. If the drawing is not outer-1-plane (outer-plane, unless `with_crossings`)
/// or two adjacent edges cross, there is none, and the result says why. O(s log s) for s pieces of edges.
///
/// This asks the verifier, so it is for the pipeline and not for drawers.
[[nodiscard]] std::variant<Order, std::string> order_of_drawing(const Document& document,
                                                                bool with_crossings);

}  // namespace certidraw
