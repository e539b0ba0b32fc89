#include "graph/classes/profile.hpp"

#include <stdexcept>

#include "claims/obstruction.hpp"
#include "graph/classes/classes.hpp"
#include "graph/classes/general.hpp"
#include "subject/parameters.hpp"

namespace certidraw {
namespace {

/// By its vertices, since the simple graph may lack its edges.
std::optional<Witness> directed_cycle_of(const Graph& arcs) {
  std::optional<Witness> cycle = refuse_dag(arcs);
  if (!cycle) return std::nullopt;
  for (const EdgeId e : cycle->edges) cycle->vertices.push_back(arcs.edges[e].u);
  cycle->edges.clear();
  return cycle;
}

}  // namespace

Profile profile_of(const Document& document, const Graph& arcs) {
  Profile profile;
  for (const GraphClass& entry : graph_classes()) {
    if (entry.directed && !document.directed) continue;
    auto witness = entry.refuse(document.graph);
    if (entry.directed && !witness) witness = directed_cycle_of(arcs);
    if (!witness) {
      profile.classes.push_back(entry.name);
    } else if (check_obstruction(document.graph, *witness) == Verdict::fails) {
      throw std::logic_error("a false obstruction for the class " + std::string(entry.name));
    } else {
      profile.refusals.emplace_back(entry.name, *std::move(witness));
    }
  }
  for (const Parameter& parameter : parameters()) {
    if (const auto value = parameter.compute(document))
      profile.parameters.emplace_back(parameter.name, *value);
  }
  return profile;
}

}  // namespace certidraw
