#pragma once

#include "graph/planarity.hpp"

namespace certidraw {

/// A way to build a triangulation from one edge so that each new vertex sees an interval of the *contour*,
/// the path from `first` to `last` over all earlier vertices (de Fraysseix, Pach and Pollack 1990).
struct CanonicalOrder {
  /// A new vertex, with the ends of its interval.
  struct Step {
    Vertex v;
    Vertex left;
    Vertex right;
  };

  Vertex first;
  Vertex last;
  std::vector<Step> steps;
};

/// For a plane triangulation on three or more vertices. O(n).
[[nodiscard]] CanonicalOrder canonical_order(const Rotations& plane);

}  // namespace certidraw
