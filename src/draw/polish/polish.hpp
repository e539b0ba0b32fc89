#pragma once

#include "draw/polish/starts.hpp"

namespace certidraw::polishing {

struct Polished {
  std::optional<Drawing> drawing;  ///< if it is better than the given one
  std::string note;                ///< what was gained, or why nothing was
};

/// Improves a plane grid drawing with point vertices as `options.polish` says, in ways that suit its claims:
/// it stays in its bounding box, no edge gets more bends than some edge had, and the objective falls. It
/// keeps the embedding under `embedding`, `outer` or the input's rotations, and each vertex's row under
/// `layered`. Drawings whose claims fix slopes or segments are left alone. Without a time limit, the result
/// repeats.
[[nodiscard]] Polished polish(const Document& drawn, const DrawOptions& options, Constructions constructions);

}  // namespace certidraw::polishing
