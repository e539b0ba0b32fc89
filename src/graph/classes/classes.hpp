#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "model/witness.hpp"

namespace certidraw {

struct GraphClass {
  std::string_view name;
  std::string_view meaning;
  /// Why a simple graph is not in the class; nothing if it is.
  std::optional<Witness> (*refuse)(const Graph&);
  /// It takes each edge as an arc from its u to its v, and allows the graph to have loops and repeats.
  bool directed = false;

  [[nodiscard]] bool contains(const Graph& graph) const { return !refuse(graph); }
};

[[nodiscard]] std::span<const GraphClass> graph_classes();

/// Throws InputError, listing the classes, if there is none of that name.
[[nodiscard]] const GraphClass& graph_class(std::string_view name);

}  // namespace certidraw
