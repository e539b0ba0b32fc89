// An outerplanar graph is its own half-skeleton, so o1p-one-bend has no diagonal to add and bends no edge. Of
// the drawings that it tries, that of bells.cpp gives the bound; the others are smaller on most graphs.
#include "draw/drawer.hpp"

#include "draw/area/o1p_one_bend.hpp"
#include "graph/outer1/least_depth.hpp"

namespace certidraw::outer1 {
namespace {

Drawn draw_outer_straight(const Document& input, const DrawOptions&) {
  if (auto why = obstruction(crossing_free_embedding(input))) throw OutsideClass(std::move(*why));
  // The embedding of o1p-trapezoid, whose area is then never exceeded. It has the fewest crossings: none.
  const Outer1Plane embedded = accept(embedding_of(input));
  const Dissection maximal = dissect_to_least_depth(embedded);
  return {.drawing = draw_one_bend(input.graph, embedded, root_at(maximal, shallowest_root(maximal))).drawing,
          .order = embedded.order};
}

}  // namespace

}  // namespace certidraw::outer1

namespace certidraw {

/// Any outerplanar graph with straight edges in near-linear area: the smallest of the drawings that
/// o1p-one-bend tries. It keeps the outer embedding. O(n + m).
Drawer outer_straight_drawer() {
  using namespace outer1;
  return {.name = "outer-straight",
          .classes = {"outerplanar"},
          .summary = "straight lines in near-linear area, every vertex outside",
          .source = "Frati, Patrignani and Roselli 2020, as Theorem 8 of Bulatovic 2020",
          .offers = {{Style::straight,
                      {"planar", "straight", "outer", "embedding", "grid",
                       "area <= 4*n*2^sqrt(2*log2(n))*sqrt(log2(n))"}}},
          .draw = draw_outer_straight};
}

}  // namespace certidraw
