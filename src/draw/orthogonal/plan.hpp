#pragma once

#include "graph/outer1/skeleton.hpp"

/// The part beyond a side of the skeleton is drawn in one of two ways (docs/proofs/outer-1-planar.md).
/// A strip has its poles on its first and last row, and its base as a vertical rung at one end.
/// A pocket has both poles on its first row, and its base as a U round everything else.
namespace certidraw::orthogonal {

struct Extent {
  int rows = 0;
  int columns = 0;
};

/// How one face is drawn in either role, and the room that it needs with all that lies beyond it.
struct Plan {
  Extent strip = {2, 1};
  Extent pocket = {1, 0};
  int onward = 0;         ///< as a strip: the side through which it goes on; the others become pockets
  bool flat = false;      ///< a triangle's pocket: the apex stays on the poles' row, between two pockets
  bool mirrored = false;  ///< a quadrangle's pocket: side 0 is the nested pocket, not side 2
};

class Plans {
 public:
  /// Makes at each face the choice with the fewest rows, bottom-up. O(n).
  explicit Plans(const outer1::Skeleton& skeleton);

  /// For kNone, the plan of a bare side.
  [[nodiscard]] const Plan& operator[](int face) const { return plans_[face + 1]; }
  /// How far below the first row of a strip its released pole lies.
  [[nodiscard]] int reach(int face) const { return face == kNone ? 1 : (*this)[face].strip.rows; }

 private:
  void plan_strip(const outer1::Face& face, Plan& plan) const;
  void plan_pocket(const outer1::Face& face, Plan& plan) const;

  std::vector<Plan> plans_;
};

}  // namespace certidraw::orthogonal
