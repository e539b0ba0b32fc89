#pragma once

#include <span>

#include "geometry/rough.hpp"

/// Filters that settle most questions about curves by halving them. Each gives up after a bounded number of
/// steps.
namespace certidraw::geometry::rough {

/// For each end of a first curve (start, end), whether it is exactly each end of a second.
using SharedEnds = std::array<std::array<bool, 2>, 2>;

/// One transversal crossing, away from the curves' ends.
struct SureCrossing {
  Bounds bounds;
  double least_sine = 0;  ///< of its angle, at most
};

struct SureMeetings {
  std::vector<SureCrossing> crossings;
  int halvings = 0;  ///< the chords of the parts, after so many or more, meet as the curves do
};

/// All that two curves have in common besides their shared ends; nothing if it cannot tell.
[[nodiscard]] std::optional<SureMeetings> sure_meetings(const Arc& a, const Arc& b, const SharedEnds& shared);

/// After so many halvings, every part advances along its chord and meets only its neighbours, at their ends.
/// Nothing if it cannot tell; then the curve may pass a point twice.
[[nodiscard]] std::optional<int> surely_simple_after(const Arc& curve);

enum class Answer : std::uint8_t { no, yes, cannot_tell };

/// Whether the curve has a point in `node` and in none of `covers`. `halvings` grows to the number used.
[[nodiscard]] Answer passes_through(const Arc& curve, const Outline& node, std::span<const Outline> covers,
                                    int& halvings);

[[nodiscard]] Answer outlines_meet(const Outline& a, const Outline& b);

}  // namespace certidraw::geometry::rough
