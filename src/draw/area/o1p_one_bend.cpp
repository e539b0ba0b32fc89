// One bend an edge for outer-1-plane graphs (Bulatovic 2020, Theorem 10 and Corollary 1).
//
// A *half-skeleton* keeps one edge of each crossing pair, and is maximal outerplanar. Any straight-line
// drawing of it will do: a *missing* diagonal runs through the two triangles of its quadrangle, and bends, if
// it must, on the midpoint of the edge between them. Several drawings are tried, and that of bells.cpp bounds
// the area.
#include "draw/area/o1p_one_bend.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "draw/area/augment.hpp"
#include "draw/area/bells.hpp"
#include "draw/area/o1p_trapezoid.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "draw/area/spines.hpp"

namespace certidraw::outer1 {
namespace {

int side_of(Place from, Place to, Place point) {
  const Place along = to - from;
  const Place off = point - from;
  return (Number(along.x) * off.y - Number(along.y) * off.x).sign();
}

/// The kept diagonal always separates the other two corners; the quadrangle is convex if this one does too.
bool needs_bend(const HalfSkeleton::Missing& missing, const Placement& at) {
  const auto side = [&](int corner) { return side_of(at[missing.ends[0]], at[missing.ends[1]], at[corner]); };
  return side(missing.crossed[0]) * side(missing.crossed[1]) >= 0;
}

/// The placement, doubled if some diagonal needs a bend.
Placement with_room(const HalfSkeleton& half, Placement at) {
  if (std::any_of(half.missing.begin(), half.missing.end(),
                  [&](const auto& missing) { return needs_bend(missing, at); })) {
    for (Place& place : at) place = 2 * place;
  }
  return at;
}

/// The area of a spine drawing varies much with its root. For a graph small enough to be looked at, these are
/// a few more outer sides to try, from all over it.
std::vector<Side> further_roots(const Dissection& dissection) {
  constexpr std::size_t kMostCells = 2000;
  constexpr std::size_t kRoots = 12;
  if (dissection.cells.size() > kMostCells) return {};
  std::vector<Side> outer;
  for (int cell = 0; cell < std::ssize(dissection.cells); ++cell) {
    for (int index = 0; index < dissection.cells[cell].size; ++index) {
      if (dissection.cells[cell].across[index] == kNone) outer.push_back({cell, index});
    }
  }
  std::vector<Side> roots(std::min(kRoots, outer.size()));
  for (std::size_t i = 0; i < roots.size(); ++i) roots[i] = outer[i * outer.size() / roots.size()];
  return roots;
}

}  // namespace

Drawing add_missing_diagonals(const Graph& graph, const HalfSkeleton& half, Placement placement) {
  placement = with_room(half, std::move(placement));
  const Order& order = half.triangles.order;
  Drawing drawing = to_drawing(order, placement);
  for (const HalfSkeleton::Missing& missing : half.missing) {
    if (!needs_bend(missing, placement)) continue;
    const Point& a = drawing.point(order[missing.crossed[0]]);
    const Point& b = drawing.point(order[missing.crossed[1]]);
    const auto [u, v] = graph.edges[missing.edge];
    drawing.set_path(missing.edge, {drawing.point(u), {(a.x + b.x) / 2, (a.y + b.y) / 2}, drawing.point(v)});
  }
  return drawing;
}

OneBend draw_one_bend(const Graph& graph, const Outer1Plane& embedded, const Skeleton& maximal) {
  const Placement trapezoids = place_trapezoids(maximal);
  Number least = area_of(trapezoids);
  OneBend best{to_drawing(maximal.order, trapezoids), least, "trapezoid"};
  const auto consider = [&](const char* method, const HalfSkeleton& half, const Placement& placement) {
    best.half_skeleton_area = std::min(best.half_skeleton_area, area_of(placement));
    Number area = area_of(with_room(half, placement));
    if (area >= least) return;
    least = std::move(area);
    best.drawing = add_missing_diagonals(graph, half, placement);
    best.method = method;
  };
  const Dissection dissection = dissect(embedded, Fill::triangles);
  const HalfSkeleton deep = half_skeleton(root_at(dissection, deepest_root(dissection)));
  consider("spine", deep, place_on_spines(deep.triangles));
  consider("bell", deep, place_bells(deep.triangles));
  for (const Side root : further_roots(dissection)) {
    const HalfSkeleton half = half_skeleton(root_at(dissection, root));
    consider("spine", half, place_on_spines(half.triangles));
  }
  const HalfSkeleton shallow = half_skeleton(root_at(dissection, shallowest_root(dissection)));
  if (const int height = depth_of(shallow.triangles) - 1; height <= kMaxZigzagHeight) {
    consider("zigzag", shallow, place_zigzag(shallow.triangles, height));
  }
  return best;
}

namespace {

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

}  // namespace

}  // namespace certidraw::outer1

namespace certidraw {

Drawer o1p_one_bend_drawer() {
  return {"o1p-one-bend",
          {"outer-1-planar"},
          "near-linear area: at most 4 times that of the smallest drawing of a half-skeleton",
          "Bulatovic 2020, Theorem 10 and Corollary 1",
          {{Style::polyline,
            {"one-planar", "outer", "embedding", "grid", "max_bends <= 1", "area <= n*(depth + 1)",
             "area <= 16*n*2^sqrt(2*log2(n))*sqrt(log2(n))"}}},
          outer1::one_bend};
}

}  // namespace certidraw
