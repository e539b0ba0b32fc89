#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/plot.hpp"

namespace certidraw::polishing {

/// Simulated annealing on the grid. It moves vertices and bends, adds and drops bends and, unless the rules
/// keep the embedding, lets vertices jump into other faces. The plot must be plane, within the rules and have
/// an edge; every move keeps it so, by exact tests. Gives the best plot seen, which may be the first.
[[nodiscard]] Plot anneal(const Graph& graph, Plot plot, const Rules& rules, Random& random, Stage stage);

}  // namespace certidraw::polishing
