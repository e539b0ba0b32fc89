#include "graph/classes/classes.hpp"

#include "graph/bounded_degree.hpp"
#include "graph/classes/general.hpp"
#include "graph/forest.hpp"
#include "graph/k_trees.hpp"
#include "graph/named.hpp"
#include "graph/outer1/recognition.hpp"
#include "graph/outer1/subclasses.hpp"
#include "graph/outerplanar/triangulation.hpp"
#include "graph/planarity.hpp"

namespace certidraw {

std::span<const GraphClass> graph_classes() {
  static const GraphClass table[] = {
      {"tree", "connected, without a cycle", refuse_tree},
      {"forest", "without a cycle", [](const Graph& g) { return obstruction(recognise_forest(g)); }},
      {"outerplanar", "planar with every vertex on the outer face",
       [](const Graph& g) { return obstruction(recognise_outerplanar(g)); }},
      {"maximal-outerplanar", "outerplanar, a triangulated polygon",
       [](const Graph& g) { return obstruction(recognise_maximal_outerplanar(g)); }},
      {"complete-outerplanar",
       "maximal outerplanar, with one complete binary dual tree or three round a face",
       [](const Graph& g) { return obstruction(recognise_complete_outerplanar(g)); }},
      {"outer-1-planar", "every vertex on the outer face, every edge crossed at most once",
       [](const Graph& g) { return obstruction(outer1::recognise(g)); }},
      {"maximal-outer-1-planar", "outer-1-planar, and no edge can be added", outer1::refuse_maximal},
      {"complete-outer-1-planar", "maximal outer-1-planar, with a complete ternary dual tree",
       outer1::refuse_complete},
      {"quadrangular-outer-1-planar", "maximal outer-1-planar, made of K4s alone",
       outer1::refuse_quadrangular},
      {"outer-1-planar-deg4", "outer-1-planar, degree at most 4", outer1::refuse_degree4},

      {"series-parallel", "treewidth at most 2", find_k4},
      {"two-tree", "maximal series-parallel", refuse_two_tree},
      {"subcubic-series-parallel", "series-parallel, degree at most 3", refuse_subcubic_series_parallel},
      {"planar-3-tree", "a triangle with vertices stacked into faces", refuse_planar_three_tree},
      {"planar", "can be drawn without crossings",
       [](const Graph& g) { return obstruction(recognise_planar(g)); }},
      {"subcubic-planar", "planar, degree at most 3", refuse_subcubic_planar},
      {"planar-deg4", "planar, degree at most 4", refuse_planar_degree4},

      {.name = "rooted-tree",
       .meaning = "a tree whose arcs run away from its root",
       .refuse = refuse_rooted_tree,
       .directed = true},
      {.name = "dag",
       .meaning = "directed, without a directed cycle",
       .refuse = refuse_dag,
       .directed = true},
      {"bipartite", "without a cycle of odd length", refuse_bipartite},
      {"connected", "a path joins any two vertices", refuse_connected},
      {"any", "every graph", [](const Graph&) { return std::optional<Witness>(); }},
  };
  return table;
}

const GraphClass& graph_class(std::string_view name) { return find_named(graph_classes(), name, "class"); }

}  // namespace certidraw
