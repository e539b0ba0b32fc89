#pragma once

#include "draw/pipeline/registry.hpp"
#include "model/witness.hpp"

namespace certidraw {

struct Choice {
  const Drawer* drawer;
  std::string reason;
  Polish polish = Polish::none;  ///< as asked for, or else what the picture needs
};

/// What the user wants of a drawing, short of naming its drawer.
struct Wishes {
  std::optional<Style> style;
  Polish polish = Polish::none;
  bool only_pictures = false;  ///< nothing but pictures will be made of it, so looks outrank a small grid
};

/// A drawer that gives a readable picture of a simple graph, in the style if one is wished. It keeps the
/// document's order, and makes no crossing that the order lacks. Throws OutsideClass if the graph is not
/// planar, and InputError if no drawer for it has the style.
[[nodiscard]] Choice choose_drawer(const Document& input, const Wishes& wishes = {});

/// The message for a drawer's refusal: the obstruction, and a drawer that would take the graph.
[[nodiscard]] std::string explain_refusal(const Drawer* drawer, const Document& input,
                                          const Witness& obstruction);

}  // namespace certidraw
