#pragma once

#include <span>

#include "generate/family.hpp"

namespace certidraw {

/// Planar graphs like those of the Graph Drawing Contest, without a drawing or limits: delaunay,
/// triangulation, quadrangulation, sphere, tree, two-tree, path, cycle and mesh. Each needs n ≥ 6; delaunay
/// takes O(n²) time.
[[nodiscard]] std::span<const GraphShape> contest_shapes();

/// The shape's graph under a random numbering, with the contest's limits.
[[nodiscard]] Document contest_instance(std::string_view shape, int n, std::int64_t side, int bends,
                                        std::uint64_t seed = 1);

}  // namespace certidraw
