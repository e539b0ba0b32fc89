// Cytoscape's JSON: cy.json(), a list of elements, or an export of the desktop program or of networkx.
//
// A position is a node's centre. Sizes, shapes and the edges' kinds come from the style sheet, so a file
// without one is a drawing of points. The file holds neither the routes of bent edges nor the frames of
// parents: the renderer works those out.
#include <fmt/core.h>

#include "io/drawings/cytoscape_style.hpp"
#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/drawings/nesting.hpp"
#include "io/shapes.hpp"

namespace certidraw {
namespace {

bool is_cytoscape_element(const Json& value) {
  if (!value.has("data") || value.has("id") || value.has("elements") || value.has("nodes")) return false;
  return value.member("data").has("id") || value.member("data").has("source");
}

class CytoscapeReader {
 public:
  CytoscapeReader(const Json& root, const Receiver& receiver) : builder_(receiver) {
    builder_.set_y_axis(YAxis::down);
    builder_.set_directed(root.is_array() || root.text_of("directed") != "false");
    has_style_ = root.has("style") && root.member("style").is_array();
    const Json elements = root.has("elements") ? root.member("elements") : root;
    if (elements.is_array()) {
      for (const Json element : elements) {
        const std::string_view group = element.text_of("group");
        const Json data = element.member("data");
        const bool is_edge = group.empty() ? data.has("source") && data.has("target") : group == "edges";
        (is_edge ? edges_ : nodes_).push_back(element);
      }
    } else {
      nodes_ = elements.list("nodes").items();
      edges_ = elements.list("edges").items();
    }
    style_.emplace(has_style_ ? root.member("style") : Json::empty_list(), builder_);
  }

  void read() && {
    std::vector<ListedNode> listed;
    for (const Json& node : nodes_) {
      const Json data = node.member("data");
      listed.push_back({.id = untyped_id(data.member("id")).text, .at = node.at()});
      if (!data.text_of("parent").empty()) listed.back().parent = data.text_of("parent");
    }
    declare_listed_nodes(listed, builder_);
    for (std::size_t i = 0; i < listed.size(); ++i) read_node(nodes_[i], listed[i]);

    std::map<Edge, int> bundles;  // how many edges of the kind "bezier" join two nodes
    for (const Json& edge : edges_) {
      const Json data = edge.member("data");
      const auto name = [&](std::string_view key) {
        const Json end = data.member(key);
        return end.is_array() ? tuple_name(end) : std::string(untyped_id(end).text);
      };
      const EdgeId e =
          builder_.connect(std::string_view(name("source")), std::string_view(name("target")), edge.at());
      if (e != kNone) read_edge_style(edge, e, bundles);
    }
    std::move(builder_).finish();
  }

 private:
  using Properties = CytoscapeStyle::Properties;

  static std::string_view property(const Properties& properties, std::string_view name,
                                   std::string_view fallback) {
    const auto found = properties.find(name);
    return found == properties.end() ? fallback : std::string_view(found->second);
  }

  void warn_if_hidden(const Properties& properties, const Json& element) const {
    if (property(properties, "display", "") == "none" || property(properties, "visibility", "") == "hidden")
      builder_.warn_once("hidden", element.at(), "elements that the style hides are judged like the others");
  }

  void read_node(const Json& node, const ListedNode& listed) {
    const Json data = node.member("data");
    const std::string_view label = data.text_of(data.has("label") ? "label" : "name");
    if (listed.is_group) return builder_.set_group_label(listed.index, label);
    const Vertex v = listed.index;
    builder_.set_label(v, label);
    if (const auto position = node.find("position")) place_at(v, *position, builder_);
    const Properties properties = style_->of(node, CytoscapeStyle::Kind::leaf);
    warn_if_hidden(properties, node);
    if (has_style_ || !properties.empty()) read_shape(properties, v, node.at());
  }

  void read_shape(const Properties& properties, Vertex v, const char* at) {
    constexpr std::string_view kDefaultSize = "30";
    const auto width = Number::parse(property(properties, "width", kDefaultSize));
    const auto height = Number::parse(property(properties, "height", kDefaultSize));
    const auto padding = Number::parse(property(properties, "padding", "0"));
    if (!width || !height || !padding) {
      return builder_.warn_once("unknown size", at,
                                builder_.the_node(v) +
                                    " takes its size from its label, a function or a unit other "
                                    "than px; every such node counts as a point");
    }
    const Number full_width = *width + *padding * 2;
    const Number full_height = *height + *padding * 2;
    const std::string_view name = property(properties, "shape", "ellipse");
    if (name != "polygon") return builder_.set_named_shape(v, name, full_width, full_height, at);
    // A polygon's coordinates run from -1 to 1 across the node.
    const auto numbers = split(property(properties, "shape-polygon-points", "-1 -1 1 -1 1 1 -1 1"), " ,");
    std::vector<Point> quarters;
    for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
      quarters.push_back(
          {builder_.coordinate(numbers[i], at) * 2, builder_.coordinate(numbers[i + 1], at) * 2});
    builder_.set_shape(v, polygon_in_quarters(std::move(quarters), full_width, full_height), at);
  }

  void read_edge_style(const Json& edge, EdgeId e, std::map<Edge, int>& bundles) {
    const Properties properties = style_->of(edge, CytoscapeStyle::Kind::edge);
    warn_if_hidden(properties, edge);
    const Edge ends = builder_.document().graph.edges[e];
    const std::string_view kind = property(properties, "curve-style", "haystack");
    const auto is_moved = [&](std::string_view end) {
      const std::string_view place = property(properties, end, "outside-to-node");
      return !place.starts_with("outside-to-") && place != "inside-to-node";
    };
    if (ends.u == ends.v) {
      if (has_style_) builder_.refuse_route(e, "a loop that Cytoscape's renderer shapes");
    } else if (kind == "bezier" && ++bundles[ends.sorted()] > 1) {
      builder_.refuse_route(e, "one of several that Cytoscape's renderer bends apart");
    } else if (kind == "haystack") {
      if (Number::parse(property(properties, "haystack-radius", "0")) != Number())
        builder_.refuse_route(e, "a line between random points of its nodes");
    } else if (kind != "bezier" && kind != "straight" && kind != "straight-triangle") {
      builder_.refuse_route(e, fmt::format("of Cytoscape's curve-style {}", quote(kind)));
    } else if (is_moved("source-endpoint") || is_moved("target-endpoint")) {
      builder_.refuse_route(e, "attached by Cytoscape's source-endpoint or target-endpoint");
    }
  }

  Builder builder_;
  bool has_style_ = false;
  std::optional<CytoscapeStyle> style_;
  std::vector<Json> nodes_;
  std::vector<Json> edges_;
};

}  // namespace

bool is_cytoscape(const Json& root) {
  if (root.is_array()) return !root.empty() && is_cytoscape_element(root.begin());
  const auto nodes = root.find("nodes");
  if (!nodes) return root.has("elements");
  return nodes->is_array() && !nodes->empty() && is_cytoscape_element(nodes->begin());
}

void read_cytoscape(const Json& root, const Receiver& receiver) { CytoscapeReader(root, receiver).read(); }

}  // namespace certidraw
