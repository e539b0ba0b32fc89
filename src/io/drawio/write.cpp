// Writes a drawing for editing in draw.io. Its edges have no style but waypoints and ports, so that they stay
// as they are. Points become small discs, and then the drawing is enlarged to give them room.
#include "io/drawio/write.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/export.hpp"
#include "io/shapes.hpp"
#include "io/xml.hpp"

namespace certidraw::drawio {
namespace {

constexpr int kDiscWidth = 10;
constexpr int kPixelsForEachUnit = 40;  // of a drawing whose points are crowded

class DiagramWriter {
 public:
  DiagramWriter(const Document& document, Output& output)
      : document_(document),
        output_(output),
        exported_(document, output, "draw.io",
                  {.names = true,
                   .labels = true,
                   .drawing = true,
                   .direction = true,
                   .shapes = true,
                   .spellings = true,
                   .y_axis = YAxis::down}) {
    for (Vertex v = 0; v < document.graph.n; ++v) ids_.insert(document.name(v).text);
    choose_scale();
  }

  void write() && {
    const std::string root = fresh_id("0");
    layer_ = fresh_id("1");
    output_.text += fmt::format(R"(<mxfile>
  <diagram id="drawing" name="Page-1">
    <mxGraphModel>
      <root>
        <mxCell id="{0}"/>
        <mxCell id="{1}" parent="{0}"/>
)",
                                root, layer_);
    for (Vertex v = 0; v < document_.graph.n; ++v) write_vertex(v);
    for (EdgeId e = 0; e < document_.graph.m(); ++e) write_edge(e);
    output_.text += "      </root>\n    </mxGraphModel>\n  </diagram>\n</mxfile>\n";
  }

 private:
  /// Enlarges a drawing of points by a whole factor, if its vertices have less room than on a grid.
  void choose_scale() {
    if (document_.graph.n == 0 || document_.drawing->has_shapes()) return;
    const std::vector<Point>& points = document_.drawing->points();
    const auto [left, right] = std::ranges::minmax_element(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax_element(points, {}, &Point::y);
    const Number extent = std::max(right->x - left->x, top->y - bottom->y);
    if (extent == 0) return;
    const Number wanted = kPixelsForEachUnit * std::min(std::max(extent, rounded_sqrt(4 * document_.graph.n)),
                                                        Number(2 * document_.graph.n));
    scale_ = std::max((wanted / extent).floor(), Number(1));
  }

  /// Cells of all kinds share their ids.
  std::string fresh_id(std::string id) const {
    while (ids_.contains(id)) id.insert(0, "_");
    return id;
  }

  std::string id_of(Vertex v) const { return xml_value(document_.name(v).text); }
  std::string pixels(const Number& value) { return exported_.decimal(value * scale_); }

  void write_vertex(Vertex v) {
    const Shape disc{Shape::Kind::ellipse, kDiscWidth / scale_, kDiscWidth / scale_};
    const Shape& shape = exported_.shape(v) ? *exported_.shape(v) : disc;
    std::string_view style = shape.kind == Shape::Kind::ellipse ? "ellipse;" : "rounded=0;";
    if (&shape == &disc) style = "ellipse;fillColor=#000000;labelPosition=right;align=left;";
    if (shape.kind == Shape::Kind::polygon && is_rhombus(shape)) {
      style = "rhombus;";
    } else if (shape.kind == Shape::Kind::polygon) {
      exported_.lose_polygon(v);
    }
    const Point corner = box_around(exported_.point(v), shape.width, shape.height).low;
    output_.text +=
        fmt::format(R"(        <mxCell id="{}" value="{}" style="{}" vertex="1" parent="{}">)"
                    R"(<mxGeometry x="{}" y="{}" width="{}" height="{}" as="geometry"/></mxCell>)"
                    "\n",
                    id_of(v), exported_.label(v).empty() ? id_of(v) : xml_value(exported_.label(v)), style,
                    layer_, pixels(corner.x), pixels(corner.y), pixels(shape.width), pixels(shape.height));
    output_.spill();
  }

  static bool is_rhombus(const Shape& shape) {
    const Shape rhombus = *editor_shape("rhombus", shape.width, shape.height, YAxis::down);
    return std::ranges::is_permutation(shape.corners, rhombus.corners);
  }

  /// An end off the centre is a port: the centre, and an offset.
  std::string port_style(std::string_view key, Vertex v, const Point& end) {
    const Point centre = exported_.point(v);
    if (end == centre) return "";
    return fmt::format("{0}X=0.5;{0}Y=0.5;{0}Dx={1};{0}Dy={2};{0}Perimeter=0;", key, pixels(end.x - centre.x),
                       pixels(end.y - centre.y));
  }

  void write_edge(EdgeId e) {
    const auto [u, v] = document_.graph.edges[e];
    std::string style =
        document_.directed ? "edgeStyle=none;rounded=0;" : "edgeStyle=none;rounded=0;endArrow=none;";
    std::string waypoints;
    if (const std::optional<Route> route = exported_.route(e)) {
      const std::vector<Point>& line = route->points;
      style += port_style("exit", u, line.front());
      style += port_style("entry", v, line.back());
      for (std::size_t i = 1; i + 1 < line.size(); ++i)
        waypoints += fmt::format(R"(<mxPoint x="{}" y="{}"/>)", pixels(line[i].x), pixels(line[i].y));
    }
    if (!waypoints.empty()) waypoints = R"(<Array as="points">)" + waypoints + "</Array>";
    output_.text +=
        fmt::format(R"(        <mxCell id="{}" style="{}" edge="1" parent="{}" source="{}" target="{}">)"
                    R"(<mxGeometry relative="1" as="geometry">{}</mxGeometry></mxCell>)"
                    "\n",
                    fresh_id(fmt::format("e{}", e)), style, layer_, id_of(u), id_of(v), waypoints);
    output_.spill();
  }

  const Document& document_;
  Output& output_;
  Export exported_;
  std::set<std::string> ids_;  // of the vertices
  std::string layer_;
  Number scale_ = 1;
};

}  // namespace

void write_diagram(const Document& document, Output& output) {
  if (!document.drawing && document.graph.n > 0)
    throw InputError("draw.io needs coordinates; make them with 'certidraw draw'");
  DiagramWriter(document, output).write();
}

}  // namespace certidraw::drawio
