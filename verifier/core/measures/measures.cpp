#include "measures/measures.hpp"

#include <algorithm>

#include "model/registry.hpp"

namespace certidraw {
namespace {

std::vector<int> degrees(const Graph& graph) {
  std::vector<int> degree(graph.n);
  for (const auto [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  return degree;
}

Measured measure_n(Subject& subject, const Arithmetic&) { return {Surd(subject.graph().n)}; }

Measured measure_m(Subject& subject, const Arithmetic&) { return {Surd(subject.graph().m())}; }

Measured measure_max_degree(Subject& subject, const Arithmetic&) {
  const std::vector<int> degree = degrees(subject.graph());
  return {Surd(degree.empty() ? 0 : *std::max_element(degree.begin(), degree.end()))};
}

Measured measure_odd(Subject& subject, const Arithmetic&) {
  const std::vector<int> degree = degrees(subject.graph());
  return {Surd(std::count_if(degree.begin(), degree.end(), [](int d) { return d % 2 == 1; }))};
}

}  // namespace

Real enclosed(geometry::rough::Range range, const Arithmetic& arithmetic) {
  const Number low = Number::from_double(range.low);
  return std::isfinite(range.high) ? Interval::between(low, Number::from_double(range.high), arithmetic.bits)
                                   : Interval::at_least(low, arithmetic.bits);
}

#define CERTIDRAW_MEASURE(take) CERTIDRAW_FUNCTION(TakeMeasure, take)

std::span<const Measure> measures() {
  constexpr Traits kOfGraph{.of_graph_alone = true};
  constexpr Traits kOfCrossings{.needs_crossings = true};
  constexpr Traits kOfShapes{.needs_shapes = true, .ignores_node_model = true};
  constexpr Traits kOfSlopes{.fixes_slopes = true};
  constexpr Traits kDecimal{.is_decimal = true};
  static const Measure table[] = {
      {"n", "vertices", measure_n, kOfGraph},
      {"m", "edges", measure_m, kOfGraph},
      {"max_degree", "most edges at a vertex", measure_max_degree, kOfGraph},
      {"odd", "vertices of odd degree", measure_odd, kOfGraph},
      {"rows", "extent in y, plus 1", CERTIDRAW_MEASURE(measure_rows)},
      {"columns", "extent in x, plus 1", CERTIDRAW_MEASURE(measure_columns)},
      {"area", "rows times columns", CERTIDRAW_MEASURE(measure_area)},
      {"layers", "rows that hold a vertex", CERTIDRAW_MEASURE(measure_layers), {.ignores_node_model = true}},
      {"crossings", "times that two edges cross, in a drawing without other faults",
       CERTIDRAW_MEASURE(measure_crossings), kOfCrossings},
      {"max_bends", "most bends on an edge", CERTIDRAW_MEASURE(measure_max_bends)},
      {"total_bends", "bends on all edges", CERTIDRAW_MEASURE(measure_total_bends)},
      {"segments", "maximal straight segments that the edges form", CERTIDRAW_MEASURE(measure_segments),
       kOfSlopes},
      {"slopes", "distinct slopes", CERTIDRAW_MEASURE(measure_slopes), kOfSlopes},
      {"ratio", "longest edge over least distance between adjacent vertices",
       CERTIDRAW_MEASURE(measure_ratio), kDecimal},
      {"length_ratio", "longest edge over shortest edge", CERTIDRAW_MEASURE(measure_length_ratio), kDecimal},
      {"proper_crossings", "times that two edges cross, in any drawing",
       CERTIDRAW_MEASURE(measure_proper_crossings), kOfCrossings},
      {"max_edge_crossings", "most crossings on an edge", CERTIDRAW_MEASURE(measure_max_edge_crossings),
       kOfCrossings},
      {"node_overlaps", "pairs of nodes whose shapes meet", CERTIDRAW_MEASURE(measure_node_overlaps),
       kOfShapes},
      {"edges_through_nodes", "pairs of an edge and a foreign node that it meets",
       CERTIDRAW_MEASURE(measure_edges_through_nodes), kOfShapes},
      {"edge_overlaps", "pairs of edges that run together for a stretch",
       CERTIDRAW_MEASURE(measure_edge_overlaps), kOfCrossings},
      {"node_gap", "least distance between two nodes", CERTIDRAW_MEASURE(measure_node_gap), kDecimal},
      {"edge_node_gap", "least distance from an edge to a foreign node",
       CERTIDRAW_MEASURE(measure_edge_node_gap), kDecimal},
      {"slant",
       "how far the worst piece is from horizontal or vertical",
       CERTIDRAW_MEASURE(measure_slant),
       {.fixes_slopes = true, .is_decimal = true}},
      {"crossing_angle",
       "least angle at a crossing, in degrees",
       CERTIDRAW_MEASURE(measure_crossing_angle),
       {.needs_crossings = true, .is_decimal = true}},
      {"angular_resolution", "least angle between edges at a vertex, in degrees",
       CERTIDRAW_MEASURE(measure_angular_resolution), kDecimal},
      {"aspect_ratio", "shorter side of the bounding box over the longer",
       CERTIDRAW_MEASURE(measure_aspect_ratio), kDecimal},
      {"edge_length_deviation", "1 for equal edges, falling towards 0",
       CERTIDRAW_MEASURE(measure_edge_length_deviation), kDecimal},
      {"stress",
       "how far distances are from those in the graph, at the best scale",
       CERTIDRAW_MEASURE(measure_stress),
       {.ignores_node_model = true, .is_decimal = true}},
  };
  return table;
}

}  // namespace certidraw
