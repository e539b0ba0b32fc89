#include "ledger/root_edges.hpp"

#include <fmt/core.h>

#include "graph/outerplanar/pathwidth.hpp"
#include "graph/outerplanar/umbrellas.hpp"
#include "optimality/parameters/dual_tree.hpp"

namespace certidraw {

std::vector<FromRoot> from_every_root(const Document& maximal) {
  const Triangulation graph = accept(recognise_maximal_outerplanar(maximal.graph));
  const std::vector<int> depths = rooted_umbrella_depths(graph);
  const std::vector<int> widths = rooted_pathwidths(graph);
  const int free_depth = static_cast<int>(umbrella_depth(maximal).value());
  std::vector<FromRoot> all;
  for (Side s = 0; s < graph.sides(); ++s) {
    if (graph.twin[s] != kNone) continue;
    all.push_back(
        {Edge{graph.from(s), graph.to(s)}.sorted(), depths[s], widths[s], free_depth, graph.faces()});
  }
  return all;
}

Assertion at_every_root(const std::string& what, bool (*holds)(const FromRoot&)) {
  return that("from every root edge, " + what, [holds](const Document& input) -> Fault {
    for (const FromRoot& at : from_every_root(input)) {
      if (holds(at)) continue;
      return fmt::format("ud = {}, and from the edge {}–{} the depth is {} and rpw = {}", at.free_depth,
                         at.root.u, at.root.v, at.depth, at.rpw);
    }
    return std::nullopt;
  });
}

}  // namespace certidraw
