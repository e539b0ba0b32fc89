#pragma once

#include <optional>
#include <vector>

#include "io/drawio/terminal.hpp"

/// The bends that draw.io's edge styles give. They follow mxGraph 4.2, without its rounding to tenths of a
/// pixel.
namespace certidraw::drawio {

/// segmentEdgeStyle: horizontal and vertical pieces in turn, each through a waypoint.
[[nodiscard]] std::vector<Point> segment_bends(const Terminal& source, std::vector<Point> waypoints,
                                               const Terminal& target);

/// sideToSideEdgeStyle (`along` x) and topToBottomEdgeStyle: out along that axis, across, and in again.
[[nodiscard]] std::vector<Point> elbow_bends(const Terminal& source, const std::optional<Point>& waypoint,
                                             const Terminal& target, Axis along);
/// The axis that elbowEdgeStyle takes, where its setting `elbow` asks for `preferred`.
[[nodiscard]] Axis elbow_axis(const Box& source, const std::optional<Point>& waypoint, const Box& target,
                              Axis preferred);

/// orthogonalEdgeStyle, the default, for an edge without waypoints.
[[nodiscard]] std::vector<Point> automatic_bends(const Terminal& source, const Terminal& target);

}  // namespace certidraw::drawio
