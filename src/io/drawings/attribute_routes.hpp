#pragma once

#include "io/builder.hpp"

namespace certidraw {

/// A route can come as the text of an edge's attribute, in any format that networkx writes: a LINESTRING, as
/// OSMnx has a street, or the `pos` of a graph that came from Graphviz. This reads such an attribute, and
/// gives false for any other. The vertices must be drawn. Throws ParseError.
bool read_attribute_route(std::string_view name, std::string_view value, EdgeId e, Builder& builder,
                          const char* at);

/// Without the quotes that pydot leaves round a value.
[[nodiscard]] std::string_view without_quotes(std::string_view value);

}  // namespace certidraw
