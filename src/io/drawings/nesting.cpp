#include "io/drawings/nesting.hpp"

#include <fmt/core.h>

#include <unordered_set>

namespace certidraw {

void declare_listed_nodes(std::vector<ListedNode>& nodes, Builder& builder) {
  std::unordered_set<std::string_view> parents;
  for (const ListedNode& node : nodes) {
    if (node.parent) parents.insert(*node.parent);
  }
  for (ListedNode& node : nodes) {
    node.is_group = node.is_group || parents.contains(node.id);
    if (builder.find(node.id) != kNone || builder.find_group(node.id) != kNone)
      throw ParseError(node.at, "two nodes have the id " + quote(node.id));
    node.index = node.is_group ? builder.declare_group(node.id, node.at) : builder.declare(node.id, node.at);
  }
  for (const ListedNode& node : nodes) {
    if (!node.parent) continue;
    const int parent = builder.find_group(*node.parent);
    if (parent == kNone) {
      throw ParseError(node.at, fmt::format("the node {} is in {}, but no node has that id", quote(node.id),
                                            quote(*node.parent)));
    }
    if (node.is_group) {
      builder.set_parent(node.index, parent);
    } else {
      builder.set_group(node.index, parent);
    }
  }
  builder.require_nested_groups();
}

}  // namespace certidraw
