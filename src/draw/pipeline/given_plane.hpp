#pragma once

#include <string>
#include <variant>

#include "model/document.hpp"

namespace certidraw {

/// The document with the rotations of its drawing, and that drawing cut down to points and polylines from
/// centre to centre. The graph must be simple. If that is not plane, or has curves or flat boxes, the result
/// says why.
///
/// This asks the verifier, so it is for the pipeline and not for drawers.
[[nodiscard]] std::variant<Document, std::string> with_drawn_rotations(const Document& document);

}  // namespace certidraw
