#pragma once

#include <string>
#include <string_view>

#include "model/error.hpp"
#include "model/suggest.hpp"

namespace certidraw {

/// The place of `name` among `names`. Otherwise throws InputError with the nearest, and what `kind`s there
/// are.
[[nodiscard]] inline std::size_t index_of_name(const std::vector<std::string_view>& names,
                                               std::string_view name, std::string_view kind) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) return i;
  }
  const std::string nearest = did_you_mean(name, names);
  std::string message = "there is no " + std::string(kind) + " '" + std::string(name) + "'" +
                        (nearest.empty() ? "; try one of:" : nearest + " Or try one of:");
  for (const std::string_view known : names) message += " " + std::string(known);
  throw InputError(message);
}

/// The registry's entry of that name. Otherwise throws as `index_of_name` does.
template <typename Registry>
[[nodiscard]] const auto& find_named(const Registry& registry, std::string_view name, std::string_view kind) {
  for (const auto& entry : registry) {
    if (entry.name == name) return entry;
  }
  std::vector<std::string_view> names;
  names.reserve(std::size(registry));
  for (const auto& entry : registry) names.emplace_back(entry.name);
  return registry[index_of_name(names, name, kind)];
}

}  // namespace certidraw
