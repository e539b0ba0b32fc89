#pragma once

#include <span>

#include "model/graph.hpp"

namespace certidraw {

/// The subgraph on those vertices, numbered in their order. O(n + m).
[[nodiscard]] Graph induced_subgraph(const Graph& graph, std::span<const Vertex> vertices);

/// A guess at why a connected series-parallel graph needs `rows` rows.
struct TallCore {
  std::vector<Vertex> vertices;  ///< all of them: the core, then the rest from the inside out
  int size;                      ///< of the core
};

/// Peels off leaves and ears for as long as sketch_series_parallel still takes `rows` rows. That sketch is
/// seldom too high, so the core mostly needs them too, and a SAT solver shows it far sooner than for the
/// whole graph. O(n²).
[[nodiscard]] TallCore find_tall_core(const Graph& graph, int rows);

}  // namespace certidraw
