#include "graph/classes/profile.hpp"

#include <stdexcept>

#include "claims/obstruction.hpp"
#include "graph/classes/classes.hpp"
#include "subject/parameters.hpp"

namespace certidraw {

Profile profile_of(const Document& document) {
  Profile profile;
  for (const GraphClass& entry : graph_classes()) {
    auto witness = entry.refuse(document.graph);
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
