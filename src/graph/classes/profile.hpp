#pragma once

#include <string_view>

#include "model/witness.hpp"

namespace certidraw {

/// What the registries of classes and parameters say about a graph.
struct Profile {
  std::vector<std::string_view> classes;
  std::vector<std::pair<std::string_view, Witness>> refusals;  ///< the verifier has checked each subdivision
  std::vector<std::pair<std::string_view, std::int64_t>> parameters;
};

/// For a simple graph. The directed classes are left out unless it is directed; `arcs` is then the graph as
/// it was given, whose loops and opposite arcs are cycles.
[[nodiscard]] Profile profile_of(const Document& document, const Graph& arcs);

}  // namespace certidraw
