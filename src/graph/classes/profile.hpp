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

/// For a simple graph.
[[nodiscard]] Profile profile_of(const Document& document);

}  // namespace certidraw
