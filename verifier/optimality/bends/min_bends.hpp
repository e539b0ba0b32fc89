#pragma once

#include "subject/subject.hpp"

namespace certidraw {

/// The claim `min-bends`: the drawing is planar and orthogonal with point vertices, and no such drawing with
/// its embedding and outer face has fewer bends. The subject is plain. A failure names the edges that can
/// lose bends.
[[nodiscard]] Outcome check_min_bends(Subject& subject);

}  // namespace certidraw
