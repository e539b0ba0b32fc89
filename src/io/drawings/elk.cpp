// ELK's JSON graph, before or after a layout (eclipse.dev/elk, "JSON Format" and "Coordinate System").
//
// A node's x and y are its top left corner, relative to its parent's. A node with children is a group. An
// edge joins nodes or their ports; its coordinates are relative to its *container*, the innermost node that
// holds both ends, wherever the edge is listed. The options json.shapeCoords and json.edgeCoords choose other
// origins for all that is listed inside a node.
#include <fmt/core.h>

#include <unordered_map>

#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// The option's value in lower case. ELK takes its id with or without "org.eclipse.elk." or "elk." before it.
std::string elk_option(const Json& node, std::string_view id) {
  for (const std::string_view place : {"layoutoptions", "properties"}) {
    const auto options = node.find(place);
    if (!options || !options->is_object()) continue;
    for (const auto& [key, value] : options->members()) {
      const std::string name = "." + lower_case(key);
      if (name.ends_with(fmt::format(".{}", id))) return lower_case(value.text());
    }
  }
  return {};
}

class ElkReader {
 public:
  explicit ElkReader(const Receiver& receiver) : builder_(receiver) {}

  void read(const Json& root) && {
    builder_.set_directed(true);
    builder_.set_y_axis(YAxis::down);
    for (std::vector<Node> waiting{{.json = root}}; !waiting.empty();) {
      const int index = add_node(std::move(waiting.back()));
      waiting.pop_back();
      const std::vector<Json> children = nodes_[index].json.list("children").items();
      for (auto child = children.rbegin(); child != children.rend(); ++child)
        waiting.push_back({.json = *child, .parent = index});
    }
    for (int holder = 0; holder < std::ssize(nodes_); ++holder) {
      for (const Json edge : nodes_[holder].json.list("edges")) read_edge(edge, holder);
    }
    std::move(builder_).finish();
  }

 private:
  static constexpr int kRoot = 0;

  struct Node {
    Json json;
    int parent = kNone;
    int depth = 0;
    int group = kNone;  // if it is one
    Point corner;       // relative to the root
    std::string shape_origin;
    std::string edge_origin;
    ElkPoints edge_points = ElkPoints::bends;
  };
  /// What an edge may name as its end.
  struct End {
    int node;
    bool is_port;
  };

  int add_node(Node node) {
    const auto index = static_cast<int>(nodes_.size());
    const Json json = node.json;
    const auto inherited = [&](std::string_view id, const std::string& outer) {
      std::string own = elk_option(json, id);
      return own.empty() || own == "inherit" ? outer : own;
    };
    const Node outer = index == kRoot ? node : nodes_[node.parent];
    node.shape_origin = inherited("shapecoords", outer.shape_origin);
    node.edge_origin = inherited("edgecoords", outer.edge_origin);
    if (elk_option(json, "edgerouting") == "splines") node.edge_points = ElkPoints::spline_controls;
    if (index != kRoot) {
      node.depth = outer.depth + 1;
      const Point origin = outer.shape_origin == "root" ? Point{} : outer.corner;
      node.corner = {origin.x + json_number_or_zero(json, "x", builder_),
                     origin.y + json_number_or_zero(json, "y", builder_)};
      declare(node, outer.group);
    }
    if (const auto id = json.find("id")) ends_.emplace(id->text(), End{.node = index, .is_port = false});
    for (const Json port : json.list("ports"))
      ends_.emplace(port.text_of("id"), End{.node = index, .is_port = true});
    nodes_.push_back(std::move(node));
    return index;
  }

  /// As a vertex or a group.
  void declare(Node& node, int outer_group) {
    const Json& json = node.json;
    const Builder::Key id = untyped_id(json.member("id"));
    const Json labels = json.list("labels");
    const std::string_view label = labels.empty() ? "" : labels.begin().text_of("text");
    const Number width = json_number_or_zero(json, "width", builder_);
    const Number height = json_number_or_zero(json, "height", builder_);
    const bool is_placed = json.find_or_null("x") || json.find_or_null("y");
    if (!json.list("children").empty()) {
      node.group = builder_.declare_group(id, json.at());
      builder_.set_parent(node.group, outer_group);
      builder_.set_group_label(node.group, label);
      if (is_placed)
        builder_.set_frame(node.group, centre_of(node.corner, width, height), width, height, json.at());
      return;
    }
    const Vertex v = builder_.declare(id, json.at());
    builder_.set_group(v, outer_group);
    builder_.set_label(v, label);
    if (is_placed) builder_.set_point(v, centre_of(node.corner, width, height));
    if (width != 0 || height != 0) builder_.set_shape(v, {.width = width, .height = height}, json.at());
  }

  [[nodiscard]] End end_named(const Json& id) const {
    const auto found = ends_.find(id.text());
    if (found == ends_.end() || found->second.node == kRoot)
      throw ParseError(id.at(), "no node or port inside the graph has the id " + quote(id.text()));
    return found->second;
  }

  /// `side` is "source" or "target". ELK's older form of an edge has those keys; the newer has lists.
  [[nodiscard]] End end_of(const Json& edge, const std::string& side) const {
    if (edge.has(side))
      return {.node = end_named(edge.member(side)).node, .is_port = edge.has(side + "port")};
    const std::vector<Json> ids = edge.list(side + "s").items();
    if (ids.size() == 1) return end_named(ids[0]);
    throw ParseError(edge.at(),
                     fmt::format("the edge {} has {} {}s: certidraw takes edges with two ends only",
                                 quote(edge.text_of("id")), ids.size(), side));
  }

  [[nodiscard]] int container_of(const Json& edge, End source, End target) const {
    if (const auto given = edge.find("container")) {
      if (const auto found = ends_.find(given->text()); found != ends_.end()) return found->second.node;
    }
    int a = nodes_[source.node].parent;
    int b = nodes_[target.node].parent;
    while (a != b) {
      int& deeper = nodes_[a].depth > nodes_[b].depth ? a : b;
      deeper = nodes_[deeper].parent;
    }
    return a;
  }

  void read_edge(const Json& edge, int holder) {
    const End source = end_of(edge, "source");
    const End target = end_of(edge, "target");
    const auto id = [&](End end) { return untyped_id(nodes_[end.node].json.member("id")); };
    const EdgeId e = builder_.connect(id(source), id(target), edge.at());
    if (e == kNone || !builder_.is_drawn()) return;

    const Node& container = nodes_[container_of(edge, source, target)];
    std::optional<Route> route;
    if (!edge.list("sections").empty()) {
      route = read_elk_sections(edge.list("sections"), container.edge_points, e, builder_);
    } else if (edge.has("sourcepoint")) {
      route = Route{.points = json_points(edge.list("bendpoints"), builder_)};
      route->points.insert(route->points.begin(), json_point(edge.member("sourcepoint"), builder_));
      route->points.push_back(json_point(edge.member("targetpoint"), builder_));
      if (container.edge_points == ElkPoints::spline_controls) route = cubic_chain(route->points);
    } else {
      builder_.miss_route(e, edge.at());
    }
    if (!route) return;

    const std::string& mode = nodes_[holder].edge_origin;
    const Point& origin = (mode == "root"     ? nodes_[kRoot]
                           : mode == "parent" ? nodes_[holder]
                                              : container)
                              .corner;
    for (Point& point : route->points) point = {origin.x + point.x, origin.y + point.y};
    const auto [u, v] = builder_.document().graph.edges[e];
    if (source.is_port) route->source_tip = port_foot(u, route->points.front());
    if (target.is_port) route->target_tip = port_foot(v, route->points.back());
    builder_.set_route(e, *std::move(route));
  }

  /// Where a port that sticks out to `end` stands on its node.
  [[nodiscard]] std::optional<Point> port_foot(Vertex v, const Point& end) const {
    const Shape* shape = builder_.drawing().shape(v);
    if (shape == nullptr) return std::nullopt;
    Point foot = nearest_in(box_around(builder_.drawing().point(v), shape->width, shape->height), end);
    return foot == end ? std::nullopt : std::optional(std::move(foot));
  }

  Builder builder_;
  std::vector<Node> nodes_;  // each after its parent
  std::unordered_map<std::string_view, End> ends_;
};

}  // namespace

std::optional<Route> read_elk_sections(const Json& sections, ElkPoints meaning, EdgeId e, Builder& builder) {
  Route route = route_from(json_point(sections.begin().member("startpoint"), builder));
  for (const Json section : sections) {
    Route part{.points = json_points(section.list("bendpoints"), builder)};
    part.points.insert(part.points.begin(), json_point(section.member("startpoint"), builder));
    part.points.push_back(json_point(section.member("endpoint"), builder));
    if (part.points.front() != route.points.back()) {
      builder.refuse_route(e, "in sections that do not follow one another");
      return std::nullopt;
    }
    if (meaning == ElkPoints::spline_controls) part = cubic_chain(part.points);
    for (const std::span<const Point> piece : pieces_of(part))
      extend(route, {piece.begin() + 1, piece.end()});
  }
  return route;
}

bool is_elk(const Json& root) {
  if (!root.has("children") || root.has("nodes")) return false;
  if (root.has("edges") || root.has("layoutoptions") || root.has("$h")) return true;
  // A bare tree of `children` is some other tool's.
  for (const Json child : root.list("children")) {
    if (child.has("id") && (child.has("width") || child.has("edges"))) return true;
  }
  return false;
}

void read_elk(const Json& root, const Receiver& receiver) { ElkReader(receiver).read(root); }

}  // namespace certidraw
