#include "draw/area/straight_drawers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/o1p_trapezoid.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "graph/outer1/subclasses.hpp"
#include "graph/outerplanar/triangulation.hpp"

namespace certidraw::outer1 {
namespace {

/// The skeleton of least depth. Records in `drawn` what the verifier needs to find that depth for itself.
Skeleton augment(const Outer1Plane& embedded, Drawn& drawn) {
  const Dissection dissection = dissect(embedded, Fill::maximal);
  drawn.order = embedded.order;
  const auto is_edge = [](EdgeId edge) { return edge != kNone; };
  const auto is_whole = [&](const Cell& cell) {
    return std::all_of(cell.sides.begin(), cell.sides.begin() + cell.size, is_edge) &&
           (cell.size == 3 || (is_edge(cell.diagonals[0]) && is_edge(cell.diagonals[1])));
  };
  if (!std::all_of(dissection.cells.begin(), dissection.cells.end(), is_whole)) {
    drawn.certificates["skeleton"] = inner_sides(dissection);
  }
  return root_at(dissection, shallowest_root(dissection));
}

Drawn trapezoid(const Document& input, const DrawOptions&) {
  Drawn drawn;
  const Skeleton skeleton = augment(accept(embedding_of(input)), drawn);
  drawn.drawing = to_drawing(skeleton.order, place_trapezoids(skeleton));
  return drawn;
}

Drawn zigzag(const Document& input, const DrawOptions&) {
  Drawn drawn;
  const Skeleton skeleton = augment(accept(embedding_of(input)), drawn);
  if (auto missing = find_missing_edge(input.graph, skeleton)) throw OutsideClass(std::move(*missing));
  if (!find_incomplete_face(skeleton)) {
    // n ≥ 2·3^(depth − 1) + 1, so 2^depth ≤ 1.3·n^0.631.
    if (skeleton.n() >= 3) drawn.claims = {"rows <= 4*n^0.631", "columns <= 8*n^0.631"};
  } else if (auto triangle = find_triangle(skeleton)) {
    triangle->detail += ", and the graph is not complete";
    throw OutsideClass(std::move(*triangle));
  }
  // The zigzag drawing grows like 2^depth however few vertices there are. Past n, trapezoids beat its bounds.
  if (skeleton.n() >= 3 &&
      std::cmp_greater_equal(depth_of(skeleton), std::bit_width(skeleton.order.size()))) {
    drawn.notes.emplace_back(
        "2^depth exceeds n, so the trapezoid drawing is the smaller one and is taken instead");
    drawn.drawing = to_drawing(skeleton.order, place_trapezoids(skeleton));
    return drawn;
  }
  const Skeleton triangles = half_skeleton(skeleton).triangles;
  drawn.drawing = to_drawing(skeleton.order, place_zigzag(triangles, depth_of(triangles) - 1));
  return drawn;
}

Drawn one_bend(const Document& input, const DrawOptions&) {
  Drawn drawn;
  const Outer1Plane embedded = accept(embedding_of(input));
  OneBend best = draw_one_bend(input.graph, embedded, augment(embedded, drawn));
  drawn.drawing = std::move(best.drawing);
  if (input.graph.n < 3) return drawn;
  const std::string area = best.half_skeleton_area.to_string();
  drawn.claims = {"area <= 4*" + area};
  drawn.notes = {
      fmt::format("built on the {} drawing of a half-skeleton; the smallest such drawing has area {}",
                  best.method, area)};
  return drawn;
}

Drawn complete_outerplanar(const Document& input, const DrawOptions&) {
  if (auto why = obstruction(recognise_complete_outerplanar(input.graph)))
    throw OutsideClass(std::move(*why));
  const Dissection dissection = dissect(accept(crossing_free_embedding(input)), Fill::triangles);
  return {to_drawing(dissection.order, place_from_centre(dissection)), dissection.order};
}

}  // namespace

Drawer trapezoid_drawer() {
  return {"o1p-trapezoid",
          {"outer-1-planar"},
          "a column for each vertex, a row for each level of the skeleton",
          "Bulatovic 2020, Theorem 11",
          {{Style::straight,
            {"one-planar", "straight", "outer", "embedding", "grid", "columns <= n", "rows <= depth + 1"}}},
          trapezoid};
}

Drawer zigzag_drawer() {
  return {"o1p-zigzag",
          {"complete-outer-1-planar", "quadrangular-outer-1-planar"},
          "nearly square; if complete, rows <= 4*n^0.631 and columns <= 8*n^0.631",
          "Bulatovic 2020, Theorems 15 and 16",
          {{Style::straight,
            {"one-planar", "straight", "outer", "embedding", "grid", "rows <= 3*2^depth",
             "columns <= 6*2^depth"}}},
          zigzag};
}

Drawer one_bend_drawer() {
  return {"o1p-one-bend",
          {"outer-1-planar"},
          "small area on deep graphs: at most 4 times that of the smallest drawing of a half-skeleton",
          "Bulatovic 2020, Theorem 10",
          {{Style::polyline,
            {"one-planar", "outer", "embedding", "grid", "max_bends <= 1", "area <= n*(depth + 1)"}}},
          one_bend};
}

Drawer complete_outerplanar_drawer() {
  return {
      "outer-complete",
      {"complete-outerplanar"},
      "nearly square, in linear area",
      "Di Battista and Frati, as Theorem 13 of Bulatovic 2020",
      {{Style::straight,
        {"planar", "straight", "outer", "embedding", "grid", "rows <= 4*sqrt(n)", "columns <= 9*sqrt(n)"}}},
      complete_outerplanar};
}

}  // namespace certidraw::outer1
