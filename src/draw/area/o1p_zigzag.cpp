#include "draw/area/o1p_zigzag.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "draw/area/augment.hpp"
#include "draw/area/o1p_trapezoid.hpp"
#include "graph/outer1/subclasses.hpp"

namespace certidraw::outer1 {
namespace {

/// The height of the enclosing triangle, as a length. It solves L(h) = 2·L(h − 2) + 3 + ⌊h/2⌋.
std::int64_t enclosure(int height) { return (std::int64_t{5 + height % 2} << (height / 2)) - height / 2 - 5; }

/// A subtree in its enclosing triangle. Index 0 is for the left side, 1 for the right.
struct Subtree {
  int face;
  int height;
  Place apex;
  Place right;
  Place up;
  std::array<bool, 2> horizontal;  // whether that outermost path is diagonal-horizontal, or diagonal-vertical
  int lifted = kNone;              // the side that rises with the root to the apex

  [[nodiscard]] Place at(std::int64_t x, std::int64_t y) const { return apex + x * right + y * up; }
};

}  // namespace

Placement place_zigzag(const Skeleton& triangles, int height) {
  if (triangles.faces.empty()) return place_trapezoids(triangles);
  if (height > kMaxZigzagHeight) throw std::logic_error("the dual tree is too high for a zigzag drawing");
  Placement at(triangles.n());
  at.front() = {0, 1};
  at.back() = {enclosure(height) + 1, -enclosure(height)};
  const auto central_vertex = [&](int face) -> Place& { return at[triangles.faces[face].corners[1]]; };
  for (std::vector<Subtree> waiting = {{0, height, {0, 0}, {1, 0}, {0, 1}, {true, false}}};
       !waiting.empty();) {
    const Subtree tree = waiting.back();
    waiting.pop_back();
    const int drop = tree.height / 2;  // Lemma 5
    central_vertex(tree.face) = tree.at(0, tree.lifted == kNone ? -drop : 0);
    for (const int side : {0, 1}) {
      const int child = triangles.faces[tree.face].children[side];
      if (child == kNone) continue;
      const std::int64_t out = side == 0 ? -1 : 1;
      const std::int64_t reach = tree.height == 1 ? 1 : enclosure(tree.height - 2) + 2;
      const std::int64_t row = (tree.lifted == side ? 0 : -drop) - reach;
      central_vertex(child) = tree.at(out * reach, row);
      // The inner grandchild is turned so that its vertical path faces the root.
      if (const int inner = triangles.faces[child].children[1 - side]; inner != kNone) {
        waiting.push_back({inner,
                           tree.height - 2,
                           tree.at(out * (reach - 1), row),
                           -out * tree.up,
                           out * tree.right,
                           {side == 0, side == 1}});
      }
      const int outer = triangles.faces[child].children[side];
      if (outer == kNone) continue;
      if (tree.horizontal[side]) {
        waiting.push_back({outer,
                           tree.height - 2,
                           tree.at(out * (reach + 1), row),
                           tree.right,
                           tree.up,
                           {true, true},
                           side});
      } else {
        waiting.push_back({outer,
                           tree.height - 2,
                           tree.at(out * reach, row - 1),
                           tree.right,
                           tree.up,
                           {side == 1, side == 0}});
      }
    }
  }
  return at;
}

Placement place_from_centre(const Dissection& triangles) {
  if (triangles.cells.empty()) return place_zigzag({triangles.order, {}}, 0);
  const int n = static_cast<int>(triangles.order.size());
  const std::vector<int> depth = depths(triangles);
  const int centre = static_cast<int>(std::min_element(depth.begin(), depth.end()) - depth.begin());
  const Cell& cell = triangles.cells[centre];
  // An outer side if there is one, since kNone is less than every cell.
  const int side =
      static_cast<int>(std::min_element(cell.across.begin(), cell.across.begin() + 3) - cell.across.begin());
  Placement at = place_zigzag(root_at(triangles, {centre, side}), depth[centre] - 1);
  if (const int beyond = cell.across[side]; beyond != kNone) {
    // The rest goes on the other side of the poles' line, by a half turn that swaps the poles.
    const auto& back = triangles.cells[beyond].across;
    const int facing = static_cast<int>(std::find(back.begin(), back.end(), centre) - back.begin());
    const Placement rest = place_zigzag(root_at(triangles, {beyond, facing}), depth[centre] - 1);
    for (std::size_t i = 1; i + 1 < rest.size(); ++i) at.push_back(rest.front() + rest.back() - rest[i]);
  }
  std::rotate(at.begin(), at.begin() + (n - cell.corners[(side + 1) % 3]), at.end());
  return at;
}

namespace {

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

}  // namespace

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

}  // namespace certidraw::outer1
