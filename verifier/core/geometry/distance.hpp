#pragma once

#include <variant>

#include "geometry/rough.hpp"

/// Distances between figures that do not meet, and lengths of curves.
namespace certidraw::geometry {

/// √square - less: a distance among points, lines and circles.
struct ExactDistance {
  Number square;
  Number less;
};

/// Where a curve or an ellipse takes part, the distance is only enclosed, to about 12 digits of the
/// coordinates.
using Distance = std::variant<ExactDistance, rough::Range>;

[[nodiscard]] Distance distance_between(const Region& a, const Region& b);
[[nodiscard]] Distance distance_between(const Curve& curve, const Region& region);
/// The same for a curve that is only known to within the slack of `whole`.
[[nodiscard]] rough::Range distance_between(const Curve& near, const rough::Bounds& whole,
                                            const Region& region);

namespace rough {

/// Quick lower bounds on the distance, which may be negative.
[[nodiscard]] double distance_at_least(const Arc& arc, const Outline& outline, double slack);
[[nodiscard]] double distance_at_least(const Outline& a, const Outline& b, double slack);

/// Encloses the length. Each halving of a curve divides the range's width by about 4, and doubles the time.
[[nodiscard]] Range length_of(const Arc& arc, int halvings, double slack);

}  // namespace rough
}  // namespace certidraw::geometry
