#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "model/document.hpp"

namespace certidraw {

/// An integer that depends on the graph (and perhaps its order and certificates), not on the drawing.
/// Claims can name it and `inspect` reports it.
struct Parameter {
  std::string_view name;
  std::string_view meaning;
  std::string_view domain;  ///< completes "is defined only for ..."
  /// Nothing outside the domain. Takes any document, loops and repeated edges included.
  std::optional<std::int64_t> (*compute)(const Document&);
};

/// The core has none of its own: verifier/optimality defines this, or else verifier/core_only.
[[nodiscard]] std::span<const Parameter> parameters();

}  // namespace certidraw
