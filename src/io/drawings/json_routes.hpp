#pragma once

#include "io/builder.hpp"
#include "io/json.hpp"

/// The route of an edge of our JSON document.
namespace certidraw {

/// From `bends`, or else `path`, `sections` or `points`; with `from`, `to` and the tips. Warns of other
/// fields that seem to hold a route. The vertices must be drawn. Throws ParseError.
void read_json_route(const Json& edge, EdgeId e, Builder& builder);

/// For an edge that does not say where it ends. Throws ParseError if one of its vertices is a flat box.
void require_point_ends(const Json& edge, EdgeId e, Builder& builder);

}  // namespace certidraw
