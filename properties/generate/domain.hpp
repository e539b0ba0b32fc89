#pragma once

#include "generate/family.hpp"
#include "generate/variety.hpp"

namespace certidraw {

/// The graphs that a search may try.
struct Domain {
  std::vector<const Family*> families;
  int min_n = 0;
  Variety variety;

  /// Loops and repeated edges are overlooked where the variety has them. An order must be outer-1-plane, and
  /// outer-plane unless the class is about crossings.
  [[nodiscard]] bool contains(const Document& document) const;
  /// Whether a class is one of the outer-1-planar ones, whose orders may have crossings.
  [[nodiscard]] bool is_about_crossings() const;
  /// Whether a class says which way the edges run.
  [[nodiscard]] bool fixes_directions() const;
  /// A listed member as a case, with the variety added.
  [[nodiscard]] Document varied(Document member, Random& random) const;
};

}  // namespace certidraw
