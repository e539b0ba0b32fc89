#pragma once

#include "model/document.hpp"

namespace certidraw {

/// What a user who names these claims means: they; without any, the document's own; without those, `planar`.
[[nodiscard]] inline std::vector<std::string> claims_or_default(const std::vector<std::string>& named,
                                                                const Document& document) {
  if (!named.empty()) return named;
  return document.claims.empty() ? std::vector<std::string>{"planar"} : document.claims;
}

}  // namespace certidraw
