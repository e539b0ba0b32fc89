#pragma once

#include <variant>

#include "model/witness.hpp"

namespace certidraw {

/// Where each vertex and edge of a document stands in a reference.
struct Matching {
  std::vector<Vertex> vertex;
  std::vector<EdgeId> edge;
};

/// Matches vertices by name (1 matches "1" unless a document has both) and edges by their ends. The
/// document must have the reference's edges as they are, or merged and without loops, as `draw` leaves
/// them. Otherwise gives a difference. O((n + m) log(n + m)).
[[nodiscard]] std::variant<Matching, Witness> match_graphs(const Document& document,
                                                           const Document& reference);

/// An edge of the document that the reference does not have in that direction, or not as often.
[[nodiscard]] std::optional<Witness> reversed_edge(const Document& document, const Document& reference,
                                                   const Matching& matching);

/// The reference's drawing under the indices and directions of the graph that was matched with it.
[[nodiscard]] Drawing carried_over(const Graph& graph, const Document& reference, const Matching& matching);

}  // namespace certidraw
