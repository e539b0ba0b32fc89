#include "io/drawings/json_document.hpp"

namespace certidraw {
namespace {

void write_point(JsonWriter& json, const Point& point) {
  json.open('{').key("x").number(point.x).key("y").number(point.y).close('}');
}

void write_names(JsonWriter& json, const Document& document, const std::vector<Vertex>& vertices) {
  json.open('[');
  for (const Vertex v : vertices) json.name(document, v);
  json.close(']');
}

void write_node(JsonWriter& json, const Document& document, Vertex v) {
  json.open('{').key("id").name(document, v);
  if (!document.labels.empty() && !document.labels[v].empty()) json.key("label").string(document.labels[v]);
  if (const auto& drawing = document.drawing) {
    json.key("x").number(drawing->point(v).x).key("y").number(drawing->point(v).y);
    if (drawing->has_boxes()) json.key("x2").number(drawing->right(v));
  }
  json.close('}');
}

void write_edge(JsonWriter& json, const Document& document, EdgeId e) {
  const auto [u, v] = document.graph.edges[e];
  json.open('{').key("source").name(document, u).key("target").name(document, v);
  if (const auto& drawing = document.drawing;
      drawing && !(!drawing->has_boxes() && drawing->routed_count() == 0)) {
    const Polyline line(document.graph, *drawing, e);
    if (drawing->has_boxes() || line.front() != drawing->point(u) || line.back() != drawing->point(v)) {
      write_point(json.key("from"), line.front());
      write_point(json.key("to"), line.back());
    }
    if (line.size() > 2) {
      json.key("bends").open('[');
      for (int i = 1; i + 1 < line.size(); ++i) write_point(json, line[i]);
      json.close(']');
    }
  }
  json.close('}');
}

}  // namespace

void write_json(JsonWriter& json, const Document& document, const std::function<void()>& spill) {
  const auto write_lists = [&](const std::vector<std::vector<Vertex>>& lists) {
    json.open('[');
    for (const auto& list : lists) {
      write_names(json, document, list);
      spill();
    }
    json.close(']');
  };
  json.open('{').key("nodes").open('[');
  for (Vertex v = 0; v < document.graph.n; ++v) {
    write_node(json, document, v);
    spill();
  }
  json.close(']').key("edges").open('[');
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    write_edge(json, document, e);
    spill();
  }
  json.close(']');
  if (document.order) write_names(json.key("order"), document, *document.order);
  if (!document.rotations.empty()) {
    json.key("rotations");
    write_lists(document.rotations);
  }
  if (document.limits.width) json.key("width").number(*document.limits.width);
  if (document.limits.height) json.key("height").number(*document.limits.height);
  if (document.limits.bends) json.key("bends").number(*document.limits.bends);
  if (!document.drawer.empty()) json.key("drawer").string(document.drawer);
  if (!document.claims.empty()) json.key("claims").strings(document.claims);
  if (!document.certificates.empty()) {
    json.key("certificates").open('{');
    for (const auto& [name, tuples] : document.certificates) {
      json.key(name);
      write_lists(tuples);
    }
    json.close('}');
  }
  json.close('}');
}

}  // namespace certidraw
