#pragma once

#include <cstdint>

#include "graph/random.hpp"
#include "model/document.hpp"

namespace certidraw {

enum class NodeSizes : std::uint8_t { none, equal, mixed };

/// What a case has besides a simple graph: the things that real diagrams bring to a layout library.
struct Variety {
  NodeSizes sizes = NodeSizes::none;
  bool directed = false;  ///< each edge runs as it is written
  bool loops = false;
  bool repeated_edges = false;
  bool groups = false;

  [[nodiscard]] bool allows_multigraphs() const { return loops || repeated_edges; }
};

/// The rectangle of equal nodes, towards which mixed ones shrink: Graphviz's default, in points.
[[nodiscard]] Shape usual_node();

/// Gives a graph that has neither a drawing nor sizes its nodes' sizes.
void add_sizes(Document& document, NodeSizes sizes, Random& random);

/// Adds each wanted thing to a simple graph. Most graphs get some loops, repeats and groups, not all.
void vary(Document& document, const Variety& variety, Random& random);

}  // namespace certidraw
