#pragma once

#include <optional>
#include <vector>

#include "io/drawio/style.hpp"
#include "model/geometry.hpp"

namespace certidraw::drawio {

/// What the style curved=1 makes of a polyline with bends, whose ends lie on the nodes' outlines. Nothing if
/// the edge has an arrowhead of unknown length.
[[nodiscard]] std::optional<Route> curve_along(std::vector<Point> line, const Style& style);

}  // namespace certidraw::drawio
