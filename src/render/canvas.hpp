#pragma once

#include "render/scene.hpp"

namespace certidraw {

/// A sentence under a picture.
struct Footnote {
  std::string text;
  Colour colour;
};

/// Finishes a scene whose drawing lies between the origin and `extent`: makes room for the labels, puts the
/// notes underneath, and moves all by a whole number of points.
void settle_canvas(Scene& scene, Place extent, const std::vector<Footnote>& notes);

}  // namespace certidraw
