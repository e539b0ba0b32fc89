// Reads GML's graphs, with the geometry that yEd and OGDF put in `graphics`.
//
// x and y are a node's centre, and y grows downwards. yEd marks a group with `isGroup` and names a node's
// group in `gid`; a node that others name so without that mark is a closed *folder*, which hides them. OGDF
// lists its groups apart, in `rootcluster`.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "io/drawings/attribute_routes.hpp"
#include "io/drawings/gml_items.hpp"
#include "io/drawings/writers.hpp"
#include "io/drawings/yed_edges.hpp"
#include "io/format.hpp"
#include "io/limits.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

bool is_set(const GmlItem& flag) { return flag && flag.value != "0" && flag.value != "false"; }

YedEdge::Kind gml_edge_kind(const GmlItem& graphics) {
  using Kind = YedEdge::Kind;
  const std::string type = lower_case(graphics["type"].value);
  if (type == "arc") return Kind::arc;
  if (type == "bezier") return Kind::bezier;
  if (type == "spline") return Kind::spline;
  if (type == "quadcurve") return Kind::quad_curve;
  const bool is_line = type.empty() || type == "line" || type == "polyline";
  if (!is_line || is_set(graphics["smooth"]) || is_set(graphics["spline"]) || is_set(graphics["quadcurve"]))
    return Kind::unknown;
  return is_set(graphics["smoothbends"]) ? Kind::smoothed : Kind::polyline;
}

class GmlGraph {
 public:
  GmlGraph(const GmlFile& file, const GmlItem& graph, const Receiver& receiver)
      : file_(file), graph_(graph), is_from_graphviz_(graph["bb"]), ids_(receiver), builder_(receiver) {}

  /// `clusters` is OGDF's `rootcluster`, or empty.
  void read(const GmlItem& clusters) && {
    builder_.set_directed(is_set(graph_["directed"]));
    builder_.set_y_axis(YAxis::down);
    list_nodes();
    declare_nodes();
    read_clusters(clusters);
    for (const GmlItem* edge : graph_.all("edge")) read_edge(*edge);
    if (is_set(graph_["mirrored"])) builder_.mirror();
    std::move(builder_).finish();
  }

 private:
  struct Node {
    const GmlItem& item;
    std::string id;
    bool is_group = false;
    int parent = kNone;    // in `nodes_`
    int shown_as = kNone;  // itself, or the outermost folder that hides it
    int index = kNone;     // of the vertex or the group
  };

  [[nodiscard]] int node_named(const GmlItem& id) const {
    return ids_.declared(std::string_view(file_.text(id)), id.key.data());
  }

  void list_nodes() {
    for (const GmlItem* item : graph_.all("node")) {
      if (!item->is_list) throw ParseError(item->key.data(), "a node must be a list in [ ]");
      const std::string id = (*item)["id"] ? file_.text((*item)["id"]) : fmt::format("#{}", nodes_.size());
      ids_.declare(std::string_view(id), item->key.data());
      nodes_.push_back({.item = *item, .id = id, .is_group = is_set((*item)["isgroup"])});
    }
    // Outside yEd's files, `gid` may be any attribute of the user's.
    const bool is_nested =
        is_set(graph_["hierarchic"]) ||
        std::any_of(nodes_.begin(), nodes_.end(), [](const Node& node) { return node.is_group; });
    for (Node& node : nodes_) {
      if (const GmlItem& gid = node.item["gid"]; is_nested && gid && gid.value != "-1")
        node.parent = node_named(gid);
    }
    for (int i = 0; i < std::ssize(nodes_); ++i) {
      nodes_[i].shown_as = i;
      std::size_t depth = 0;
      for (int outer = nodes_[i].parent; outer != kNone; outer = nodes_[outer].parent) {
        if (!nodes_[outer].is_group) nodes_[i].shown_as = outer;
        if (++depth <= kMaxNesting) continue;
        throw ParseError(nodes_[outer].item.key.data(),
                         fmt::format("the group {} lies in a cycle of groups, or more than {} deep",
                                     quote(nodes_[outer].id), kMaxNesting));
      }
    }
  }

  /// Whether every one of these nodes has a value of its own for the key.
  [[nodiscard]] bool are_named_by(const std::vector<Node*>& nodes, std::string_view key) const {
    std::unordered_set<std::string> seen;
    return std::all_of(nodes.begin(), nodes.end(), [&](const Node* node) {
      const GmlItem& value = node->item[key];
      return value && (key != "label" || !value.value.empty()) && seen.insert(file_.text(value)).second;
    });
  }

  /// Ids are mere numbers, so networkx keeps its names in `label`, and igraph in `name`.
  [[nodiscard]] std::vector<std::string> names_of(const std::vector<Node*>& nodes) const {
    const std::string_view key = are_named_by(nodes, "name")    ? "name"
                                 : are_named_by(nodes, "label") ? "label"
                                                                : "";
    std::vector<std::string> names;
    names.reserve(nodes.size());
    for (const Node* node : nodes) names.push_back(key.empty() ? node->id : file_.text(node->item[key]));
    return names;
  }

  void declare_nodes() {
    std::vector<Node*> vertices;
    std::vector<Node*> groups;
    for (int i = 0; i < std::ssize(nodes_); ++i) {
      if (nodes_[i].shown_as == i) {
        (nodes_[i].is_group ? groups : vertices).push_back(&nodes_[i]);
      } else {
        builder_.warn_once("folder", nodes_[i].item.key.data(),
                           "a closed folder is one vertex; the nodes that it hides are left out");
      }
    }
    const auto outer_group = [&](const Node& node) {
      return node.parent == kNone ? kNone : nodes_[node.parent].index;
    };
    for (const std::string& name : names_of(groups)) {
      Node& node = *groups[builder_.document().groups.size()];
      node.index = builder_.declare_group(std::string_view(name), node.item.key.data());
      builder_.set_group_label(node.index, file_.text(node.item["label"]));
      const GmlItem& graphics = node.item["graphics"];
      if (graphics["x"] && graphics["w"])
        builder_.set_frame(node.index, point(graphics), number(graphics, "w"), number(graphics, "h"),
                           node.item.key.data());
    }
    for (const Node* node : groups) builder_.set_parent(node->index, outer_group(*node));
    for (const std::string& name : names_of(vertices)) {
      Node& node = *vertices[builder_.document().graph.n];
      node.index = builder_.declare(std::string_view(name), node.item.key.data());
      builder_.set_group(node.index, outer_group(node));
      read_vertex(node.item, node.index);
    }
  }

  Number number(const GmlItem& list, std::string_view key) {
    if (!list[key]) throw ParseError(list.key.data(), fmt::format("this {} has no {}", list.key, key));
    return builder_.coordinate(list[key].value, list[key].key.data());
  }
  Point point(const GmlItem& list) { return {number(list, "x"), number(list, "y")}; }

  void read_vertex(const GmlItem& node, Vertex v) {
    const char* at = node.key.data();
    builder_.set_label(v, file_.text(node["label"] ? node["label"] : node["labelgraphics"]["text"]));
    const GmlItem& graphics = node["graphics"];
    const GmlItem& place = graphics["center"] ? graphics["center"] : graphics["x"] ? graphics : node;
    // Outside `graphics`, x and y may be any attributes of the user's.
    const auto is_coordinate = [&](const GmlItem& value) {
      return value && (&place != &node || Number::parse(value.value) || is_not_finite(value.value));
    };
    if (is_coordinate(place["x"]) && is_coordinate(place["y"])) {
      builder_.place(v, place["x"].value, place["y"].value, at);
      if (is_coordinate(place["z"])) builder_.set_depth(v, place["z"].value, at);
    }
    const std::string_view width = graphics["w"] ? "w" : "width";
    const std::string_view height = graphics["h"] ? "h" : "height";
    if (!graphics[width] || !graphics[height]) return;
    const GmlItem& type =
        graphics["customconfiguration"] ? graphics["customconfiguration"] : graphics["type"];
    builder_.set_named_shape(v, type.value, number(graphics, width), number(graphics, height), at);
  }

  /// A cluster's x and y are its corner, and it names its vertices as "7" or "v7".
  void read_clusters(const GmlItem& root) {
    for (std::vector<std::pair<const GmlItem*, int>> waiting{{&root, kNone}}; !waiting.empty();) {
      const auto [cluster, outer] = waiting.back();
      waiting.pop_back();
      const int group = cluster == &root ? kNone : declare_cluster(*cluster, outer);
      for (const GmlItem* member : cluster->all("vertex")) {
        GmlItem id = *member;
        if (id.value.starts_with('v')) id.value.remove_prefix(1);
        const Node& node = nodes_[nodes_[node_named(id)].shown_as];
        if (group != kNone && !node.is_group) builder_.set_group(node.index, group);
      }
      const std::vector<const GmlItem*> inner = cluster->all("cluster");
      for (auto next = inner.rbegin(); next != inner.rend(); ++next) waiting.emplace_back(*next, group);
    }
  }

  int declare_cluster(const GmlItem& cluster, int outer) {
    const std::string id =
        cluster["id"] ? file_.text(cluster["id"]) : fmt::format("#{}", builder_.document().groups.size());
    const int group = builder_.declare_group(std::string_view(id), cluster.key.data());
    builder_.set_parent(group, outer);
    builder_.set_group_label(group, file_.text(cluster["label"]));
    if (const GmlItem& graphics = cluster["graphics"]; graphics["x"] && graphics["width"]) {
      const Number width = number(graphics, "width");
      const Number height = number(graphics, "height");
      // OGDF writes a size of 0 for a cluster that has not been laid out.
      if (width != 0 || height != 0)
        builder_.set_frame(group, centre_of(point(graphics), width, height), width, height,
                           cluster.key.data());
    }
    return group;
  }

  void read_edge(const GmlItem& edge) {
    const auto end = [&](std::string_view key) {
      if (edge.all(key).size() != 1)
        throw ParseError(edge.key.data(), fmt::format("an edge must have one {}", key));
      return node_named(edge[key]);
    };
    const int source = end("source");
    const int target = end("target");
    const Node& u = nodes_[nodes_[source].shown_as];
    const Node& v = nodes_[nodes_[target].shown_as];
    if (&u == &v && (&u != &nodes_[source] || &v != &nodes_[target])) return;  // hidden in a folder
    const YedEnd from{u.index, u.is_group};
    const YedEnd to{v.index, v.is_group};
    // Graphviz's gv2gml, known by `bb`, mixes the control points and the tips of arrows into a line.
    if (is_from_graphviz_ && edge["graphics"]["line"] && !u.is_group && !v.is_group)
      return builder_.refuse_route(builder_.add_edge(u.index, v.index),
                                   "a spline that gv2gml has written as a line");
    const bool has_route = edge["graphics"] || edge["edgeanchor"] || u.is_group || v.is_group;
    if (has_route && is_yed_end_drawn(from, builder_) && is_yed_end_drawn(to, builder_) &&
        add_yed_edge(from, route_of(edge, from, to), to, builder_, edge.key.data()))
      return;
    if (u.is_group || v.is_group) return builder_.leave_out_edge_at_group(u.id, v.id, edge.key.data());
    const EdgeId e = builder_.add_edge(u.index, v.index);
    for (const char* key : {"geometry", "pos"}) {
      if (builder_.is_drawn() && edge[key])
        read_attribute_route(key, file_.text(edge[key]), e, builder_, edge.key.data());
    }
  }

  /// yEd moves an edge's end from the node's centre, in units of half the node's size. `end` is "source" or
  /// "target".
  std::optional<Point> port(const GmlItem& anchor, const Box& node, const std::string& end) {
    if (!anchor["x" + end] && !anchor["y" + end]) return std::nullopt;
    const auto share = [&](const char* axis) {
      return anchor[axis + end] ? number(anchor, axis + end) : Number();
    };
    const Point centre = middle_of(node);
    return Point{centre.x + share("x") * (node.high.x - centre.x),
                 centre.y + share("y") * (node.high.y - centre.y)};
  }

  /// Makes the line end at the node. yEd's line ends at the centre, which stands for the port. OGDF's may
  /// end anywhere in the node's box. Other lines hold only the bends.
  static void attach(std::vector<Point>& line, const Box& node, const std::optional<Point>& port) {
    const Point centre = middle_of(node);
    if (!line.empty() && line.back() == centre) {
      line.pop_back();
    } else if (!port && line.size() > 1 && covers(node, line.back())) {
      return;
    }
    line.push_back(port.value_or(centre));
  }

  YedEdge route_of(const GmlItem& edge, YedEnd from, YedEnd to) {
    const Box source = yed_box_of(from, builder_.drawing());
    const Box target = yed_box_of(to, builder_.drawing());
    const GmlItem& graphics = edge["graphics"];
    YedEdge drawn{.kind = gml_edge_kind(graphics)};
    if (drawn.kind == YedEdge::Kind::quad_curve && graphics["straightness"])
      drawn.straightness = number(graphics, "straightness");
    for (const GmlItem* bend : graphics["line"].all("point")) drawn.points.push_back(point(*bend));
    if (drawn.points.size() < 2) {
      drawn.points.insert(drawn.points.begin(), middle_of(source));
      drawn.points.push_back(middle_of(target));
    }
    attach(drawn.points, target, port(edge["edgeanchor"], target, "target"));
    std::reverse(drawn.points.begin(), drawn.points.end());
    attach(drawn.points, source, port(edge["edgeanchor"], source, "source"));
    std::reverse(drawn.points.begin(), drawn.points.end());
    return drawn;
  }

  const GmlFile& file_;
  const GmlItem& graph_;
  bool is_from_graphviz_;
  std::vector<Node> nodes_;
  Builder ids_;  // finds a node's place in `nodes_` by its id
  Builder builder_;
};

void read_gml(std::string_view text, const Receiver& receiver) {
  const GmlFile file(text);
  for (const char* key : {"node", "edge"}) {
    if (file.top()[key])
      throw ParseError(file.top()[key].key.data(), fmt::format("this {} stands outside 'graph [ ]'", key));
  }
  const std::vector<const GmlItem*> graphs = file.top().all("graph");
  for (const GmlItem* graph : graphs) {
    if (!graph->is_list) throw ParseError(graph->key.data(), "a graph must be a list in [ ]");
    const GmlItem& holder = graphs.size() == 1 && !(*graph)["rootcluster"] ? file.top() : *graph;
    GmlGraph(file, *graph, receiver).read(holder["rootcluster"]);
  }
}

}  // namespace

Format gml_format() {
  return {.name = "gml",
          .summary = "GML, as yEd, OGDF, networkx and igraph write it",
          .extensions = {"gml"},
          .matches = begins_gml_graph,
          .read = read_gml,
          .write = write_gml};
}

}  // namespace certidraw
