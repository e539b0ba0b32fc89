#pragma once

#include "subject/subject.hpp"

namespace certidraw {

/// The claim `min-segments`: the drawing is planar and straight, and no other such drawing of the graph has
/// fewer segments. Each component is settled by forced_corners or else, if it is small and of degree at most
/// 3, by search_corners, for 60 s unless a limit is given. The outcome's reason names the arguments used.
/// It fails only if fewer segments are known to suffice, and is otherwise undecided, with the interval.
[[nodiscard]] Outcome check_min_segments(Subject& subject);

}  // namespace certidraw
