// GEXF, Gephi's XML, in versions 1.1 to 1.3. A node's place is its viz:position, with y upwards, and its
// viz:size is the radius of its disc. Nodes inside nodes are vertices like the others, as in Gephi and
// networkx.
#include <fmt/core.h>

#include "io/builder.hpp"
#include "io/drawings/attribute_routes.hpp"
#include "io/export.hpp"
#include "io/graphs/arcs.hpp"
#include "io/limits.hpp"
#include "io/placed/straight_export.hpp"
#include "io/xml.hpp"

namespace certidraw {
namespace {

class GexfReader {
 public:
  GexfReader(const XmlFile& file, const Receiver& receiver)
      : file_(file), receiver_(receiver), builder_(receiver) {}

  void read(Xml graph) && {
    if (file_.attribute(graph, "mode") == "dynamic")
      receiver_.warn(file_.at(graph), "the graph changes with time; all that it ever has is read together");
    std::vector<Xml> edges;
    // The next element to visit at each depth.
    for (std::vector<Xml> next{graph.first_child()}; !next.empty();) {
      const Xml element = next.back();
      next.pop_back();
      if (!element) continue;
      next.push_back(element.next_sibling());
      const std::string_view name = local_name(element);
      if (name == "node") read_node(element);
      if (name == "edge") edges.push_back(element);
      if (name == "nodes" || name == "edges" || name == "node") next.push_back(element.first_child());
      if (next.size() > kMaxNesting)
        throw ParseError(file_.at(element), fmt::format("nested more than {} deep", kMaxNesting));
    }

    const bool is_directed_by_default = file_.attribute(graph, "defaultedgetype") == "directed";
    DirectionCount directions;
    for (const Xml edge : edges) {
      const Vertex u = builder_.declared(file_.required(edge, "source"), file_.at(edge));
      const EdgeId e =
          builder_.add_edge(u, builder_.declared(file_.required(edge, "target"), file_.at(edge)));
      for (const Xml datum : builder_.is_drawn() ? child_named(edge, "attvalues") : Xml())
        read_attribute_route("", datum.attribute("value").value(), e, builder_, file_.at(datum));
      const std::string_view type = file_.attribute(edge, "type");
      const bool has_own_type = type == "directed" || type == "undirected" || type == "mutual";
      directions.add(has_own_type ? type == "directed" : is_directed_by_default);
    }
    builder_.set_directed(directions.is_empty() ? is_directed_by_default : directions.is_directed(receiver_));
    std::move(builder_).finish();
  }

 private:
  void read_node(Xml node) {
    const Vertex v = builder_.declare(file_.required(node, "id"), file_.at(node));
    builder_.set_label(v, file_.attribute(node, "label"));
    const Xml position = child_named(node, "position");
    if (!position) return;
    const char* at = file_.at(position);
    builder_.place(v, file_.required(position, "x"), file_.required(position, "y"), at);
    if (position.attribute("z")) builder_.set_depth(v, file_.attribute(position, "z"), at);

    // Gephi writes NaN for a size that it could not compute.
    const std::string_view size = trim(file_.attribute(child_named(node, "size"), "value"));
    if (size.empty() || is_letter(size.back())) return;
    const Number width = 2 * builder_.coordinate(size, at);
    const std::string_view shape = file_.attribute(child_named(node, "shape"), "value");
    if (shape.empty() || shape == "disc" || shape == "square") {
      builder_.set_shape(v, {shape == "square" ? Shape::Kind::rectangle : Shape::Kind::ellipse, width, width},
                         at);
    } else {
      builder_.set_shape_as_box(v, shape, width, width, at);
    }
  }

  const XmlFile& file_;
  const Receiver& receiver_;
  Builder builder_;
};

void read_gexf(std::string_view text, const Receiver& receiver) {
  const XmlFile file(text);
  if (local_name(file.root()) != "gexf")
    throw ParseError(file.at(file.root()), "this XML is not GEXF: its root is " + quote(file.root().name()));
  for (const Xml child : file.root().children()) {
    if (local_name(child) == "graph") GexfReader(file, receiver).read(child);
  }
}

void write_gexf(const Document& document, Output& output) {
  Export exported(document, output, "GEXF",
                  {.names = true, .labels = true, .drawing = true, .direction = true});
  warn_of_straightening(document, output, "GEXF");
  const auto id = [&](Vertex v) { return xml_value(document.name(v).text); };
  // networkx reads no later version.
  output.text += fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">
  <graph mode="static" defaultedgetype="{}">
    <nodes>
)",
                             document.directed ? "directed" : "undirected");
  for (Vertex v = 0; v < document.graph.n; ++v) {
    output.text += fmt::format(R"(      <node id="{}" label="{}">)", id(v),
                               exported.label(v).empty() ? id(v) : xml_value(exported.label(v)));
    if (exported.is_drawn()) {
      const Point point = exported.point(v);
      output.text += fmt::format(R"(<viz:position x="{}" y="{}" z="0"/>)", exported.decimal(point.x),
                                 exported.decimal(point.y));
    }
    output.text += "</node>\n";
    output.spill();
  }
  output.text += "    </nodes>\n    <edges>\n";
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    output.text += fmt::format("      <edge id=\"{}\" source=\"{}\" target=\"{}\"/>\n", e, id(u), id(v));
    output.spill();
  }
  output.text += "    </edges>\n  </graph>\n</gexf>\n";
}

}  // namespace

Format gexf_format() {
  return {.name = "gexf",
          .summary = "Gephi's XML, with positions and sizes",
          .extensions = {"gexf"},
          .matches = [](std::string_view text) { return root_name(text) == "gexf"; },
          .read = read_gexf,
          .write = write_gexf};
}

}  // namespace certidraw
