#pragma once

#include "draw/polish/mesh.hpp"

namespace certidraw::polishing {

/// The vertices of a straight-line mesh, turned to lie well on a page, with `unit` grid steps to a length of
/// 1 and the least x and y at 0. Nothing if rounding turns a triangle over; otherwise they are certainly a
/// plane drawing with the mesh's embedding.
[[nodiscard]] std::optional<std::vector<Dot>> posed_on_grid(const Mesh& mesh, double unit);

}  // namespace certidraw::polishing
