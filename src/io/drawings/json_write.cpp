#include "io/drawings/json_document.hpp"
#include "io/drawings/svg_path.hpp"
#include "io/export.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"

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

void write_points(JsonWriter& json, std::span<const Point> points) {
  json.open('[');
  for (const Point& point : points) write_point(json, point);
  json.close(']');
}

JsonWriter& write_group_name(JsonWriter& json, const Document& document, int group) {
  const Name& name = document.groups[group].name;
  return name.is_integer ? json.raw(name.text) : json.string(name.text);
}

void write_shape(JsonWriter& json, const Shape& shape) {
  json.key("width").number(shape.width).key("height").number(shape.height);
  if (shape.kind == Shape::Kind::ellipse) json.key("shape").string("ellipse");
  if (shape.kind == Shape::Kind::polygon) write_points(json.key("shape"), shape.corners);
}

void write_node(JsonWriter& json, const Document& document, Vertex v) {
  json.open('{').key("id").name(document, v);
  if (!document.labels.empty() && !document.labels[v].empty()) json.key("label").string(document.labels[v]);
  if (const auto& drawing = document.drawing) {
    json.key("x").number(drawing->point(v).x).key("y").number(drawing->point(v).y);
    if (drawing->has_boxes()) json.key("x2").number(drawing->right(v));
    if (const Shape* shape = drawing->shape(v)) write_shape(json, *shape);
  } else if (!document.sizes.empty() && document.sizes[v]) {
    write_shape(json, *document.sizes[v]);
  }
  if (document.group(v) != kNone) write_group_name(json.key("group"), document, document.group(v));
  json.close('}');
}

void write_polyline(JsonWriter& json, const Document& document, EdgeId e) {
  const Drawing& drawing = *document.drawing;
  const auto [u, v] = document.graph.edges[e];
  const Polyline line(document.graph, drawing, e);
  if (drawing.has_boxes() || line.front() != drawing.point(u) || line.back() != drawing.point(v)) {
    write_point(json.key("from"), line.front());
    write_point(json.key("to"), line.back());
  }
  if (line.size() > 2)
    write_points(json.key("bends"), std::span(drawing.path(e)).subspan(1, line.size() - 2));
}

void write_route(JsonWriter& json, const Document& document, EdgeId e) {
  const Drawing& drawing = *document.drawing;
  const Edge edge = document.graph.edges[e];
  const Route route = drawing.route(document.graph, e);
  if (!drawing.is_curved(e)) {
    write_polyline(json, document, e);
  } else {
    json.key("path").string(
        to_svg_path(route, [](const Number& x) { return exact_decimal(x).value_or(x.to_string()); }));
    // A reader would turn such a path round, or lengthen it, unless it is told the ends.
    const auto is_loose = [&](Vertex v, const Point& end, const std::optional<Point>& tip) {
      return !tip && !drawing.shape(v) && end != drawing.point(v);
    };
    if (drawing.has_boxes() || runs_backwards(route, drawing, edge) ||
        is_loose(edge.u, route.points.front(), route.source_tip) ||
        is_loose(edge.v, route.points.back(), route.target_tip)) {
      write_point(json.key("from"), route.points.front());
      write_point(json.key("to"), route.points.back());
    }
  }
  if (route.source_tip) write_point(json.key("source_tip"), *route.source_tip);
  if (route.target_tip) write_point(json.key("target_tip"), *route.target_tip);
}

void write_edge(JsonWriter& json, const Document& document, EdgeId e) {
  const auto [u, v] = document.graph.edges[e];
  json.open('{').key("source").name(document, u).key("target").name(document, v);
  if (const auto& drawing = document.drawing; drawing && !drawing->is_plain()) {
    write_route(json, document, e);
  } else if (drawing && (drawing->has_boxes() || e < drawing->routed_count())) {
    write_polyline(json, document, e);
  }
  json.close('}');
}

/// Edges name their ends in no order, so on a large graph each name would be a cache miss. Unless this is
/// inlined, GCC takes it for a function without effect and drops the call.
[[gnu::always_inline]] inline void prefetch_names(const Document& document, EdgeId e) {
  constexpr int kAhead = 16;
  if (document.names.empty() || e + kAhead >= document.graph.m()) return;
  const auto [u, v] = document.graph.edges[e + kAhead];
  for (const Vertex end : {u, v}) {
    __builtin_prefetch(&document.names[end].text);
    __builtin_prefetch(&document.names[end].is_integer);  // often on the next cache line
  }
}

void write_group(JsonWriter& json, const Document& document, int index) {
  const Group& group = document.groups[index];
  write_group_name(json.open('{').key("id"), document, index);
  if (!group.label.empty()) json.key("label").string(group.label);
  if (const Box* frame = document.drawing ? document.drawing->frame(index) : nullptr) {
    const auto& [low, high] = *frame;
    const Point middle = middle_of(*frame);
    json.key("x").number(middle.x).key("y").number(middle.y);
    json.key("width").number(high.x - low.x).key("height").number(high.y - low.y);
  }
  if (group.parent != kNone) write_group_name(json.key("group"), document, group.parent);
  json.close('}');
}

/// Says what version 1 cannot. A document that needs none of that stays of version 1.
void write_version(JsonWriter& json, const Document& document) {
  const auto& drawing = document.drawing;
  const bool is_down = drawing && drawing->y_axis() == YAxis::down;
  const bool has_figures = drawing ? !drawing->is_plain() : !document.sizes.empty();
  if (document.directed || is_down || has_figures || !document.groups.empty() || document.limits.points)
    json.key("format_version").integer(kFormatVersion);
  if (document.directed) json.key("directed").boolean(true);
  if (is_down) json.key("y_axis").string("down");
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
  write_version(json.open('{'), document);
  json.key("nodes").open('[');
  for (Vertex v = 0; v < document.graph.n; ++v) {
    write_node(json, document, v);
    spill();
  }
  json.close(']').key("edges").open('[');
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    prefetch_names(document, e);
    write_edge(json, document, e);
    spill();
  }
  json.close(']');
  if (!document.groups.empty()) {
    json.key("groups").open('[');
    for (int group = 0; group < std::ssize(document.groups); ++group) write_group(json, document, group);
    json.close(']');
  }
  if (document.order) write_names(json.key("order"), document, *document.order);
  if (!document.rotations.empty()) {
    json.key("rotations");
    write_lists(document.rotations);
  }
  if (document.limits.width) json.key("width").number(*document.limits.width);
  if (document.limits.height) json.key("height").number(*document.limits.height);
  if (document.limits.bends) json.key("bends").number(*document.limits.bends);
  if (document.limits.points) {
    // The contest numbers its points.
    json.key("points").open('[');
    int id = 0;
    for (const Point& point : *document.limits.points)
      json.open('{').key("id").integer(id++).key("x").number(point.x).key("y").number(point.y).close('}');
    json.close(']');
  }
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
