#pragma once

#include "draw/polish/mesh.hpp"
#include "draw/ratio/even/open_embedding.hpp"
#include "draw/ratio/even/stress.hpp"

namespace certidraw::polishing {

/// A plane straight-line drawing of a connected graph with that embedding, at the scale of least stress, in a
/// frame that leaves it room to unfold.
[[nodiscard]] Mesh first_mesh(const Graph& graph, const OpenEmbedding& embedding, const Stress& stress);

}  // namespace certidraw::polishing
