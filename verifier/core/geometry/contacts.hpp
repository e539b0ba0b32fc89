#pragma once

#include "geometry/curve.hpp"

namespace certidraw::geometry {

/// A point that two curves share.
struct Contact {
  Root t;  ///< on the first
  /// On the second. If it is set then `t` is rational too, and the arms of the two there say whether they
  /// cross (geometry/arms.hpp). It is set at every end of either curve.
  std::optional<Number> s;
  bool crosses = false;  ///< if `s` is not set: the first passes from one side of the second to the other
};

struct Contacts {
  std::vector<Contact> points;  ///< they may include the ends of the stretch
  /// The parameters on the first curve, in increasing order, between which the two run together.
  std::optional<std::pair<Number, Number>> stretch;
  /// The direction of the second at a contact without `s`, as a function of t; up to a factor.
  Trace second_direction;
};

/// All that two curves share. Each is a line of some length, or else not straight. Throws TooHard, also where
/// the first passes a double point of the second that has irrational parameters, or the second ends on such a
/// point of the first.
[[nodiscard]] Contacts contacts_of(const Curve& first, const Curve& second);

}  // namespace certidraw::geometry
