#pragma once

#include "geometry/curve.hpp"
#include "model/drawing.hpp"

namespace certidraw::geometry {

/// A cubic with collinear control points may turn back at an irrational point. Its lines then turn just short
/// of that, and this tiny stub holds the true point: whatever meets the stub is in doubt.
struct Fold {
  EdgeId edge;
  Curve stub;
};

struct Straightened {
  Drawing drawing;
  std::vector<Fold> folds;
};

/// The drawing with each curve whose control points are collinear replaced by the lines that it traces;
/// nothing if it has no such curve.
[[nodiscard]] std::optional<Straightened> straightened(const Graph& graph, const Drawing& drawing);

/// The route's lines and curves, in turn.
[[nodiscard]] std::vector<Curve> curves_of(const Route& route);

}  // namespace certidraw::geometry
