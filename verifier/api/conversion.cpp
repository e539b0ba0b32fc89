#include "api/conversion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "model/witness.hpp"

namespace certidraw::api {
namespace {

Number exact(const std::string& text) {
  if (auto number = Number::parse(text)) return *std::move(number);
  throw Error(fmt::format("'{}' is not an integer, a decimal or p/q", text));
}

certidraw::Point exact(const Point& point) { return {exact(point.x.text()), exact(point.y.text())}; }

std::optional<Number> limit(const std::optional<Coordinate>& value) {
  if (!value) return std::nullopt;
  Number number = exact(value->text());
  if (number < 0 || !number.is_integer()) throw Error("a limit must be a whole number, not " + value->text());
  return number;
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

std::vector<Name> names_of(const std::vector<Node>& nodes) {
  std::vector<Name> names;
  if (std::all_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.name.empty(); }))
    return names;
  std::set<Name> seen;
  for (const Node& node : nodes) {
    names.push_back({node.name, node.name_is_integer});
    if (!seen.insert(names.back()).second) throw Error("two nodes have the name " + show(names.back()));
    if (node.name_is_integer && (!exact(node.name).is_integer() || exact(node.name).to_string() != node.name))
      throw Error(fmt::format("the name '{}' is no plain integer", node.name));
  }
  return names;
}

bool lists_neighbours(const std::vector<std::vector<Vertex>>& rotations, const Graph& graph) {
  std::vector<std::multiset<Vertex>> neighbours(graph.n);
  for (const auto [u, v] : graph.edges) {
    neighbours[u].insert(v);
    neighbours[v].insert(u);
  }
  return std::equal(rotations.begin(), rotations.end(), neighbours.begin(), neighbours.end(),
                    [](const auto& listed, const auto& real) {
                      return std::multiset(listed.begin(), listed.end()) == real;
                    });
}

Drawing drawing_of(const Document& document) {
  Drawing drawing;
  const auto& nodes = document.nodes;
  const bool boxes = std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.x2; });
  for (std::size_t v = 0; v < nodes.size(); ++v) {
    if (!nodes[v].at) throw Error(fmt::format("node {} has no position, but others have", v));
    drawing.add_vertex(exact(*nodes[v].at));
    if (boxes) drawing.set_right(v, exact(nodes[v].x2.value_or(nodes[v].at->x).text()));
    if (boxes && drawing.right(v) < drawing.point(v).x) throw Error(fmt::format("node {} has x2 < x", v));
  }
  for (std::size_t e = 0; e < document.edges.size(); ++e) {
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
  if (!document.order.empty()) {
    ours.order = vertices(document.order, document);
    if (ours.order->size() != nodes.size() ||
        std::set(ours.order->begin(), ours.order->end()).size() != nodes.size())
      throw Error("the order must list every node once");
  }
  for (const auto& rotation : document.rotations) ours.rotations.push_back(vertices(rotation, document));
  if (!ours.rotations.empty() && !lists_neighbours(ours.rotations, ours.graph))
    throw Error("the rotations must list, for each node in turn, exactly its neighbours");
  for (const auto& [name, tuples] : document.certificates) {
    auto& ours_tuples = ours.certificates[name];
    for (const auto& tuple : tuples) ours_tuples.push_back(vertices(tuple, document));
  }
  ours.claims = document.claims;
  ours.drawer = document.drawer;
  ours.limits = {limit(document.width), limit(document.height), limit(document.bends)};
  return ours;
}

Point exported(const certidraw::Point& point) { return {point.x.to_string(), point.y.to_string()}; }

Document exported(const certidraw::Document& document) {
  Document theirs{.claims = document.claims, .drawer = document.drawer};
  const auto& drawing = document.drawing;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    Node& node = theirs.nodes.emplace_back();
    if (!document.names.empty()) {
      node.name = document.names[v].text;
      node.name_is_integer = document.names[v].is_integer;
    }
    if (!document.labels.empty()) node.label = document.labels[v];
    if (drawing) node.at = exported(drawing->point(v));
    if (drawing && drawing->is_box(v)) node.x2 = drawing->right(v).to_string();
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    Edge& edge = theirs.edges.emplace_back(Edge{static_cast<std::size_t>(u), static_cast<std::size_t>(v)});
    if (!drawing) continue;
    const Polyline line(document.graph, *drawing, e);
    for (int i = 1; i + 1 < line.size(); ++i) edge.bends.push_back(exported(line[i]));
    if (drawing->is_box(u) || line.front() != drawing->point(u)) edge.from = exported(line.front());
    if (drawing->is_box(v) || line.back() != drawing->point(v)) edge.to = exported(line.back());
  }
  if (document.order) theirs.order.assign(document.order->begin(), document.order->end());
  for (const auto& rotation : document.rotations)
    theirs.rotations.emplace_back(rotation.begin(), rotation.end());
  for (const auto& [name, tuples] : document.certificates) {
    auto& their_tuples = theirs.certificates[name];
    for (const auto& tuple : tuples) their_tuples.emplace_back(tuple.begin(), tuple.end());
  }
  const auto& [width, height, bends, points] = document.limits;
  if (width) theirs.width = width->to_string();
  if (height) theirs.height = height->to_string();
  if (bends) theirs.bends = bends->to_string();
  return theirs;
}

}  // namespace certidraw::api
