// Chooses how each face of the skeleton is drawn, by dynamic programming from the leaves of the dual tree.
//
// boxes.cpp explains strips, pockets and hung vertices. Every extent here is the room that its painter uses.
#include "draw/orthogonal/plan.hpp"

#include <algorithm>

namespace certidraw::orthogonal {

using outer1::Face;

namespace {

/// The columns that a face adds to its strip, beside its pockets. A triangle has only its rung. A quadrangle
/// also has the two legs of one diagonal and the column of the other; and one more if it has a pocket on
/// either row, where the first diagonal may have to change rows.
int own_columns(const Face& face, int onward) {
  if (face.size == 3) return 1;
  const bool has_pocket_on_either_row = onward == 1;
  return has_pocket_on_either_row ? 5 : 4;
}

}  // namespace

Plans::Plans(const outer1::Skeleton& skeleton) : plans_(skeleton.faces.size() + 1) {
  for (int f = static_cast<int>(skeleton.faces.size()) - 1; f >= 0; --f) {
    plan_strip(skeleton.faces[f], plans_[f + 1]);
    plan_pocket(skeleton.faces[f], plans_[f + 1]);
  }
}

// The proof goes on through the largest part. The choice with the fewest rows is no worse, and the bound on
// the columns holds for every choice.
void Plans::plan_strip(const Face& face, Plan& plan) const {
  const auto span = [&](int side) { return face.corners[side + 1] - face.corners[side]; };
  for (int onward = 0; onward + 1 < face.size; ++onward) {
    Extent extent = (*this)[face.children[onward]].strip;
    extent.columns += own_columns(face, onward);
    for (int side = 0; side + 1 < face.size; ++side) {
      if (side == onward) continue;
      const Extent pocket = (*this)[face.children[side]].pocket;
      // The other pole has a row, and in a quadrangle so has a diagonal that passes the pocket.
      extent.rows = std::max(extent.rows, pocket.rows + (face.size == 3 ? 1 : 2));
      extent.columns += pocket.columns;
    }
    if (onward == 0 || extent.rows < plan.strip.rows ||
        (extent.rows == plan.strip.rows && span(onward) > span(plan.onward))) {
      plan.strip = extent;
      plan.onward = onward;
    }
  }
}

void Plans::plan_pocket(const Face& face, Plan& plan) const {
  const auto [a, b, c] = face.children;
  const auto of = [&](int child) { return (*this)[child]; };
  if (face.size == 3) {
    const Extent hung = {std::max(reach(a), reach(b)) + 1, of(a).strip.columns + of(b).strip.columns};
    const Extent flat = {std::max(of(a).pocket.rows, of(b).pocket.rows),
                         of(a).pocket.columns + of(b).pocket.columns + 1};
    // A hung apex needs a rung: that edge takes the two bends which its diagonals cannot afford.
    const bool no_rung = face.sides[0] == kNone && face.sides[1] == kNone;
    plan.flat = no_rung || (flat.rows <= hung.rows && flat.columns <= hung.columns);
    plan.pocket = plan.flat ? flat : hung;
  } else {
    // The diagonals take two rows below the hung vertex's strips, and three columns.
    const auto nesting = [&](int strip, int pocket) {
      return Extent{std::max({reach(strip), reach(b), of(pocket).pocket.rows}) + 2,
                    of(strip).strip.columns + of(b).strip.columns + of(pocket).pocket.columns + 3};
    };
    plan.mirrored = nesting(c, a).rows < nesting(a, c).rows;
    plan.pocket = plan.mirrored ? nesting(c, a) : nesting(a, c);
  }
  // The U of the base goes round all this.
  if (face.base != kNone) plan.pocket = {plan.pocket.rows + 1, plan.pocket.columns + 2};
}

}  // namespace certidraw::orthogonal
