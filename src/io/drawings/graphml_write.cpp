// Writes GraphML with plain data keys, which networkx, igraph, Gephi and OGDF read. y grows upwards. A group
// is a node with a graph inside it.
#include <fmt/core.h>

#include <set>

#include "io/drawings/svg_path.hpp"
#include "io/drawings/writers.hpp"
#include "io/export.hpp"
#include "io/routes.hpp"

namespace certidraw {
namespace {

std::string xml_text(std::string_view name) {
  if (!fits_xml(name))
    throw InputError("XML cannot hold the control character in " + quote(name) + "; write JSON or GML");
  return escape_xml(name);
}

class GraphmlWriter {
 public:
  GraphmlWriter(const Document& document, Output& output)
      : document_(document),
        output_(output),
        out_(output.text),
        exported_(document, output, "GraphML",
                  {.names = true,
                   .labels = true,
                   .drawing = true,
                   .direction = true,
                   .shapes = true,
                   .groups = true,
                   .curves = true,
                   .spellings = true}) {}

  void write() {
    out_ +=
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
        "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    write_keys();
    out_ += "  " + graph_tag() + '\n';
    for (Vertex v = 0; !document_.groups.empty() && v < document_.graph.n; ++v)
      ids_.insert(document_.name(v).text);
    exported_.walk_groups({.enter = [&](int group) { open_group(group); },
                           .member = [&](Vertex v) { write_node(v); },
                           .leave = [&] { out_ += "    </graph></node>\n"; }});
    for (EdgeId e = 0; e < document_.graph.m(); ++e) write_edge(e);
    out_ += "  </graph>\n</graphml>\n";
  }

 private:
  [[nodiscard]] std::string graph_tag() const {
    return fmt::format("<graph edgedefault=\"{}\">", document_.directed ? "directed" : "undirected");
  }

  void write_keys() {
    const auto keys = [&](const char* owner, const char* type, std::initializer_list<const char*> names) {
      for (const char* name : names)
        out_ += fmt::format("  <key id=\"{0}\" for=\"{1}\" attr.name=\"{0}\" attr.type=\"{2}\"/>\n", name,
                            owner, type);
    };
    const bool is_plain = exported_.is_drawn() ? document_.drawing->is_plain() : document_.sizes.empty();
    if (!document_.labels.empty() || !document_.groups.empty()) keys("node", "string", {"label"});
    if (exported_.is_drawn()) {
      keys("node", "double", {"x", "y"});
      keys("edge", "string", {"bends"});
    }
    if (is_plain && document_.groups.empty()) return;
    keys("node", "double", {"width", "height"});
    keys("node", "string", {"shape", "corners"});
    keys("edge", "string", {"path", "source_tip", "target_tip"});
  }

  void data(const char* name, std::string_view value) {
    out_ += fmt::format("<data key=\"{}\">{}</data>", name, value);
  }
  void numbers(const char* first, const Number& a, const char* second, const Number& b) {
    data(first, exported_.decimal(a));
    data(second, exported_.decimal(b));
  }
  void points(const char* name, std::span<const Point> all) {
    std::string text;
    for (const Point& point : all)
      text += fmt::format(" {} {}", exported_.decimal(point.x), exported_.decimal(point.y));
    if (!text.empty()) data(name, text.substr(1));
  }

  void open_group(int index) {
    const Group& group = document_.groups[index];
    // Groups and vertices share their ids here.
    std::string id = group.name.text;
    while (!ids_.insert(id).second) id += '_';
    out_ += fmt::format("    <node id=\"{}\">", xml_text(id));
    if (!group.label.empty()) data("label", xml_text(group.label));
    if (const Box* frame = exported_.frame(index)) {
      numbers("x", (frame->low.x + frame->high.x) / 2, "y", (frame->low.y + frame->high.y) / 2);
      numbers("width", frame->high.x - frame->low.x, "height", frame->high.y - frame->low.y);
    }
    out_ += graph_tag() + '\n';
  }

  void write_node(Vertex v) {
    out_ += fmt::format("    <node id=\"{}\">", xml_text(document_.name(v).text));
    if (!exported_.label(v).empty()) data("label", xml_text(exported_.label(v)));
    if (exported_.is_drawn()) numbers("x", exported_.point(v).x, "y", exported_.point(v).y);
    if (const Shape* shape = exported_.shape(v)) {
      numbers("width", shape->width, "height", shape->height);
      data("shape", shape->kind == Shape::Kind::rectangle ? "rect"
                    : shape->kind == Shape::Kind::ellipse ? "ellipse"
                                                          : "polygon");
      points("corners", shape->corners);
    }
    out_ += "</node>\n";
    output_.spill();
  }

  void write_edge(EdgeId e) {
    const auto [u, v] = document_.graph.edges[e];
    out_ += fmt::format("    <edge source=\"{}\" target=\"{}\">", xml_text(document_.name(u).text),
                        xml_text(document_.name(v).text));
    if (const auto route = exported_.route(e)) {
      const bool is_bends = route->degrees.empty() && !route->source_tip && !route->target_tip &&
                            route->points.front() == exported_.point(u) &&
                            route->points.back() == exported_.point(v);
      if (is_bends) {
        points("bends", exported_.bends(e));
      } else {
        data("path", to_svg_path(*route, [&](const Number& value) { return exported_.decimal(value); }));
        if (route->source_tip) points("source_tip", {&*route->source_tip, 1});
        if (route->target_tip) points("target_tip", {&*route->target_tip, 1});
      }
    }
    out_ += "</edge>\n";
    output_.spill();
  }

  const Document& document_;
  Output& output_;
  std::string& out_;
  Export exported_;
  std::set<std::string> ids_;
};

}  // namespace

void write_graphml(const Document& document, Output& output) { GraphmlWriter(document, output).write(); }

}  // namespace certidraw
