#include "io/drawings/elk_graph.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "io/drawings/json_fields.hpp"
#include "text/words.hpp"

namespace certidraw::elk {
namespace {

/// The option's value in lower case. ELK takes its id with or without "org.eclipse.elk." or "elk." before it.
std::string option(const Json& node, std::string_view id) {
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

std::optional<Origin> origin_option(const Json& node, std::string_view id, std::optional<Origin> inherited) {
  const std::string value = option(node, id);
  if (value == "container") return Origin::container;
  if (value == "parent") return Origin::parent;
  return value == "root" ? Origin::root : inherited;
}

std::optional<bool> splines_option(const Json& node) {
  // These give bends whatever they are asked for.
  const std::string algorithm = option(node, "algorithm");
  if (is_one_of(algorithm.substr(algorithm.rfind('.') + 1),
                {"mrtree", "radial", "force", "stress", "random"}))
    return false;
  const std::string routing = option(node, "edgerouting");
  if (routing.empty() || routing == "undefined") return std::nullopt;
  return routing == "splines";
}

std::vector<Point> section_points(const Json& section, std::string_view start, std::string_view end,
                                  Builder& builder) {
  std::vector<Point> points = json_points(section.list("bendpoints"), builder);
  points.insert(points.begin(), json_point(section.member(start), builder));
  points.push_back(json_point(section.member(end), builder));
  return points;
}

class GraphReader {
 public:
  explicit GraphReader(Builder& builder) : builder_(builder) {}

  Graph read(const Json& root) && {
    for (std::vector<Node> waiting{{.json = root}}; !waiting.empty();) {
      const auto index = static_cast<int>(graph_.nodes.size());
      add_node(std::move(waiting.back()));
      waiting.pop_back();
      const std::vector<Json> children = graph_.nodes[index].json.list("children").items();
      for (auto child = children.rbegin(); child != children.rend(); ++child)
        waiting.push_back({.json = *child, .parent = index});
    }
    for (int holder = 0; holder < std::ssize(graph_.nodes); ++holder) {
      for (const Json edge : graph_.nodes[holder].json.list("edges")) add_edge(edge, holder);
    }
    return std::move(graph_);
  }

 private:
  void add_node(Node node) {
    const auto index = static_cast<int>(graph_.nodes.size());
    const Json json = node.json;
    const Node& outer = index == Graph::kRoot ? node : graph_.nodes[node.parent];
    node.shape_origin = origin_option(json, "shapecoords", outer.shape_origin);
    node.edge_origin = origin_option(json, "edgecoords", outer.edge_origin);
    node.has_splines = splines_option(json);
    if (index != Graph::kRoot) {
      node.depth = outer.depth + 1;
      node.position = {json_number_or_zero(json, "x", builder_), json_number_or_zero(json, "y", builder_)};
      node.width = json_number_or_zero(json, "width", builder_);
      node.height = json_number_or_zero(json, "height", builder_);
      node.is_placed = json.find_or_null("x") || json.find_or_null("y");
    }
    if (const auto id = json.find("id")) nodes_.emplace(id->text(), index);
    for (const Json port : json.list("ports")) ports_.emplace(port.text_of("id"), End{index, port});
    graph_.nodes.push_back(std::move(node));
  }

  [[nodiscard]] End end_named(const Json& id) const {
    if (const auto node = nodes_.find(id.text()); node != nodes_.end() && node->second != Graph::kRoot)
      return {.node = node->second};
    if (const auto port = ports_.find(id.text()); port != ports_.end() && port->second.node != Graph::kRoot)
      return port->second;
    throw ParseError(id.at(), "no node or port inside the graph has the id " + quote(id.text()));
  }

  /// `side` is "source" or "target". ELK's older form of an edge has those keys; the newer has lists.
  [[nodiscard]] End end_of(const Json& edge, const std::string& side) const {
    if (edge.has(side)) {
      End end = end_named(edge.member(side));
      for (const Json port : graph_.nodes[end.node].json.list("ports")) {
        if (edge.has(side + "port") && port.text_of("id") == edge.text_of(side + "port")) end.port = port;
      }
      return end;
    }
    const std::vector<Json> ids = edge.list(side + "s").items();
    if (ids.size() == 1) return end_named(ids[0]);
    throw ParseError(edge.at(),
                     fmt::format("the edge {} has {} {}s: certidraw takes edges with two ends only",
                                 quote(edge.text_of("id")), ids.size(), side));
  }

  [[nodiscard]] int container_of(const Edge& edge) const {
    if (const auto given = edge.json.find("container")) {
      if (const auto found = nodes_.find(given->text()); found != nodes_.end()) return found->second;
    }
    const std::vector<Node>& nodes = graph_.nodes;
    int a = edge.source.node;
    int b = edge.target.node;
    if (a == b) return nodes[a].parent;
    while (a != b) {
      int& deeper = nodes[a].depth > nodes[b].depth ? a : b;
      deeper = nodes[deeper].parent;
    }
    return a;
  }

  void add_edge(const Json& json, int holder) {
    Edge edge{
        .json = json, .source = end_of(json, "source"), .target = end_of(json, "target"), .holder = holder};
    edge.container = container_of(edge);
    edge.sections = read_sections(json.list("sections"), builder_);
    if (edge.sections.empty() && json.has("sourcepoint"))
      edge.sections = {section_points(json, "sourcepoint", "targetpoint", builder_)};
    graph_.edges.push_back(std::move(edge));
  }

  Builder& builder_;
  Graph graph_;
  std::unordered_map<std::string_view, int> nodes_;  // by id
  std::unordered_map<std::string_view, End> ports_;
};

}  // namespace

Graph read_graph(const Json& root, Builder& builder) { return GraphReader(builder).read(root); }

std::vector<std::vector<Point>> read_sections(const Json& sections, Builder& builder) {
  std::vector<std::vector<Point>> all;
  for (const Json section : sections)
    all.push_back(section_points(section, "startpoint", "endpoint", builder));
  return all;
}

}  // namespace certidraw::elk
