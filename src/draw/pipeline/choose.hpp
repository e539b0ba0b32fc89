#pragma once

#include "draw/pipeline/registry.hpp"
#include "model/witness.hpp"

namespace certidraw {

struct Choice {
  const Drawer* drawer;
  std::string reason;
  Polish polish = Polish::none;  ///< as asked for, or else what the picture needs
};

/// A drawer that gives a readable picture of a simple graph, in `style` if that is set. It keeps the
/// document's order, and makes no crossing that the order lacks. Throws OutsideClass if the graph is not
/// planar, and InputError if no drawer for it has the style.
[[nodiscard]] Choice choose_drawer(const Document& input, std::optional<Style> style,
                                   Polish polish = Polish::none);

/// The message for a drawer's refusal: the obstruction, and a drawer that would take the graph.
[[nodiscard]] std::string explain_refusal(const Drawer* drawer, const Document& input,
                                          const Witness& obstruction);

}  // namespace certidraw
