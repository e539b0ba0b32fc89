#include "claims/named.hpp"

#include <vector>

namespace certidraw {

namespace {

std::span<const NamedClaim> core_claims() {
  static const NamedClaim table[] = {
      {"planar",
       "edges meet vertices only at their own ends, and each other nowhere else",
       check_planar,
       {.implies_planar = true}},
      {"one-planar",
       "planar, except that each edge may be properly crossed once",
       check_one_planar,
       {.needs_crossings = true}},
      {"outer",
       "every vertex lies on the unbounded face",
       check_outer,
       {.needs_crossings = true, .needs_faces = true}},
      {"embedding",
       "rotations, crossings and outer face are those of the order or reference drawing",
       check_embedding,
       {.needs_embedding = true, .needs_crossings = true, .needs_faces = true}},
      {"grid", "all coordinates are integers", check_grid},
      {"straight", "point vertices and no bends", check_straight},
      {"orthogonal",
       "every piece of every edge is horizontal or vertical",
       check_orthogonal,
       {.fixes_slopes = true}},
      {"visibility",
       "planar, each edge one horizontal or vertical piece",
       check_visibility,
       {.implies_planar = true, .fixes_slopes = true}},
      {"layered",
       "vertices on integer rows, adjacent ones on different rows",
       check_layered,
       {.fixes_rows = true}},
      {"contest",
       "planar, point vertices on the grid, within the document's limits",
       check_contest,
       {.implies_planar = true}},
  };
  return table;
}

}  // namespace

std::span<const NamedClaim> named_claims() {
  static const std::vector<NamedClaim> table = [] {
    std::vector<NamedClaim> all(core_claims().begin(), core_claims().end());
    all.insert(all.end(), optimality_claims().begin(), optimality_claims().end());
    return all;
  }();
  return table;
}

}  // namespace certidraw
