#include "claims/named.hpp"
#include "optimality/bends/min_bends.hpp"
#include "optimality/rows/min_rows.hpp"
#include "optimality/segments/min_segments.hpp"

namespace certidraw {

std::span<const NamedClaim> optimality_claims() {
  static const NamedClaim table[] = {
      {"min-segments",
       "planar, straight, and no such drawing has fewer segments",
       check_min_segments,
       {.needs_plain_drawing = true, .implies_planar = true, .fixes_slopes = true}},
      {"min-rows",
       "planar, on integer rows, and no planar straight-line drawing has fewer",
       check_min_rows,
       {.needs_plain_drawing = true, .implies_planar = true, .fixes_rows = true}},
      {"min-bends",
       "planar, orthogonal, point vertices, and no such drawing of this embedding and outer face has fewer "
       "bends",
       check_min_bends,
       {.needs_plain_drawing = true, .implies_planar = true, .fixes_slopes = true}},
  };
  return table;
}

}  // namespace certidraw
