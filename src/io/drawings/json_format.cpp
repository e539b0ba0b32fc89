// The registry's entries for JSON, and the choice among its dialects.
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

void read_json_value(const Json& value, const Receiver& receiver, YAxis y_axis) {
  for (const JsonDialect& dialect : kJsonDialects) {
    if (value.is_object() && dialect.matches(value)) return dialect.read(value, receiver);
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
