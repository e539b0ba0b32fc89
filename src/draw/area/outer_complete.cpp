#include "draw/drawer.hpp"

#include "draw/area/o1p_zigzag.hpp"
#include "graph/outerplanar/triangulation.hpp"

namespace certidraw::outer1 {
namespace {

Drawn complete_outerplanar(const Document& input, const DrawOptions&) {
  if (auto why = obstruction(recognise_complete_outerplanar(input.graph)))
    throw OutsideClass(std::move(*why));
  const Dissection dissection = dissect(accept(crossing_free_embedding(input)), Fill::triangles);
  return {to_drawing(dissection.order, place_from_centre(dissection)), dissection.order};
}

}  // namespace

}  // namespace certidraw::outer1

namespace certidraw {

/// A complete outerplanar graph in linear area, by the zigzag drawing from the centre of its dual tree.
Drawer outer_complete_drawer() {
  using namespace outer1;
  return {
      "outer-complete",
      {"complete-outerplanar"},
      "nearly square, in linear area",
      "Di Battista and Frati, as Theorem 13 of Bulatovic 2020",
      {{Style::straight,
        {"planar", "straight", "outer", "embedding", "grid", "rows <= 4*sqrt(n)", "columns <= 9*sqrt(n)"}}},
      complete_outerplanar};
}

}  // namespace certidraw
