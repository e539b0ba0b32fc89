// ELK's JSON graph, before or after a layout (eclipse.dev/elk, "JSON Format" and "Coordinate System").
//
// A node's x and y are its top left corner, relative to its parent's. A node with children is a group. An
// edge joins nodes or their ports; its coordinates are relative to its *container*, the innermost node that
// holds both ends, wherever the edge is listed. The options json.shapeCoords and json.edgeCoords choose other
// origins for all that is listed inside a node, and edgeRouting turns bends into control points.
//
// An option that was passed to elkjs beside the graph leaves no trace but its effect. So where the file
// states none of these three, the coordinates are asked.
#include <fmt/core.h>

#include <algorithm>

#include "io/drawings/elk_graph.hpp"
#include "io/drawings/elk_splines.hpp"
#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace elk {
namespace {

Point moved(const Point& point, const Point& by) { return {point.x + by.x, point.y + by.y}; }

/// Where everything lies on the page, given the origins for which the file states no option.
class Placement {
 public:
  Placement(const Graph& graph, Origin shapes, Origin edges) : graph_(&graph), edges_(edges) {
    for (const Node& node : graph.nodes) {
      const bool is_absolute =
          node.parent == kNone || graph.nodes[node.parent].shape_origin.value_or(shapes) == Origin::root;
      corners_.push_back(is_absolute ? node.position : moved(node.position, corners_[node.parent]));
    }
  }

  [[nodiscard]] Box box(int node) const {
    return {corners_[node], moved(corners_[node], {graph_->nodes[node].width, graph_->nodes[node].height})};
  }

  [[nodiscard]] const Point& origin(const Edge& edge) const {
    const Origin chosen = graph_->nodes[edge.holder].edge_origin.value_or(edges_);
    return corners_[chosen == Origin::root     ? Graph::kRoot
                    : chosen == Origin::parent ? edge.holder
                                               : edge.container];
  }

  [[nodiscard]] bool attaches_edges() const {
    return std::all_of(graph_->edges.begin(), graph_->edges.end(), [&](const Edge& edge) {
      return edge.sections.empty() ||
             (touches(moved(edge.sections.front().front(), origin(edge)), edge.source) &&
              touches(moved(edge.sections.back().back(), origin(edge)), edge.target));
    });
  }

  [[nodiscard]] bool nests_nodes() const {
    for (int node = 1; node < std::ssize(corners_); ++node) {
      const int parent = graph_->nodes[node].parent;
      if (parent == Graph::kRoot) continue;
      if (gap(box(node).low, box(parent)) > 1 || gap(box(node).high, box(parent)) > 1) return false;
    }
    return true;
  }

 private:
  static Number gap(const Point& point, const Box& box) {
    const Point nearest = nearest_in(box, point);
    return std::max((point.x - nearest.x).abs(), (point.y - nearest.y).abs());
  }

  /// Whether the point is on the node's outline, or no farther from it than the port is large.
  [[nodiscard]] bool touches(const Point& point, const End& end) const {
    const auto size = [&](std::string_view key) {
      return end.port ? Number::parse(end.port->text_of(key)).value_or(0) : Number();
    };
    const Number slack = 1 + std::max(size("width"), size("height"));
    const auto [low, high] = box(end.node);
    return gap(point, {low, high}) <= slack &&
           std::min({point.x - low.x, high.x - point.x, point.y - low.y, high.y - point.y}) <= slack;
  }

  const Graph* graph_;
  Origin edges_;
  std::vector<Point> corners_;
};

/// ELK's usual origins, unless the edges then miss their nodes and with others everything fits.
Placement choose_placement(const Graph& graph, const Builder& builder) {
  Placement usual(graph, Origin::parent, Origin::container);
  const auto is_nested = [](const Node& node) { return node.depth > 1 && node.is_placed; };
  if (std::none_of(graph.nodes.begin(), graph.nodes.end(), is_nested)) return usual;
  const bool is_attached = usual.attaches_edges();
  if (is_attached && usual.nests_nodes()) return usual;
  for (const Origin shapes : {Origin::parent, Origin::root}) {
    for (const Origin edges : {Origin::container, Origin::root, Origin::parent}) {
      Placement other(graph, shapes, edges);
      if (!other.attaches_edges() || !other.nests_nodes()) continue;
      const std::string options = fmt::format("json.shapeCoords {} and json.edgeCoords {}",
                                              shapes == Origin::root ? "ROOT" : "PARENT",
                                              edges == Origin::root     ? "ROOT"
                                              : edges == Origin::parent ? "PARENT"
                                                                        : "CONTAINER");
      // Nodes outside their parents prove nothing: that may be the very fault that is sought.
      builder.warn_once("origins", nullptr,
                        is_attached ? "nodes lie outside their parents; if the layout had the options " +
                                          options + ", put them into the root's layoutOptions"
                                    : "the edges meet their nodes only with the options " + options +
                                          ", so the file is read as if it had them");
      return is_attached ? usual : other;
    }
  }
  return usual;
}

/// Whether there are splines in the containers that state no routing.
bool has_unstated_splines(const Graph& graph, const Builder& builder) {
  using Kind = ElkSplineEvidence::EdgeKind;
  ElkSplineEvidence evidence;
  for (const Edge& edge : graph.edges) {
    if (graph.nodes[edge.container].has_splines) continue;
    const bool is_ordinary = !edge.source.port && !edge.target.port &&
                             graph.nodes[edge.source.node].parent == graph.nodes[edge.target.node].parent;
    const Kind kind = edge.source.node == edge.target.node ? Kind::loop
                      : is_ordinary                        ? Kind::ordinary
                                                           : Kind::other;
    for (const std::vector<Point>& section : edge.sections) evidence.add(section, kind);
  }
  if (evidence.finding() == ElkSplineEvidence::Finding::doubt && !builder.options().straight_edges) {
    builder.warn_once(
        "splines", nullptr,
        "the bend points are read as bends, though some look like the control points of splines; "
        "put elk.edgeRouting into the graph's layoutOptions, where it is saved");
  }
  return evidence.finding() == ElkSplineEvidence::Finding::splines;
}

/// Nothing if the sections do not follow one another.
std::optional<Route> joined(const std::vector<std::vector<Point>>& sections, bool are_splines) {
  Route route = route_from(sections.front().front());
  for (const std::vector<Point>& section : sections) {
    if (section.front() != route.points.back()) return std::nullopt;
    const Route part = are_splines ? cubic_chain(section) : Route{.points = section};
    for (const std::span<const Point> piece : pieces_of(part))
      extend(route, {piece.begin() + 1, piece.end()});
  }
  return route;
}

constexpr std::string_view kBrokenSections = "in sections that do not follow one another";

class Reader {
 public:
  Reader(const Json& root, const Receiver& receiver)
      : builder_(receiver),
        graph_(read_graph(root, builder_)),
        placement_(choose_placement(graph_, builder_)),
        has_splines_(has_unstated_splines(graph_, builder_)),
        groups_(graph_.nodes.size(), kNone) {}

  void read() && {
    builder_.set_directed(true);
    builder_.set_y_axis(YAxis::down);
    for (int node = 1; node < std::ssize(graph_.nodes); ++node) declare(node);
    for (const Edge& edge : graph_.edges) add_edge(edge);
    std::move(builder_).finish();
  }

 private:
  [[nodiscard]] Builder::Key id(int node) const { return untyped_id(graph_.nodes[node].json.member("id")); }

  /// As a vertex or a group.
  void declare(int index) {
    const Node& node = graph_.nodes[index];
    const char* at = node.json.at();
    const Json labels = node.json.list("labels");
    const std::string_view label = labels.empty() ? "" : labels.begin().text_of("text");
    const Point centre = centre_of(placement_.box(index).low, node.width, node.height);
    if (builder_.find(id(index)) != kNone || builder_.find_group(id(index)) != kNone)
      throw ParseError(at, "two nodes have the id " + quote(id(index).text));
    if (!node.json.list("children").empty()) {
      const int group = groups_[index] = builder_.declare_group(id(index), at);
      builder_.set_parent(group, groups_[node.parent]);
      builder_.set_group_label(group, label);
      if (node.is_placed) builder_.set_frame(group, centre, node.width, node.height, at);
      return;
    }
    const Vertex v = builder_.declare(id(index), at);
    builder_.set_group(v, groups_[node.parent]);
    builder_.set_label(v, label);
    if (node.is_placed) builder_.set_point(v, centre);
    if (node.width != 0 || node.height != 0)
      builder_.set_shape(v, {.width = node.width, .height = node.height}, at);
  }

  /// On the page. Nothing if the edge has no sections, or broken ones.
  [[nodiscard]] std::optional<Route> route_of(const Edge& edge) const {
    if (edge.sections.empty() || !builder_.is_drawn()) return std::nullopt;
    const bool are_splines = graph_.nodes[edge.container].has_splines.value_or(has_splines_);
    std::optional<Route> route = joined(edge.sections, are_splines);
    if (!route) return route;
    for (Point& point : route->points) point = moved(point, placement_.origin(edge));
    const auto is_uneven = [](const std::vector<Point>& section) {
      return section.size() > 2 && section.size() % 3 != 1;
    };
    if (are_splines && std::any_of(edge.sections.begin(), edge.sections.end(), is_uneven) &&
        !builder_.options().straight_edges) {
      builder_.warn_once(
          "uneven", edge.json.at(),
          fmt::format("the control points of the edge {} do not come in threes; every such spline "
                      "ends in a quadratic curve or a line",
                      quote(edge.json.text_of("id"))));
    }
    return route;
  }

  Vertex vertex_at(const End& end, const Point& point, const char* at) {
    if (groups_[end.node] == kNone) return builder_.declared(id(end.node), at);
    if (!end.port) return builder_.vertex_on_frame(groups_[end.node], point, at);
    // The edges on both sides of a port share its vertex.
    const auto [known, is_new] = port_vertices_.emplace(end.port->at(), kNone);
    if (is_new) known->second = builder_.vertex_on_frame(groups_[end.node], point, at);
    return known->second;
  }

  void add_edge(const Edge& edge) {
    const char* at = edge.json.at();
    std::optional<Route> route = route_of(edge);
    const auto has_place = [&](const End& end) { return graph_.nodes[end.node].is_placed; };
    if (!route || !has_place(edge.source) || !has_place(edge.target)) {
      const EdgeId e = builder_.connect(id(edge.source.node), id(edge.target.node), at);
      if (e == kNone) return;
      return edge.sections.empty() ? builder_.miss_route(e, at) : builder_.refuse_route(e, kBrokenSections);
    }
    const Vertex u = vertex_at(edge.source, route->points.front(), at);
    const Vertex v = vertex_at(edge.target, route->points.back(), at);
    if (edge.source.port) route->source_tip = port_foot(u, route->points.front());
    if (edge.target.port) route->target_tip = port_foot(v, route->points.back());
    builder_.set_route(builder_.add_edge(u, v), *std::move(route));
  }

  /// Where a port that sticks out to `end` stands on its node.
  [[nodiscard]] std::optional<Point> port_foot(Vertex v, const Point& end) const {
    const Shape* shape = builder_.drawing().shape(v);
    if (shape == nullptr) return std::nullopt;
    Point foot = nearest_in(box_around(builder_.drawing().point(v), shape->width, shape->height), end);
    return foot == end ? std::nullopt : std::optional(std::move(foot));
  }

  Builder builder_;
  Graph graph_;
  Placement placement_;
  bool has_splines_;                             // where the file does not say
  std::vector<int> groups_;                      // of each node that is one
  std::map<const char*, Vertex> port_vertices_;  // of groups' ports, by their places in the text
};

}  // namespace
}  // namespace elk

std::optional<Route> read_elk_sections(const Json& sections, EdgeId e, Builder& builder) {
  const std::vector<std::vector<Point>> parts = elk::read_sections(sections, builder);
  std::optional<Route> route = elk::joined(parts, false);
  if (!route) builder.refuse_route(e, elk::kBrokenSections);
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

void read_elk(const Json& root, const Receiver& receiver) { elk::Reader(root, receiver).read(); }

}  // namespace certidraw
