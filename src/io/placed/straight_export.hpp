#pragma once

#include <string_view>

#include "io/format.hpp"

namespace certidraw {

/// For a format that has the vertices' points and no routes: warns if some edge has one.
inline void warn_of_straightening(const Document& document, Output& output, std::string_view format) {
  for (EdgeId e = 0; document.drawing && e < document.graph.m(); ++e) {
    if (document.drawing->path(e).size() <= 2) continue;
    return output.warn(std::string(format) +
                       " has no bends: each edge becomes straight, which can change a verdict");
  }
}

}  // namespace certidraw
