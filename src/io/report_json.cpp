#include "io/report_json.hpp"

#include <cmath>

namespace certidraw {
namespace {

void write_vertex_names(JsonWriter& json, const Document& document, const std::vector<Vertex>& vertices) {
  json.open('[');
  for (const Vertex v : vertices) json.name(document, v);
  json.close(']');
}

}  // namespace

void write_json(JsonWriter& json, const Witness& witness, const Document& document) {
  json.open('{').key("kind").string(witness.kind);
  if (!witness.vertices.empty()) write_vertex_names(json.key("vertices"), document, witness.vertices);
  if (!witness.edges.empty()) {
    json.key("edges").open('[');
    for (const EdgeId e : witness.edges)
      write_vertex_names(json, document, {document.graph.edges[e].u, document.graph.edges[e].v});
    json.close(']');
  }
  if (witness.point) json.key("point").open('[').number(witness.point->x).number(witness.point->y).close(']');
  if (!witness.detail.empty()) json.key("detail").string(witness.detail);
  if (!witness.groups.empty()) {
    json.key("groups").open('[');
    for (const int group : witness.groups) {
      const Name& name = document.groups[group].name;
      name.is_integer ? json.raw(name.text) : json.string(name.text);
    }
    json.close(']');
  }
  if (witness.approximate) json.key("approximate").boolean(true);
  json.close('}');
}

void write_json(JsonWriter& json, const Reading& reading) {
  if (!reading.rounded) {
    json.number(*reading.exact);
  } else if (std::isfinite(reading.approximate)) {
    json.raw(reading.text);
  } else {
    json.string(reading.text);
  }
}

void write_json(JsonWriter& json, const Report& report, const Document& document) {
  json.open('{').key("ok").boolean(report.verdict() == Verdict::holds).key("claims").open('[');
  for (const auto& [claim, outcome] : report.claims) {
    json.open('{').key("claim").string(claim).key("verdict").string(to_string(outcome.verdict));
    if (outcome.witness) write_json(json.key("witness"), *outcome.witness, document);
    if (!outcome.reason.empty()) json.key("reason").string(outcome.reason);
    if (outcome.place) write_json(json.key("place"), *outcome.place, document);
    json.close('}');
  }
  write_measures(json.close(']'), report);
  json.close('}');
}

void write_measures(JsonWriter& json, const Report& report) {
  json.key("measures").open('{');
  for (const Reading& reading : report.measures) write_json(json.key(reading.name), reading);
  json.close('}');
  if (report.nodes) json.key("nodes").string(to_string(*report.nodes));
  if (!report.warnings.empty()) json.key("warnings").strings(report.warnings);
}

}  // namespace certidraw
