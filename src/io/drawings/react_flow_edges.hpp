#pragma once

#include <optional>
#include <string_view>

#include "io/json.hpp"

/// The routes that React Flow's built-in edge types draw between two handles. The file holds only the type.
namespace certidraw {

/// Where an edge meets a node.
struct FlowHandle {
  Point point;
  Point outwards;  ///< a unit step along an axis
};

/// `options` is the edge's `pathOptions`. Nothing for a type of the user's own, and for steps between handles
/// that do not face opposite ways.
[[nodiscard]] std::optional<Route> react_flow_route(std::string_view type, const FlowHandle& source,
                                                    const FlowHandle& target,
                                                    const std::optional<Json>& options);

}  // namespace certidraw
