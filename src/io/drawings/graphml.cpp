// Reads GraphML (graphml.graphdrawing.org).
//
// GraphML has no geometry of its own. It comes from yEd's extension, or from data keys under the names that
// Gephi, OGDF, OSMnx and our own writer use. A node with a graph inside it is a group.
#include <fmt/core.h>

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "io/drawings/attribute_routes.hpp"
#include "io/drawings/graphml_yed.hpp"
#include "io/drawings/svg_path.hpp"
#include "io/drawings/writers.hpp"
#include "io/format.hpp"
#include "io/limits.hpp"
#include "io/routes.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

/// The data of one node or edge, by the keys' names in lower case.
using GraphmlData = std::map<std::string, std::string, std::less<>>;

/// The keys for nodes, or those for edges.
struct GraphmlKeys {
  std::map<std::string, std::string, std::less<>> names;  // by id
  GraphmlData defaults;
};

std::string_view datum(const GraphmlData& data, std::string_view name) {
  const auto found = data.find(name);
  return found == data.end() ? std::string_view() : trim(found->second);
}

class GraphmlGraph {
 public:
  GraphmlGraph(const XmlFile& file, const GraphmlKeys& node_keys, const GraphmlKeys& edge_keys,
               const Receiver& receiver)
      : file_(file), node_keys_(node_keys), edge_keys_(edge_keys), builder_(receiver) {}

  void read(Xml graph) && {
    list_elements(graph);
    for (Node& node : nodes_) read_node(node);
    bool has_directed = edges_.empty() && file_.attribute(graph, "edgedefault") == "directed";
    bool has_undirected = false;
    for (const Xml edge : edges_) {
      const bool by_default = file_.attribute(edge.parent(), "edgedefault") == "directed";
      (edge.attribute("directed").as_bool(by_default) ? has_directed : has_undirected) = true;
      read_edge(edge);
    }
    builder_.set_directed(has_directed && !has_undirected);
    if (has_directed && has_undirected)
      builder_.warn_once("mixed", file_.at(graph),
                         "only some edges are directed, so the graph is taken as undirected");
    std::move(builder_).finish();
  }

 private:
  struct Node {
    Xml element;
    int parent = kNone;       // in `nodes_`
    int inner_group = kNone;  // the group of the nodes inside it
    std::string_view folder;  // the id of the closed folder that hides those; empty if none does
  };

  /// In the order of the text, at every depth.
  void list_elements(Xml graph) {
    for (std::vector<Node> next{{.element = graph.first_child()}}; !next.empty();) {
      const Node visit = next.back();
      const Xml element = visit.element;
      next.pop_back();
      if (!element) continue;
      next.push_back({.element = element.next_sibling(), .parent = visit.parent});
      const std::string_view name = local_name(element);
      if (name == "hyperedge")
        throw ParseError(file_.at(element), "a hyperedge: certidraw takes edges with two ends only");
      if (name == "locator")
        throw ParseError(file_.at(element), "a locator points to another file, which is never loaded");
      if (name == "node" || name == "edge" || name == "graph") {
        next.push_back({.element = element.first_child(),
                        .parent = name == "node" ? static_cast<int>(nodes_.size()) : visit.parent});
      }
      if (name == "node") nodes_.push_back(visit);
      if (name == "edge") edges_.push_back(element);
      if (next.size() > kMaxNesting)
        throw ParseError(file_.at(element), fmt::format("nested more than {} deep", kMaxNesting));
    }
  }

  [[nodiscard]] GraphmlData data_of(Xml element, const GraphmlKeys& keys) const {
    GraphmlData data;
    for (const Xml child : element.children()) {
      if (local_name(child) != "data") continue;
      const std::string_view key = child.attribute("key").value();
      const auto known = keys.names.find(key);
      data.emplace(known == keys.names.end() ? lower_case(key) : known->second, file_.text(child));
    }
    data.insert(keys.defaults.begin(), keys.defaults.end());
    return data;
  }

  bool is_end_of_an_edge(std::string_view id) {
    if (ends_.empty()) {
      for (const Xml edge : edges_)
        ends_.insert({file_.attribute(edge, "source"), file_.attribute(edge, "target")});
    }
    return ends_.contains(id);
  }

  void read_node(Node& node) {
    const Xml element = node.element;
    const char* at = file_.at(element);
    const std::string_view id = file_.required(element, "id");
    if (node.parent != kNone && !nodes_[node.parent].folder.empty()) {
      node.folder = hidden_in_[id] = nodes_[node.parent].folder;
      return builder_.warn_once("folder", at,
                                "a closed folder is one vertex; the nodes that it hides are left out");
    }
    const int outer_group = node.inner_group = node.parent == kNone ? kNone : nodes_[node.parent].inner_group;
    const GraphmlData data = data_of(element, node_keys_);
    const Xml realizer = yed_node_realizer(element);
    const std::string label = data.contains("label")  ? data.at("label")
                              : data.contains("name") ? std::string(datum(data, "name"))
                                                      : yed_label(realizer, file_);
    if (builder_.find(id) != kNone || builder_.find_group(id) != kNone)
      throw ParseError(at, "two nodes have the id " + quote(id));

    const bool is_nested = !child_named(element, "graph").empty();
    if (is_nested && is_yed_folder(element)) node.folder = id;
    // Where no frame is drawn, a nested node with edges of its own is a vertex like any other.
    if (is_nested && node.folder.empty() && (realizer || !is_end_of_an_edge(id))) {
      const int group = node.inner_group = builder_.declare_group(id, at);
      builder_.set_parent(group, outer_group);
      builder_.set_group_label(group, label);
      return realizer ? read_yed_frame(realizer, group, file_, builder_) : read_frame(data, group, at);
    }
    const Vertex v = builder_.declare(id, at);
    builder_.set_group(v, outer_group);
    builder_.set_label(v, label);
    if (realizer) return read_yed_vertex(realizer, v, file_, builder_);
    if (has_yfiles_html_geometry(element)) {
      builder_.spoil_geometry(
          "the geometry of yFiles for HTML and yEd Live is not read; save the file with yEd");
      return builder_.set_point(v, {});
    }
    if (!data.empty()) read_place(data, v, at);
  }

  /// A user's own attribute may be called "width", so only numbers count.
  static bool has_size(const GraphmlData& data) {
    return Number::parse(datum(data, "width")) && Number::parse(datum(data, "height"));
  }

  void read_frame(const GraphmlData& data, int group, const char* at) {
    if (!has_size(data) || datum(data, "x").empty() || datum(data, "y").empty()) return;
    const auto number = [&](std::string_view name) { return builder_.coordinate(datum(data, name), at); };
    builder_.set_frame(group, {number("x"), number("y")}, number("width"), number("height"), at);
  }

  void read_place(const GraphmlData& data, Vertex v, const char* at) {
    if (!datum(data, "x").empty() && !datum(data, "y").empty()) {
      builder_.place(v, datum(data, "x"), datum(data, "y"), at);
      if (Number::parse(datum(data, "z"))) builder_.set_depth(v, datum(data, "z"), at);
    }
    if (!has_size(data)) return;
    const Number width = builder_.coordinate(datum(data, "width"), at);
    const Number height = builder_.coordinate(datum(data, "height"), at);
    if (datum(data, "shape") != "polygon" || datum(data, "corners").empty())
      return builder_.set_named_shape(v, datum(data, "shape"), width, height, at);
    builder_.set_shape(
        v, {Shape::Kind::polygon, width, height, points_in(datum(data, "corners"), builder_.the_node(v), at)},
        at);
  }

  /// "x y x y ...". `owner` is for the error.
  std::vector<Point> points_in(std::string_view text, const std::string& owner, const char* at) {
    const auto numbers = split(text, " \t\n,");
    if (numbers.size() % 2 != 0) throw ParseError(at, "the points of " + owner + " must be pairs of numbers");
    std::vector<Point> points;
    for (std::size_t i = 0; i < numbers.size(); i += 2)
      points.push_back({builder_.coordinate(numbers[i], at), builder_.coordinate(numbers[i + 1], at)});
    return points;
  }

  void read_edge(Xml edge) {
    const std::string_view source = file_.required(edge, "source");
    const std::string_view target = file_.required(edge, "target");
    const auto shown = [&](std::string_view id) {
      const auto folder = hidden_in_.find(id);
      return folder == hidden_in_.end() ? id : folder->second;
    };
    if (shown(source) == shown(target) && (shown(source) != source || shown(target) != target)) return;
    const char* at = file_.at(edge);
    if (add_yed_edge(edge, shown(source), shown(target), file_, builder_)) return;
    const EdgeId e = builder_.connect(shown(source), shown(target), at);
    if (e == kNone || !builder_.is_drawn()) return;

    const GraphmlData data = data_of(edge, edge_keys_);
    if (is_svg_path(datum(data, "path"))) return read_path(data, e, at);
    if (!datum(data, "bends").empty())
      return builder_.set_bends(e, points_in(datum(data, "bends"), builder_.the_edge(e), at));
    for (const auto& [name, value] : data) {
      if (read_attribute_route(name, value, e, builder_, at)) return;
    }
  }

  void read_path(const GraphmlData& data, EdgeId e, const char* at) {
    auto route = read_svg_path(datum(data, "path"), e, builder_, at);
    if (!route) return;
    const auto tip = [&](std::string_view name) -> std::optional<Point> {
      const std::vector<Point> points = points_in(datum(data, name), builder_.the_edge(e), at);
      return points.empty() ? std::nullopt : std::optional(points[0]);
    };
    route->source_tip = tip("source_tip");
    route->target_tip = tip("target_tip");
    if (runs_backwards(*route, builder_.drawing(), builder_.document().graph.edges[e]))
      route = reversed(*std::move(route));
    builder_.set_route(e, *std::move(route));
  }

  const XmlFile& file_;
  const GraphmlKeys& node_keys_;
  const GraphmlKeys& edge_keys_;
  Builder builder_;
  std::vector<Node> nodes_;
  std::vector<Xml> edges_;
  std::unordered_set<std::string_view> ends_;                         // of the edges, once they are needed
  std::unordered_map<std::string_view, std::string_view> hidden_in_;  // a hidden node's folder
};

void read_graphml_root(Xml root, const XmlFile& file, const Receiver& receiver) {
  if (local_name(root) != "graphml")
    throw ParseError(file.at(root), "this XML is not GraphML: its root is " + quote(root.name()));
  GraphmlKeys node_keys;
  GraphmlKeys edge_keys;
  for (const Xml key : root.children()) {
    if (local_name(key) != "key") continue;
    const std::string_view owner = key.attribute("for").as_string("all");
    const std::string name = lower_case(key.attribute("attr.name").as_string(key.attribute("id").value()));
    for (auto [keys, kind] : {std::pair(&node_keys, "node"), std::pair(&edge_keys, "edge")}) {
      if (owner != kind && owner != "all") continue;
      keys->names[key.attribute("id").value()] = name;
      if (const Xml fallback = descendant(key, "default")) keys->defaults[name] = file.text(fallback);
    }
  }
  for (const Xml child : root.children()) {
    if (local_name(child) == "graph") GraphmlGraph(file, node_keys, edge_keys, receiver).read(child);
  }
}

void read_graphml(std::string_view text, const Receiver& receiver) {
  const XmlFile file(text);
  for (Xml root = file.root(); root; root = root.next_sibling()) {
    if (root.type() == pugi::node_element) read_graphml_root(root, file, receiver);
  }
}

bool matches_graphml(std::string_view text) { return root_name(text) == "graphml"; }

}  // namespace

Format graphml_format() {
  return {.name = "graphml",
          .summary = "GraphML, with yEd's geometry or x and y",
          .extensions = {"graphml", "xml"},
          .matches = matches_graphml,
          .read = read_graphml,
          .write = write_graphml};
}

}  // namespace certidraw
