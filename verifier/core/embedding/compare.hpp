#pragma once

#include "subject/subject.hpp"

namespace certidraw::embedding {

/// What a drawing is compared with: another drawing of its graph, without malformation.
struct Model {
  Drawing drawing;
  /// It stands for an order, which does not say on which side of a crossing a third edge passes.
  bool is_order = false;
};

/// Whether the subject has the model's embedding, or that of its mirror image. Undecided if the model has a
/// fault. Beyond the surveys, near-linear time unless components lie in inner faces (see `placements`).
[[nodiscard]] Outcome compare_with(Subject& subject, const Model& model);

}  // namespace certidraw::embedding
