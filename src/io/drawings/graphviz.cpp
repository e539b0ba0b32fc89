#include "io/drawings/graphviz.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/routes.hpp"
#include "io/shapes.hpp"
#include "text/entities.hpp"
#include "text/words.hpp"

namespace certidraw {
namespace {

bool is_any_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

bool is_regular(std::string_view shape) {
  return is_any_of(shape, {"circle", "doublecircle", "Mcircle", "point", "square", "Msquare"});
}

/// In points. What is not given has Graphviz's default.
std::pair<Number, Number> node_size(std::string_view shape, const GraphvizAttributes& attribute,
                                    Builder& builder, const char* at) {
  const auto given = [&](std::string_view key) -> std::optional<Number> {
    const std::string_view inches = attribute(key);
    return inches.empty() ? std::nullopt : std::optional(builder.coordinate(inches, at) * kPointsPerInch);
  };
  const std::optional<Number> width = given("width");
  const std::optional<Number> height = given("height");
  const Number default_width = Number(kPointsPerInch) * 3 / 4;
  const Number default_height = Number(kPointsPerInch) / (shape == "point" ? 20 : 2);
  if (!is_regular(shape) && attribute("regular") != "true")
    return {width.value_or(default_width), height.value_or(default_height)};
  if (width && height && (*width < 0 || *height < 0 || !is_regular(shape))) return {*width, *height};
  const Number side = width && height ? std::max(*width, *height)
                      : width         ? *width
                                      : height.value_or(default_height);
  return {side, side};
}

/// The shape's name, with whatever else changes its outline.
std::string full_shape_name(std::string_view shape, const GraphvizAttributes& attribute) {
  if (graphviz_shape(shape, 1, 1).value_or(Shape{}).kind == Shape::Kind::ellipse &&
      attribute("skew").empty() && attribute("distortion").empty())
    return std::string(shape);
  for (const std::string_view change : {"orientation", "skew", "distortion"}) {
    if (Number::parse(attribute(change)).value_or(0) != 0) return fmt::format("{} with {}", shape, change);
  }
  const bool is_rounded = attribute("style").find("rounded") != std::string_view::npos;
  return fmt::format("{}{}", is_rounded ? "rounded " : "", shape);
}

Point spline_point(std::string_view text, EdgeId e, Builder& builder, const char* at) {
  const auto parts = split(text, ",");
  if (parts.size() != 2 && parts.size() != 3)
    throw ParseError(
        at, fmt::format("the pos of {} has {}, which is not 'x,y'", builder.the_edge(e), quote(text)));
  try {
    return {builder.coordinate(parts[0], at), builder.coordinate(parts[1], at)};
  } catch (const ParseError& error) {
    throw ParseError(at, fmt::format("the pos of {} is broken: {}", builder.the_edge(e), error.what()));
  }
}

/// "x,y,x,y"; nothing for an empty text.
std::optional<Box> corners_of(std::string_view bounding_box, Builder& builder, const char* at) {
  const auto parts = split(bounding_box, ", ");
  if (parts.empty()) return std::nullopt;
  if (parts.size() != 4) throw ParseError(at, "the bb " + quote(bounding_box) + " is not 'x,y,x,y'");
  return Box{{builder.coordinate(parts[0], at), builder.coordinate(parts[1], at)},
             {builder.coordinate(parts[2], at), builder.coordinate(parts[3], at)}};
}

}  // namespace

std::string graphviz_label(std::string_view label, std::string_view name) {
  if (label.empty()) label = "\\N";
  std::string filled;
  for (std::size_t i = 0; i < label.size(); i += label[i] == '\\' ? 2 : 1) {
    const std::string_view unit = label.substr(i, label[i] == '\\' ? 2 : 1);
    filled += unit == "\\N" ? name : unit;
  }
  std::string plain;
  for (std::size_t i = 0; i < filled.size(); ++i) {
    const char next = filled[i] == '\\' && i + 1 < filled.size() ? filled[i + 1] : '\0';
    const bool ends_line = next == 'n' || next == 'l' || next == 'r';
    plain += ends_line ? '\n' : filled[i];
    if (ends_line || next == '\\') ++i;
  }
  return decode_entities(plain);
}

std::string graphviz_node_label(std::string_view label, std::string_view name, std::string_view shape) {
  if (shape != "record" && shape != "Mrecord") return graphviz_label(label, name);
  std::string fields;
  for (std::size_t i = 0; i < label.size(); ++i) {
    if (label[i] == '<') {
      i = std::min(label.find('>', i), label.size());
    } else if (label[i] == '\\' && i + 1 < label.size()) {
      const bool is_mark = std::string_view("{}|<> ").find(label[++i]) != std::string_view::npos;
      fields += label.substr(is_mark ? i : i - 1, is_mark ? 1 : 2);
    } else if (label[i] != '{' && label[i] != '}') {
      fields += label[i] == '|' ? std::string_view(" | ") : label.substr(i, 1);
    }
  }
  std::string line;
  for (const std::string_view word : split(fields, " \t\n")) (line += line.empty() ? "" : " ") += word;
  return graphviz_label(line, name);
}

std::string graphviz_html_label(std::string_view label) {
  std::string plain;
  while (!label.empty()) {
    const std::size_t tag = std::min(label.find('<'), label.size());
    plain += label.substr(0, tag);
    label.remove_prefix(tag);
    if (same_letters(label.substr(0, 3), "<br")) plain += '\n';
    if (same_letters(label.substr(0, 4), "</td")) plain += ' ';
    label.remove_prefix(std::min(label.find('>'), label.size() - 1) + 1);
  }
  return decode_entities(trim(plain));
}

std::optional<Shape> graphviz_shape(std::string_view name, const Number& width, const Number& height) {
  if (is_any_of(name, {"", "ellipse", "oval", "circle", "doublecircle", "Mcircle", "point"}))
    return Shape{.kind = Shape::Kind::ellipse, .width = width, .height = height};
  if (is_any_of(name, {"box", "rect", "rectangle", "square", "Msquare", "record", "plaintext", "plain",
                       "none", "underline"}))
    return Shape{.width = width, .height = height};
  // A regular polygon is stretched until its farthest corners touch the box. A triangle's base stays off it.
  if (name == "diamond" || name == "Mdiamond") return editor_shape("diamond", width, height, YAxis::up);
  if (name == "triangle") return polygon_in_quarters({{0, 2}, {-2, -1}, {2, -1}}, width, height);
  if (name == "invtriangle") return polygon_in_quarters({{0, -2}, {-2, 1}, {2, 1}}, width, height);
  if (name == "hexagon")
    return polygon_in_quarters({{2, 0}, {1, 2}, {-1, 2}, {-2, 0}, {-1, -2}, {1, -2}}, width, height);
  return std::nullopt;
}

std::optional<std::string_view> graphviz_shape_name(const Shape& shape) {
  for (const std::string_view name : {"box", "ellipse", "diamond", "triangle", "invtriangle", "hexagon"}) {
    if (is_same_figure(*graphviz_shape(name, shape.width, shape.height), shape)) return name;
  }
  return std::nullopt;
}

void warn_if_invisible(std::string_view style, const Builder& builder, const char* at) {
  if (style.find("invis") != std::string_view::npos)
    builder.warn_once("invisible", at, "nodes and edges with style=invis are judged like the others");
}

void read_graphviz_node(Vertex v, const GraphvizAttributes& attribute, std::vector<Point> outline,
                        Builder& builder, const char* at) {
  const auto pos = split(attribute("pos"), ", !");
  if (pos.size() == 1)
    throw ParseError(
        at, fmt::format("the pos {} of {} is not 'x,y'", quote(attribute("pos")), builder.the_node(v)));
  if (!pos.empty()) {
    builder.place(v, pos[0], pos[1], at);
    if (pos.size() == 3) builder.set_depth(v, pos[2], at);
    if (pos.size() > 3) builder.spoil_geometry(builder.the_node(v) + " has more than three coordinates");
    warn_if_invisible(attribute("style"), builder, at);
  }
  const std::string_view given_name = attribute("shape");
  if (attribute("width").empty() && attribute("height").empty() && (pos.empty() || given_name.empty()))
    return;

  const std::string_view base_name = given_name.empty() ? "ellipse" : given_name;
  const auto [width, height] = node_size(base_name, attribute, builder, at);
  const std::string name = full_shape_name(base_name, attribute);
  if (auto shape = graphviz_shape(name, width, height)) {
    if (builder.drawing().y_axis() == YAxis::down) {
      for (Point& corner : shape->corners) corner.y = -corner.y;
    }
    return builder.set_shape(v, *std::move(shape), at);
  }
  if (pos.empty()) return builder.set_shape(v, {.width = width, .height = height}, at);
  if (outline.size() < 3) return builder.set_shape_as_box(v, name, width, height, at);
  const Point& centre = builder.drawing().point(v);
  for (Point& corner : outline) corner = {corner.x - centre.x, corner.y - centre.y};
  builder.set_shape(v, polygon_shape(std::move(outline)), at);
}

void read_graphviz_spline(EdgeId e, std::string_view pos, Builder& builder, const char* at) {
  if (pos.find(';') != std::string_view::npos)
    return builder.refuse_route(e, "in several parts (concentrate=true)");
  std::vector<Point> points;
  std::optional<Point> source_tip;
  std::optional<Point> target_tip;
  for (const std::string_view word : split(pos, " \t\n")) {
    if (word.starts_with("s,") || word.starts_with("e,")) {
      (word[0] == 's' ? source_tip : target_tip) = spline_point(word.substr(2), e, builder, at);
    } else {
      points.push_back(spline_point(word, e, builder, at));
    }
  }
  if (points.size() % 3 != 1 || points.size() == 1) {
    return builder.refuse_route(
        e, fmt::format("a broken spline, with {} points in place of 3k + 1", points.size()));
  }
  Route route = cubic_chain(std::move(points));
  route.source_tip = std::move(source_tip);
  route.target_tip = std::move(target_tip);
  if (runs_backwards(route, builder.drawing(), builder.document().graph.edges[e]))
    route = reversed(std::move(route));
  builder.set_route(e, std::move(route));
}

void read_graphviz_edge(EdgeId e, const GraphvizAttributes& attribute, GraphvizGraph graph, Builder& builder,
                        const char* at) {
  if (!builder.is_drawn()) return;
  warn_if_invisible(attribute("style"), builder, at);
  if (attribute("dir") == "back" && builder.document().directed)
    builder.warn_once("back", at, "an edge with dir=back runs from its tail to its head, against its arrow");
  const std::string_view pos = trim(attribute("pos"));
  if (pos.empty()) {
    if (!graph.is_laid_out) return;
    return graph.is_concentrated ? builder.refuse_route(e, "merged into another (concentrate=true)")
                                 : builder.miss_route(e, at);
  }
  if (!attribute("lhead").empty() || !attribute("ltail").empty())
    builder.warn_once("lhead", at,
                      "an edge that stops at a cluster's frame is joined to its node by a straight piece");
  read_graphviz_spline(e, pos, builder, at);
}

GraphvizGraph read_graphviz_graph(const GraphvizAttributes& attribute, Builder& builder) {
  const auto parts = split(attribute("bb"), ", ");
  if (parts.size() != 4) return {};
  const auto bottom = Number::parse(parts[1]);
  const auto top = Number::parse(parts[3]);
  if (bottom && top && *top < *bottom) builder.set_y_axis(YAxis::down);
  const auto is_on = [&](std::string_view name) { return is_one_of(attribute(name), {"true", "yes", "1"}); };
  if (attribute("rotate") == "90" || is_on("landscape"))
    builder.warn_once("landscape", nullptr, "the drawing is judged before Graphviz turns it to landscape");
  return {.is_laid_out = true, .is_concentrated = is_on("concentrate")};
}

bool is_graphviz_cluster(std::string_view name, const GraphvizAttributes& attribute) {
  constexpr std::string_view kPrefix = "cluster";
  return same_letters(name.substr(0, kPrefix.size()), kPrefix) || attribute("cluster") == "true";
}

int read_graphviz_cluster(std::string_view name, int parent, const GraphvizAttributes& attribute,
                          Builder& builder, const char* at) {
  // Subgraphs of different parents may share a name.
  std::string own(name);
  if (builder.find_group(name) != kNone) own += fmt::format("#{}", builder.document().groups.size());
  const int group = builder.declare_group(std::string_view(own), at);
  builder.set_parent(group, parent);
  if (!attribute("label").empty()) builder.set_group_label(group, graphviz_label(attribute("label"), name));
  if (const auto box = corners_of(attribute("bb"), builder, at)) {
    builder.set_frame(group, point_between(box->low, box->high, Number(1) / 2),
                      (box->high.x - box->low.x).abs(), (box->high.y - box->low.y).abs(), at);
  }
  return group;
}

}  // namespace certidraw
