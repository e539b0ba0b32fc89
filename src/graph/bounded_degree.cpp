#include "graph/bounded_degree.hpp"

#include "graph/k_trees.hpp"
#include "graph/planarity.hpp"

namespace certidraw {

std::optional<Witness> refuse_subcubic_planar(const Graph& graph) {
  if (auto high = refuse_degree_above(graph, 3)) return high;
  return obstruction(recognise_planar(graph));
}

std::optional<Witness> refuse_planar_degree4(const Graph& graph) {
  if (auto high = refuse_degree_above(graph, 4)) return high;
  return obstruction(recognise_planar(graph));
}

}  // namespace certidraw
