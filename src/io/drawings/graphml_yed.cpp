#include "io/drawings/graphml_yed.hpp"

#include "io/drawings/yed_edges.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// In the data of the node or edge itself, and not of a graph inside it.
Xml yed_part(Xml element, std::string_view name) {
  for (const Xml data : element.children()) {
    if (const Xml found = local_name(data) == "data" ? descendant(data, name) : Xml()) return found;
  }
  return {};
}

Number yed_number(Xml element, const char* name, const XmlFile& file, Builder& builder) {
  return builder.coordinate(element.attribute(name).as_string("0"), file.at(element));
}

struct YedBox {
  Point centre;
  Number width;
  Number height;
};

YedBox yed_box(Xml realizer, const XmlFile& file, Builder& builder) {
  const Xml geometry = child_named(realizer, "Geometry");
  const auto number = [&](const char* name) { return yed_number(geometry, name, file, builder); };
  return {centre_of({number("x"), number("y")}, number("width"), number("height")), number("width"),
          number("height")};
}

YedEdge::Kind yed_edge_kind(Xml realizer) {
  using Kind = YedEdge::Kind;
  const std::string_view name = local_name(realizer);
  if (name == "QuadCurveEdge") return Kind::quad_curve;
  if (name == "BezierEdge") return Kind::bezier;
  if (name == "SplineEdge") return Kind::spline;
  if (name == "ArcEdge") return Kind::arc;
  if (name == "PolyLineEdge")
    return child_named(realizer, "BendStyle").attribute("smoothed").as_bool() ? Kind::smoothed
                                                                              : Kind::polyline;
  // The connections of yEd's BPMN palette and its framed edges are polylines.
  const std::string_view configuration = realizer.attribute("configuration").value();
  return configuration == "com.yworks.bpmn.Connection" || configuration == "com.yworks.edge.framed"
             ? Kind::polyline
             : Kind::unknown;
}

}  // namespace

Xml yed_node_realizer(Xml node) {
  if (const Xml choices = yed_part(node, "Realizers")) {
    int skipped = choices.attribute("active").as_int();
    for (const Xml choice : choices.children()) {
      if (child_named(choice, "Geometry") && skipped-- == 0) return choice;
    }
  }
  return yed_part(node, "Geometry").parent();
}

bool is_yed_folder(Xml node) {
  const std::string_view type = node.attribute("yfiles.foldertype").value();
  if (!type.empty()) return type == "folder";
  return child_named(yed_node_realizer(node), "State").attribute("closed").as_bool();
}

std::string yed_label(Xml realizer, const XmlFile& file) {
  return std::string(trim(file.text(child_named(realizer, "NodeLabel"))));
}

void read_yed_vertex(Xml realizer, Vertex v, const XmlFile& file, Builder& builder) {
  const YedBox box = yed_box(realizer, file, builder);
  builder.set_y_axis(YAxis::down);
  builder.set_point(v, box.centre);
  std::string_view shape = file.attribute(child_named(realizer, "Shape"), "type");
  if (shape.empty())
    shape = local_name(realizer) == "SVGNode" ? "SVG" : file.attribute(realizer, "configuration");
  builder.set_named_shape(v, shape, box.width, box.height, file.at(realizer));
}

void read_yed_frame(Xml realizer, int group, const XmlFile& file, Builder& builder) {
  const YedBox box = yed_box(realizer, file, builder);
  builder.set_frame(group, box.centre, box.width, box.height, file.at(realizer));
}

bool add_yed_edge(Xml edge, std::string_view source, std::string_view target, const XmlFile& file,
                  Builder& builder) {
  const Xml path = builder.is_drawn() ? yed_part(edge, "Path") : Xml();
  if (!path) return false;
  const auto end_named = [&](std::string_view id) {
    const int group = builder.find_group(id);
    return group == kNone ? YedEnd{builder.declared(id, file.at(edge))} : YedEnd{group, true};
  };
  const YedEnd u = end_named(source);
  const YedEnd v = end_named(target);
  if (!is_yed_end_drawn(u, builder) || !is_yed_end_drawn(v, builder)) return false;
  const auto number = [&](Xml element, const char* name) { return yed_number(element, name, file, builder); };
  // A port is given relative to its node's centre.
  const auto port = [&](YedEnd end, const char* x, const char* y) {
    const Point centre = middle_of(yed_box_of(end, builder.drawing()));
    return Point{centre.x + number(path, x), centre.y + number(path, y)};
  };
  YedEdge drawn{.kind = yed_edge_kind(path.parent()),
                .points = {port(u, "sx", "sy")},
                .straightness = number(path.parent(), "straightness")};
  for (const Xml bend : path.children()) {
    if (local_name(bend) == "Point") drawn.points.push_back({number(bend, "x"), number(bend, "y")});
  }
  drawn.points.push_back(port(v, "tx", "ty"));
  return add_yed_edge(u, std::move(drawn), v, builder, file.at(path));
}

bool has_yfiles_html_geometry(Xml node) { return !yed_part(node, "RectD").empty(); }

}  // namespace certidraw
