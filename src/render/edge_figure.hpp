#pragma once

#include "render/frame.hpp"

namespace certidraw {

/// An edge on the canvas.
struct EdgeFigure {
  CanvasPath whole;    ///< its route, with the stretches to its tips
  CanvasPath visible;  ///< that, from where it leaves its source's shape to where it enters its target's
  std::vector<CanvasPath> joints;  ///< the lines that join it to a node of which it stops short
};

[[nodiscard]] EdgeFigure figure_of(const Graph& graph, const Drawing& drawing, EdgeId e, const Frame& frame);

/// A triangle that points along the path, with its tip `setback` before the end. Nothing if the path has no
/// length.
[[nodiscard]] std::optional<CanvasPath> arrowhead(const CanvasPath& path, double length, double setback);

}  // namespace certidraw
