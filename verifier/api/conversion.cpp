// From the installed types to ours.
#include "api/conversion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "model/validity.hpp"
#include "model/witness.hpp"

namespace certidraw::api {
namespace {

Number exact(const std::string& text) {
  if (auto number = Number::parse(text)) return *std::move(number);
  throw Error(fmt::format("'{}' is not an integer, a decimal or p/q", text));
}

certidraw::Point exact(const Point& point) { return {exact(point.x.text()), exact(point.y.text())}; }

std::vector<certidraw::Point> exact(const std::vector<Point>& points) {
  std::vector<certidraw::Point> ours;
  ours.reserve(points.size());
  for (const Point& point : points) ours.push_back(exact(point));
  return ours;
}

std::optional<Number> limit(const std::optional<Coordinate>& value) {
  return value ? std::optional(exact(value->text())) : std::nullopt;
}

Vertex vertex(std::size_t index, const Document& document) {
  if (index >= document.nodes.size())
    throw Error(fmt::format("there is no node {} among {}", index, document.nodes.size()));
  return static_cast<Vertex>(index);
}

std::vector<Vertex> vertices(const std::vector<std::size_t>& indices, const Document& document) {
  std::vector<Vertex> list;
  list.reserve(indices.size());
  for (const std::size_t index : indices) list.push_back(vertex(index, document));
  return list;
}

int group_index(std::optional<std::size_t> index, const Document& document) {
  if (index && *index >= document.groups.size())
    throw Error(fmt::format("there is no group {} among {}", *index, document.groups.size()));
  return index ? static_cast<int>(*index) : kNone;
}

/// `seen` has the names of the other nodes, or groups: that is `kinds`.
Name new_name(Name name, std::set<Name>& seen, const char* kinds) {
  if (!seen.insert(name).second) throw Error(fmt::format("two {} have the name {}", kinds, show(name)));
  if (name.is_integer && (!exact(name.text).is_integer() || exact(name.text).to_string() != name.text))
    throw Error(fmt::format("the name '{}' is no plain integer", name.text));
  return name;
}

std::vector<Name> names_of(const std::vector<Node>& nodes) {
  std::vector<Name> names;
  if (std::all_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.name.empty(); }))
    return names;
  std::set<Name> seen;
  names.reserve(nodes.size());
  for (const Node& node : nodes) names.push_back(new_name({node.name, node.name_is_integer}, seen, "nodes"));
  return names;
}

certidraw::Shape imported_shape(const Node::Shape& shape) {
  // The two lists of kinds are in one order.
  return {.kind = static_cast<certidraw::Shape::Kind>(shape.kind),
          .width = exact(shape.width.text()),
          .height = exact(shape.height.text()),
          .corners = exact(shape.corners)};
}

certidraw::Route imported_route(const Document& document, std::size_t e) {
  if (e >= document.edges.size())
    throw Error(fmt::format("there is a route for edge {}, but no such edge", e));
  if (const Edge& edge = document.edges[e]; !edge.bends.empty() || edge.from || edge.to)
    throw Error(fmt::format("edge {} has a route, and also 'bends', 'from' or 'to'", e));
  const Document::Route& theirs = document.routes.at(e);
  certidraw::Route route{.points = exact(theirs.points)};
  for (const int degree : theirs.degrees) route.degrees.push_back(std::clamp(degree, 0, int{UINT8_MAX}));
  if (theirs.source_tip) route.source_tip = exact(*theirs.source_tip);
  if (theirs.target_tip) route.target_tip = exact(*theirs.target_tip);
  if (const auto fault = contradiction_in(route)) throw Error(fmt::format("edge {}: {}", e, *fault));
  return route;
}

/// After the drawing, which takes the frames.
void import_groups(const Document& document, certidraw::Document& ours) {
  std::set<Name> seen;
  for (const Document::Group& group : document.groups) {
    const int index = static_cast<int>(ours.groups.size());
    const Name name =
        group.name.empty() ? Name{std::to_string(index), true} : Name{group.name, group.name_is_integer};
    ours.groups.push_back({new_name(name, seen, "groups"), group.label, group_index(group.parent, document)});
    if (group.frame && ours.drawing)
      ours.drawing->set_frame(index, {exact(group.frame->low), exact(group.frame->high)});
  }
  if (std::none_of(document.nodes.begin(), document.nodes.end(), [](const Node& node) { return node.group; }))
    return;
  for (const Node& node : document.nodes) ours.group_of.push_back(group_index(node.group, document));
}

Drawing drawing_of(const Document& document) {
  Drawing drawing;
  const auto& nodes = document.nodes;
  const bool boxes = std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.x2; });
  for (std::size_t v = 0; v < nodes.size(); ++v) {
    if (!nodes[v].at) throw Error(fmt::format("node {} has no position, but others have", v));
    drawing.add_vertex(exact(*nodes[v].at));
    if (boxes) drawing.set_right(v, exact(nodes[v].x2.value_or(nodes[v].at->x).text()));
    if (nodes[v].shape) drawing.set_shape(v, imported_shape(*nodes[v].shape));
  }
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
    if (document.routes.contains(e)) continue;
    const Edge& edge = document.edges[e];
    const auto end = [&](const std::optional<Point>& given, std::size_t v) {
      if (!given && drawing.is_box(static_cast<Vertex>(v)))
        throw Error(fmt::format("edge {} ends at a box, and so needs 'from' or 'to'", e));
      return given ? exact(*given) : drawing.point(v);
    };
    std::vector<certidraw::Point> path{end(edge.from, edge.source)};
    for (const Point& bend : edge.bends) path.push_back(exact(bend));
    path.push_back(end(edge.to, edge.target));
    if (edge.bends.empty() && !edge.from && !edge.to) continue;

    drawing.set_path(e, std::move(path));
  }
  for (const auto& [e, route] : document.routes) drawing.set_route(e, imported_route(document, e));
  drawing.set_y_axis(document.y_axis == Document::YAxis::down ? YAxis::down : YAxis::up);
  return drawing;
}

}  // namespace

Coordinate::Coordinate(double value) {
  if (!std::isfinite(value)) throw Error(fmt::format("a coordinate cannot be {}", value));
  text_ = mpq_class(value).get_str();
}

Coordinate::Coordinate(const std::string& text) : text_(exact(text).to_string()) {}

double Coordinate::to_double() const { return exact(text_).to_double(); }

certidraw::Document imported(const Document& document) {
  const auto& nodes = document.nodes;
  if (std::max(nodes.size(), document.edges.size()) > 100'000'000) throw Error("the graph is too large");
  certidraw::Document ours{{static_cast<int>(nodes.size())}, names_of(nodes)};
  for (const Edge& edge : document.edges)
    ours.graph.edges.push_back({vertex(edge.source, document), vertex(edge.target, document)});
  if (std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return !node.label.empty(); })) {
    for (const Node& node : nodes) ours.labels.push_back(node.label);
  }
  if (std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.at; }))
    ours.drawing = drawing_of(document);
  if (!ours.drawing && std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.shape; })) {
    for (const Node& node : nodes)
      ours.sizes.push_back(node.shape ? std::optional(imported_shape(*node.shape)) : std::nullopt);
  }
  if (!document.order.empty()) ours.order = vertices(document.order, document);
  for (const auto& rotation : document.rotations) ours.rotations.push_back(vertices(rotation, document));
  for (const auto& [name, tuples] : document.certificates) {
    auto& ours_tuples = ours.certificates[name];
    for (const auto& tuple : tuples) ours_tuples.push_back(vertices(tuple, document));
  }
  ours.claims = document.claims;
  ours.drawer = document.drawer;
  ours.limits = {limit(document.width), limit(document.height), limit(document.bends)};
  if (document.points) ours.limits.points = exact(*document.points);
  ours.directed = document.directed;
  import_groups(document, ours);
  guarded([&] { require_valid(ours); });
  return ours;
}

}  // namespace certidraw::api
