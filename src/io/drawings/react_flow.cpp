// React Flow's toObject(), or its lists of nodes and edges (reactflow.dev, the types Node and Edge).
//
// A position is a node's top left corner, or its `origin`, relative to its parent's corner. An edge runs
// between *handles*: those in the node's `handles`, or else the middles of its bottom (source) and top
// (target) sides.
#include <fmt/core.h>

#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/drawings/nesting.hpp"
#include "io/drawings/react_flow_edges.hpp"

namespace certidraw {
namespace {

class ReactFlowReader {
 public:
  explicit ReactFlowReader(const Receiver& receiver) : builder_(receiver) {}

  void read(const Json& root) && {
    builder_.set_directed(true);
    builder_.set_y_axis(YAxis::down);
    const std::vector<Json> nodes = root.list("nodes").items();
    std::vector<ListedNode> listed;
    for (const Json& node : nodes) {
      listed.push_back({.id = untyped_id(node.member("id")).text,
                        .at = node.at(),
                        .is_group = node.text_of("type") == "group"});
      const std::string_view parent = node.text_of(node.has("parentid") ? "parentid" : "parentnode");
      if (!parent.empty()) listed.back().parent = parent;
      warn_if_hidden(node);
    }
    declare_listed_nodes(listed, builder_);
    for (std::size_t i = 0; i < nodes.size(); ++i)
      (listed[i].is_group ? groups_ : vertices_).push_back(measure(nodes[i]));
    place_groups();
    for (Vertex v = 0; v < std::ssize(vertices_); ++v) place_vertex(v);
    for (const Json edge : root.list("edges")) read_edge(edge);
    std::move(builder_).finish();
  }

 private:
  struct Node {
    Json json;
    Point corner;  // relative to the parent at first
    Number width;
    Number height;
    bool has_size = false;
  };

  void warn_if_hidden(const Json& element) const {
    if (is_true(element, "hidden"))
      builder_.warn_once("hidden", element.at(), "hidden nodes and edges are judged like the others");
  }

  /// `key` is "width" or "height".
  std::optional<Number> size_of(const Json& node, const std::string& key) {
    if (node.has("measured") && node.member("measured").has(key))
      return json_number(node.member("measured").member(key), builder_);
    if (node.has(key)) return json_number(node.member(key), builder_);
    if (node.has("style") && node.member("style").has(key)) {
      std::string_view length = node.member("style").text_of(key);
      if (length.ends_with("px")) length.remove_suffix(2);
      if (auto number = Number::parse(length)) return number;
    }
    if (node.has("initial" + key)) return json_number(node.member("initial" + key), builder_);
    return std::nullopt;
  }

  Node measure(const Json& json) {
    Node node{.json = json, .corner = json_point(json.member("position"), builder_)};
    const auto width = size_of(json, "width");
    const auto height = size_of(json, "height");
    node.has_size = width && height;
    if (!node.has_size) {
      builder_.warn_once(
          "no size", json.at(),
          fmt::format("the node {} has no size, as it has not been rendered; every such node counts as "
                      "the point at its position",
                      quote(json.text_of("id"))));
      return node;
    }
    node.width = *width;
    node.height = *height;
    const Point origin = json.has("origin") ? json_point(json.member("origin"), builder_) : Point{};
    node.corner = {node.corner.x - origin.x * node.width, node.corner.y - origin.y * node.height};
    return node;
  }

  void move_into(Node& node, int group) const {
    if (group != kNone)
      node.corner = {node.corner.x + groups_[group].corner.x, node.corner.y + groups_[group].corner.y};
  }

  static std::string_view label_of(const Node& node) {
    return node.json.has("data") && node.json.member("data").is_object()
               ? node.json.member("data").text_of("label")
               : "";
  }

  /// Each after its parent, in whatever order they are listed.
  void place_groups() {
    const std::vector<Group>& groups = builder_.document().groups;
    std::vector<bool> is_placed(groups.size());
    for (int start = 0; start < std::ssize(groups); ++start) {
      std::vector<int> chain;
      for (int group = start; group != kNone && !is_placed[group]; group = groups[group].parent)
        chain.push_back(group);
      for (; !chain.empty(); chain.pop_back()) {
        const int group = chain.back();
        Node& node = groups_[group];
        move_into(node, groups[group].parent);
        is_placed[group] = true;
        builder_.set_group_label(group, label_of(node));
        if (node.has_size)
          builder_.set_frame(group, centre_of(node.corner, node.width, node.height), node.width, node.height,
                             node.json.at());
      }
    }
  }

  void place_vertex(Vertex v) {
    Node& node = vertices_[v];
    move_into(node, builder_.document().group(v));
    builder_.set_label(v, label_of(node));
    builder_.set_point(v, centre_of(node.corner, node.width, node.height));
    if (node.has_size) builder_.set_shape(v, {.width = node.width, .height = node.height}, node.json.at());
  }

  /// On the middle of one side of a box.
  static FlowHandle handle_on(std::string_view side, const Point& corner, const Number& width,
                              const Number& height) {
    const Point outwards = side == "left"    ? Point{-1, 0}
                           : side == "right" ? Point{1, 0}
                           : side == "top"   ? Point{0, -1}
                                             : Point{0, 1};
    const Point centre = centre_of(corner, width, height);
    return {.point = {centre.x + outwards.x * width / 2, centre.y + outwards.y * height / 2},
            .outwards = outwards};
  }

  /// `end` is "source" or "target".
  FlowHandle handle_of(const Json& edge, const Node& node, const std::string& end) {
    const std::string_view wanted = edge.text_of(end + "handle");
    for (const Json handle : node.json.list("handles")) {
      if (handle.text_of("type") != end || (!wanted.empty() && handle.text_of("id") != wanted)) continue;
      const Point offset = json_point(handle, builder_);
      const Number width = json_number_or_zero(handle, "width", builder_);
      return handle_on(handle.text_of("position"), {node.corner.x + offset.x, node.corner.y + offset.y},
                       width, json_number_or_zero(handle, "height", builder_));
    }
    const std::string_view type = node.json.text_of("type");
    const bool is_built_in = type.empty() || type == "default" || type == "input" || type == "output";
    if ((!is_built_in || !wanted.empty()) && !builder_.options().straight_edges) {
      builder_.warn_once("handles", edge.at(),
                         "the file does not say where the handles of the node " +
                             quote(node.json.text_of("id")) +
                             " are; such handles are taken to be where a built-in node has them");
    }
    const std::string_view side = node.json.text_of(end + "position");
    return handle_on(!side.empty()     ? side
                     : end == "source" ? "bottom"
                                       : "top",
                     node.corner, node.width, node.height);
  }

  std::pair<Vertex, FlowHandle> end_of(const Json& edge, const std::string& end) {
    const Builder::Key id = untyped_id(edge.member(end));
    if (const int group = builder_.find_group(id); group != kNone) {
      const FlowHandle handle = handle_of(edge, groups_[group], end);
      return {builder_.vertex_on_frame(group, handle.point, edge.at()), handle};
    }
    const Vertex v = builder_.declared(id, edge.at());
    if (v >= std::ssize(vertices_)) throw ParseError(edge.at(), "no node has the id " + quote(id.text));
    return {v, handle_of(edge, vertices_[v], end)};
  }

  void read_edge(const Json& edge) {
    warn_if_hidden(edge);
    for (const char* end : {"source", "target"}) {
      const int group = builder_.find_group(untyped_id(edge.member(end)));
      if (group != kNone && !groups_[group].has_size)
        return builder_.leave_out_edge_at_group(edge.text_of("source"), edge.text_of("target"), edge.at());
    }
    const auto [u, source] = end_of(edge, "source");
    const auto [v, target] = end_of(edge, "target");
    const EdgeId e = builder_.add_edge(u, v);
    const std::string_view type = edge.text_of("type");
    if (auto route = react_flow_route(type, source, target, edge.find("pathoptions")))
      return builder_.set_route(e, *std::move(route));
    builder_.refuse_route(e, fmt::format("a route that React Flow works out for the type {}", quote(type)));
  }

  Builder builder_;
  std::vector<Node> vertices_;
  std::vector<Node> groups_;
};

}  // namespace

bool is_react_flow(const Json& root) {
  const auto nodes = root.find("nodes");
  if (!nodes || !nodes->is_array() || nodes->empty()) return false;
  const Json node = nodes->begin();
  if (!node.has("position") || !node.member("position").is_object() || node.has("x")) return false;
  return root.has("viewport") || node.has("data") || node.has("measured");
}

void read_react_flow(const Json& root, const Receiver& receiver) { ReactFlowReader(receiver).read(root); }

}  // namespace certidraw
