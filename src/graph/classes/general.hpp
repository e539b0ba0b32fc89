#pragma once

#include <optional>

#include "model/witness.hpp"

/// The classes that layout libraries are given. Each function says why a simple graph is not in its class, in
/// O(n + m) time.
namespace certidraw {

/// "disconnected", with two vertices that no path joins.
[[nodiscard]] std::optional<Witness> refuse_connected(const Graph& graph);
/// An "odd-cycle".
[[nodiscard]] std::optional<Witness> refuse_bipartite(const Graph& graph);

// These two take each edge as an arc from its u to its v. The graph may also have loops and repeated edges.

/// A "directed-cycle".
[[nodiscard]] std::optional<Witness> refuse_dag(const Graph& graph);
/// A "directed-cycle", a vertex with "two-parents", or "two-roots".
[[nodiscard]] std::optional<Witness> refuse_rooted_tree(const Graph& graph);

}  // namespace certidraw
