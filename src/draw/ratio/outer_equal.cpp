// Draws an outerplanar graph as a tiling by rhombi, in which every edge is a side or a long diagonal.
//
// The graph is triangulated, and its triangles pair off into rhombi. One stands on a *base* from `top` down
// to `side`, and takes a new direction for the two edges that are not parallel to it:
//
//          top            The diagonal from `top` to `bottom` is shorter than two sides, because the two
//         / | \           directions differ. The three edges other than the base carry further rhombi.
//     side  |  opposite
//         \ | /           Each rhombus has an interval of directions for itself and all beyond it. It hands
//         bottom          them out in the order in which those parts fan out, so they never meet.
//
// With k directions, evenly spaced in x on a circle of radius 4k², rounding to the grid costs less than the
// diagonal gains. docs/proofs/ratio.md has the argument.
#include "draw/drawer.hpp"

#include <algorithm>
#include <array>

#include "draw/coordinates.hpp"
#include "graph/outer1/embedding.hpp"
#include "graph/outerplanar/triangulation.hpp"

namespace certidraw {
namespace {

struct Rhombus {
  Side base;
  bool lies_right;  ///< of its base, which then runs downwards; otherwise upwards
  /// The rhombi on the edges side-bottom, opposite-bottom and top-opposite: the order in which they fan out.
  std::array<int, 3> children = {kNone, kNone, kNone};
  int size = 1;     ///< with all beyond it
  int nearest = 0;  ///< the end of its interval of directions that is nearer to its base's
};

/// The face beyond the leg at the base's upper end, and at its lower end.
Side upper_leg(const Triangulation& faces, Side base, bool lies_right) {
  return lies_right ? faces.left(base) : faces.right(base);
}
Side lower_leg(const Triangulation& faces, Side base, bool lies_right) {
  return lies_right ? faces.right(base) : faces.left(base);
}

/// The edge that splits the faces most evenly.
Side balanced_side(const Triangulation& faces) {
  const std::vector<int> count = fold_sides<int>(faces, [](int left, int right) { return 1 + left + right; });
  const auto larger_part = [&](int part) { return std::max(part, faces.faces() - part); };
  const auto is_better = [&](int a, int b) { return larger_part(a) < larger_part(b); };
  return static_cast<Side>(std::min_element(count.begin(), count.end(), is_better) - count.begin());
}

/// Parents before their children. The first lies right of the root edge, and the second, if that is an inner
/// edge, left of it.
std::vector<Rhombus> pair_triangles(const Triangulation& faces, Side root) {
  std::vector<Rhombus> rhombi;
  const auto add = [&](Side base, bool lies_right) {
    if (base == kNone) return kNone;
    rhombi.push_back({base, lies_right});
    return static_cast<int>(rhombi.size()) - 1;
  };
  rhombi.push_back({.base = root, .lies_right = true});
  if (faces.twin[root] != kNone) rhombi.push_back({.base = faces.twin[root], .lies_right = false});
  for (std::size_t i = 0; i < rhombi.size(); ++i) {
    const Side base = rhombi[i].base;
    const bool lies_right = rhombi[i].lies_right;
    std::array<int, 3> children = {add(lower_leg(faces, base, lies_right), !lies_right), kNone, kNone};
    if (const Side diagonal = upper_leg(faces, base, lies_right); diagonal != kNone) {
      children[1] = add(lower_leg(faces, diagonal, lies_right), lies_right);
      children[2] = add(upper_leg(faces, diagonal, lies_right), lies_right);
    }
    rhombi[i].children = children;
  }
  for (auto rhombus = rhombi.rbegin(); rhombus != rhombi.rend(); ++rhombus) {
    for (const int child : rhombus->children) rhombus->size += child == kNone ? 0 : rhombi[child].size;
  }
  return rhombi;
}

Drawing draw_rhombi(const Triangulation& faces) {
  Drawing drawing{std::vector<Point>(faces.order.size())};
  if (drawing.vertex_count() == 2) drawing.point(1).y = -1;
  if (faces.faces() == 0) return drawing;
  const Side root = balanced_side(faces);
  std::vector<Rhombus> rhombi = pair_triangles(faces, root);

  const Number directions = rhombi.size() + 1;
  const Number radius = directions * directions * 4;
  const Number radius_squared = radius * radius;
  const auto step_from = [&](Vertex v, int direction) {
    const Number x = directions * 3 * (Number(direction) * 2 + 1 - directions);
    return Point{drawing.point(v).x + x, drawing.point(v).y - rounded_sqrt(radius_squared - x * x)};
  };
  const int root_direction = static_cast<int>(rhombi.size()) - rhombi[0].size;
  drawing.point(faces.to(root)) = step_from(faces.from(root), root_direction);
  rhombi[0].nearest = root_direction + 1;
  if (faces.twin[root] != kNone) rhombi[1].nearest = root_direction - 1;

  for (const Rhombus& rhombus : rhombi) {
    const int outwards = rhombus.lies_right ? 1 : -1;
    int next = rhombus.nearest;
    const auto [below_side, below_opposite, beside_top] = rhombus.children;
    if (below_side != kNone) {  // it faces the other way, so its interval is read backwards
      next += outwards * rhombi[below_side].size;
      rhombi[below_side].nearest = next - outwards;
    }
    if (below_opposite != kNone) {
      rhombi[below_opposite].nearest = next;
      next += outwards * rhombi[below_opposite].size;
    }
    if (beside_top != kNone) rhombi[beside_top].nearest = next + outwards;

    const Vertex top = rhombus.lies_right ? faces.from(rhombus.base) : faces.to(rhombus.base);
    const Vertex side = rhombus.lies_right ? faces.to(rhombus.base) : faces.from(rhombus.base);
    drawing.point(faces.apex(rhombus.base)) = step_from(side, next);
    if (const Side diagonal = upper_leg(faces, rhombus.base, rhombus.lies_right); diagonal != kNone)
      drawing.point(faces.apex(diagonal)) = step_from(top, next);
  }
  return drawing;
}

Drawn draw_outer_equal(const Document& input, const DrawOptions&) {
  Triangulation faces = triangulate(input.graph, accept(outer1::crossing_free_embedding(input)).order);
  Drawn drawn{.drawing = draw_rhombi(faces), .order = std::move(faces.order)};
  drawn.notes = {note_on_coordinates(drawn.drawing)};
  return drawn;
}

}  // namespace

/// Any outerplanar graph with straight edges and ratio below 2, which no smaller constant can replace
/// (Lazard, Lenhart and Liotta 2019). It keeps the outer embedding, and its coordinates are below 4n³. O(n +
/// m).
Drawer outer_equal_drawer() {
  return {.name = "outer-equal",
          .classes = {"outerplanar"},
          .summary = "straight lines and ratio < 2, the best possible, in polynomial area",
          .source = "the bound of Lazard, Lenhart and Liotta 2019, with a construction of our own",
          .offers = {{Style::straight,
                      {"planar", "straight", "outer", "embedding", "grid", "ratio < 2", "columns <= 3*n^3",
                       "rows <= 4*n^3"}}},
          .draw = draw_outer_equal};
}

}  // namespace certidraw
