#include "draw/area/planar_shift.hpp"

#include "draw/rows/shift_method.hpp"
#include "graph/plane.hpp"

namespace certidraw {

Drawer planar_shift_drawer() {
  return {"planar-shift",
          {"planar"},
          "straight lines on a grid of quadratic area",
          "de Fraysseix, Pach and Pollack 1990; Chrobak and Payne 1995",
          {{Style::straight, {"planar", "straight", "grid", "columns <= 2*n - 3", "rows <= n - 1"}}},
          [](const Document& input, const DrawOptions&) {
            if (input.rotations.empty() || input.order)
              return Drawn{draw_by_shifting(accept(recognise_planar(input.graph)))};
            return Drawn{.drawing = draw_by_shifting(accept(recognise_plane(input))),
                         .keeps_rotations = true};
          }};
}

}  // namespace certidraw
