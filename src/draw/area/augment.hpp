#pragma once

#include "draw/drawer.hpp"
#include "graph/outer1/skeleton.hpp"

namespace certidraw::outer1 {

/// The skeleton of least depth. Records in `drawn` what the verifier needs to find that depth for itself.
[[nodiscard]] Skeleton augment(const Outer1Plane& embedded, Drawn& drawn);

}  // namespace certidraw::outer1
