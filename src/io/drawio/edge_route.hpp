#pragma once

#include <string>
#include <variant>
#include <vector>

#include "io/drawio/cells.hpp"

namespace certidraw::drawio {

/// The route that draw.io shows for an edge, from its source to its target; or, if we cannot tell that,
/// what the edge is drawn as. The waypoints are in the page's coordinates.
[[nodiscard]] std::variant<Route, std::string> edge_route(const Style& style, const Cell& source,
                                                          std::vector<Point> waypoints, const Cell& target);

/// The quarter turns by which a shape is rotated; nothing for another angle.
[[nodiscard]] std::optional<int> quarter_turns(const Style& style);

}  // namespace certidraw::drawio
