#pragma once

#include <vector>

#include "io/builder.hpp"

namespace certidraw {

/// A node in a flat list, as graphlib, Cytoscape and React Flow keep them: it may name another as its parent.
struct ListedNode {
  std::string_view id;
  std::optional<std::string_view> parent;
  const char* at = nullptr;
  bool is_group = false;  ///< even without children
  int index = kNone;      ///< of the vertex or the group
};

/// Declares each node that is a parent as a group and each other as a vertex, puts them in their groups, and
/// sets their `is_group` and `index`. Throws ParseError for an id given twice, an unknown parent, or a cycle.
void declare_listed_nodes(std::vector<ListedNode>& nodes, Builder& builder);

}  // namespace certidraw
