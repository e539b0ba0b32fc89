#pragma once

#include "draw/orthogonal/bend_flow.hpp"
#include "draw/orthogonal/layout.hpp"

namespace certidraw::orthogonal {

/// A plane grid drawing of a connected graph with that representation. Vertex v is vertex v of the layout,
/// and edge e is route e. With b bends it has at most n + b rows and columns, and takes nearly O(n + b) time.
[[nodiscard]] Layout realise(const Graph& graph, const Representation& shape);

}  // namespace certidraw::orthogonal
