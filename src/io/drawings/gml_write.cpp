// Writes GML as yEd, OGDF and networkx read it.
//
// Their y grows downwards. A drawing whose y grows upwards is mirrored and says so with `mirrored 1`, which
// they ignore and by which our reader restores its coordinates.
#include <fmt/core.h>

#include <algorithm>

#include "io/drawings/writers.hpp"
#include "io/export.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

std::string escape_gml(std::string_view text) {
  std::string escaped = "\"";
  while (!text.empty()) {
    const auto code = static_cast<unsigned>(take_character(text));
    const bool plain = code >= ' ' && code < 0x7F && code != '"' && code != '&' && code != '\\';
    escaped += plain ? std::string(1, static_cast<char>(code)) : fmt::format("&#{};", code);
  }
  return escaped + '"';
}

/// networkx refuses repeated edges unless it is told of them.
bool has_repeated_edges(const Document& document) {
  std::vector<Edge> edges = document.graph.edges;
  for (Edge& edge : edges) edge = document.directed ? edge : edge.sorted();
  std::sort(edges.begin(), edges.end());
  return std::adjacent_find(edges.begin(), edges.end()) != edges.end();
}

class GmlWriter {
 public:
  GmlWriter(const Document& document, Output& output)
      : document_(document),
        output_(output),
        out_(output.text),
        exported_(document, output, "GML",
                  {.names = true,
                   .labels = true,
                   .drawing = true,
                   .direction = true,
                   .shapes = true,
                   .groups = true,
                   .spellings = true,
                   .y_axis = YAxis::down}),
        needs_names_(!document.labels.empty() ||
                     std::count(document.names.begin(), document.names.end(), Name{}) > 0) {}

  void write() {
    out_ += "graph [\n";
    if (document_.directed) out_ += "  directed 1\n";
    if (has_repeated_edges(document_)) out_ += "  multigraph 1\n";
    if (exported_.is_mirrored()) out_ += "  mirrored 1\n";
    for (Vertex v = 0; v < document_.graph.n; ++v) write_node(v);
    for (int group = 0; group < std::ssize(document_.groups); ++group) write_group(group);
    for (EdgeId e = 0; e < document_.graph.m(); ++e) write_edge(e);
    out_ += "]\n";
  }

 private:
  /// Without a point, a number must fit 32 bits.
  std::string real(const Number& value) {
    return exported_.decimal(value) + (value.is_integer() ? ".0" : "");
  }
  std::string xy(const Point& point) { return fmt::format("x {} y {}", real(point.x), real(point.y)); }
  std::string size(const Number& width, const Number& height) {
    return fmt::format("w {} h {}", real(width), real(height));
  }

  /// Groups are numbered after the vertices.
  void end_node(int group) {
    if (group != kNone) out_ += fmt::format(" gid {}", document_.graph.n + group);
    out_ += " ]\n";
    output_.spill();
  }

  std::string_view type_of(const Shape& shape, Vertex v) {
    for (const std::string_view name : {"rectangle", "ellipse", "diamond", "triangle"}) {
      if (is_same_figure(*editor_shape(name, shape.width, shape.height, YAxis::down), shape)) return name;
    }
    exported_.lose_polygon(v);
    return "rectangle";
  }

  void write_node(Vertex v) {
    const std::string name = escape_gml(document_.name(v).text);
    out_ += fmt::format("  node [ id {} label {}", v,
                        exported_.label(v).empty() ? name : escape_gml(exported_.label(v)));
    if (needs_names_) out_ += " name " + name;
    std::string graphics = exported_.is_drawn() ? xy(exported_.point(v)) + ' ' : "";
    if (const Shape* shape = exported_.shape(v))
      graphics += fmt::format("{} type \"{}\" ", size(shape->width, shape->height), type_of(*shape, v));
    if (!graphics.empty()) out_ += " graphics [ " + graphics + ']';
    end_node(document_.group(v));
  }

  void write_group(int index) {
    const Group& group = document_.groups[index];
    out_ += fmt::format("  node [ id {} label {} name {} isGroup 1", document_.graph.n + index,
                        escape_gml(group.label.empty() ? group.name.text : group.label),
                        escape_gml(group.name.text));
    if (const Box* frame = exported_.frame(index)) {
      out_ += fmt::format(" graphics [ {} {} ]", xy(point_between(frame->low, frame->high, Number(1) / 2)),
                          size(frame->high.x - frame->low.x, frame->high.y - frame->low.y));
    }
    end_node(group.parent);
  }

  void write_edge(EdgeId e) {
    const auto [u, v] = document_.graph.edges[e];
    out_ += fmt::format("  edge [ source {} target {}", u, v);
    if (const auto route = exported_.route(e)) {
      out_ += " graphics [ Line [";
      for (const Point& point : route->points) out_ += fmt::format(" point [ {} ]", xy(point));
      out_ += " ] ]";
    }
    out_ += " ]\n";
    output_.spill();
  }

  const Document& document_;
  Output& output_;
  std::string& out_;
  Export exported_;
  bool needs_names_;  // the labels alone would not give them back
};

}  // namespace

void write_gml(const Document& document, Output& output) { GmlWriter(document, output).write(); }

}  // namespace certidraw
