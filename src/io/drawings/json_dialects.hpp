#pragma once

#include "io/builder.hpp"
#include "io/json.hpp"

/// Other tools' JSON. Each `is_` looks at a value's keys alone; each `read_` gives the receiver one document,
/// or throws ParseError. json_format.cpp lists them.
namespace certidraw {

[[nodiscard]] bool is_elk(const Json& root);
void read_elk(const Json& root, const Receiver& receiver);
/// The polyline of one or more `sections` of the edge e. If they do not join, nothing, and the builder is
/// told.
[[nodiscard]] std::optional<Route> read_elk_sections(const Json& sections, EdgeId e, Builder& builder);

[[nodiscard]] bool is_graphlib(const Json& root);
void read_graphlib(const Json& root, const Receiver& receiver);

[[nodiscard]] bool is_graphviz_json(const Json& root);
void read_graphviz_json(const Json& root, const Receiver& receiver);

[[nodiscard]] bool is_cytoscape(const Json& root);
void read_cytoscape(const Json& root, const Receiver& receiver);

[[nodiscard]] bool is_react_flow(const Json& root);
void read_react_flow(const Json& root, const Receiver& receiver);

}  // namespace certidraw
