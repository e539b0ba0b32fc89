// The registry's entries for JSON, and the choice among its dialects.
#include <fmt/core.h>

#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_document.hpp"
#include "io/format.hpp"

namespace certidraw {
namespace {

struct JsonDialect {
  bool (*matches)(const Json&);
  void (*read)(const Json&, const Receiver&);
};

/// What matches none of these is our own document.
constexpr JsonDialect kJsonDialects[] = {
    {is_graphviz_json, read_graphviz_json}, {is_elk, read_elk},
    {is_graphlib, read_graphlib},           {is_cytoscape, read_cytoscape},
    {is_react_flow, read_react_flow},
};

/// The name of a dialect that we know and do not read; empty for any other.
std::string_view foreign_dialect(const Json& root) {
  const auto first_has = [&](std::string_view list, std::string_view key) {
    return root.has(list) && root.member(list).is_array() && !root.member(list).empty() &&
           root.member(list).begin().has(key);
  };
  if (root.text_of("type") == "excalidraw") return "Excalidraw's JSON";
  if (root.text_of("type") == "FeatureCollection") return "GeoJSON";
  if (root.has("nodes")) {
    if (first_has("nodes", "key") && first_has("nodes", "attributes") && !first_has("nodes", "id"))
      return "graphology's JSON";
    if (first_has("edges", "source")) return {};
    return first_has("edges", "fromnode") ? "JSON Canvas"
           : first_has("edges", "from")   ? "the JSON of vis.js"
                                          : "";
  }
  if (root.has("nodedataarray")) return "the JSON of GoJS";
  if (root.has("cells")) return "the JSON of JointJS or X6";
  if (first_has("graphs", "nodes") || (root.has("graph") && root.member("graph").has("nodes")))
    return "the JSON Graph Format";
  return root.has("children") ? "a nested tree, as of d3-hierarchy or networkx's tree_data" : "";
}

void read_json_value(const Json& value, const Receiver& receiver, YAxis y_axis) {
  for (const JsonDialect& dialect : kJsonDialects) {
    if (value.is_object() && dialect.matches(value)) return dialect.read(value, receiver);
  }
  if (const std::string_view name = value.is_object() ? foreign_dialect(value) : ""; !name.empty()) {
    throw ParseError(value.at(),
                     fmt::format("this is {}, which certidraw does not read; give \"nodes\" with an "
                                 "\"id\", and \"edges\" with a \"source\" and a \"target\"",
                                 name));
  }
  read_json_document(value, receiver, y_axis);
}

void read_json_text(std::string_view text, const Receiver& receiver, YAxis y_axis) {
  parse_json(text, [&](const Json& root) {
    if (!root.is_array()) return read_json_value(root, receiver, y_axis);
    // A list holds documents, or the elements of one graph of Cytoscape's.
    if (is_cytoscape(root)) return read_cytoscape(root, receiver);
    for (const Json item : root) read_json_value(item, receiver, y_axis);
  });
}

bool matches_json(std::string_view text) {
  text = past_comments(text);
  if (text.starts_with('[')) text = trim(text.substr(1));
  if (!text.starts_with('{')) return false;
  text = past_comments(text.substr(1));
  return text.starts_with('"') || text.starts_with('}');
}

void write_json_line(const Document& document, Output& output) {
  JsonWriter json(output.text);
  write_json(json, document, [&] { output.spill(); });
  output.text += '\n';
}

}  // namespace

Format json_format() {
  return {
      .name = "json",
      .summary = "certidraw's and the contest's; ELK, dagre, Graphviz, Cytoscape, React Flow, d3, networkx",
      .extensions = {"json", "jsonl", "ndjson", "cyjs"},
      .matches = matches_json,
      .read = [](std::string_view text,
                 const Receiver& receiver) { read_json_text(text, receiver, YAxis::up); },
      .write = write_json_line,
      .many = true,
      .one_line = true};
}

Format geg_format() {
  return {.name = "geg",
          .summary = "JSON with SVG paths for edges",
          .extensions = {"geg"},
          .matches = matches_json,
          .read = [](std::string_view text, const Receiver& receiver) {
            read_json_text(text, receiver, YAxis::down);
          }};
}

}  // namespace certidraw
