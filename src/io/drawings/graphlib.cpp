// graphlib's json.write, which is how a layout of dagre is saved.
//
// A node's x and y are its centre, also for a cluster, and an edge's `points` run from outline to outline.
#include "io/drawings/json_dialects.hpp"
#include "io/drawings/json_fields.hpp"
#include "io/drawings/nesting.hpp"

namespace certidraw {
namespace {

void read_graphlib_value(const Json& value, const ListedNode& node, Builder& builder) {
  const std::string_view label = value.is_object() ? value.text_of("label") : value.text();
  if (node.is_group) {
    builder.set_group_label(node.index, label);
    if (value.is_object()) read_centred_frame(value, node.index, builder);
    return;
  }
  builder.set_label(node.index, label);
  if (!value.is_object()) return;
  if (value.find_or_null("x") || value.find_or_null("y")) place_at(node.index, value, builder);
  read_json_shape(value, node.index, builder);
}

}  // namespace

bool is_graphlib(const Json& root) {
  const auto nodes = root.find("nodes");
  if (!nodes || !nodes->is_array()) return false;
  if (nodes->empty()) return root.has("options") && root.member("options").has("multigraph");
  return nodes->begin().has("v") && !nodes->begin().has("id") && !root.has("links");
}

void read_graphlib(const Json& root, const Receiver& receiver) {
  Builder builder(receiver);
  builder.set_y_axis(YAxis::down);
  builder.set_directed(!root.has("options") || root.member("options").text_of("directed") != "false");

  const std::vector<Json> entries = root.list("nodes").items();
  std::vector<ListedNode> nodes;
  for (const Json& entry : entries) {
    nodes.push_back({.id = untyped_id(entry.member("v")).text, .at = entry.at()});
    if (entry.has("parent")) nodes.back().parent = entry.text_of("parent");
  }
  declare_listed_nodes(nodes, builder);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (const auto value = entries[i].find("value")) read_graphlib_value(*value, nodes[i], builder);
  }

  for (const Json edge : root.list("edges")) {
    const EdgeId e = builder.connect(untyped_id(edge.member("v")), untyped_id(edge.member("w")), edge.at());
    if (e == kNone) continue;
    const auto value = edge.find("value");
    if (value && value->has("points") && !value->list("points").empty()) {
      builder.set_route(e, {.points = json_points(value->list("points"), builder)});
    } else {
      builder.miss_route(e, edge.at());
    }
  }
  std::move(builder).finish();
}

}  // namespace certidraw
