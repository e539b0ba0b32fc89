#pragma once

#include "draw/polish/effort.hpp"
#include "draw/polish/mesh.hpp"

namespace certidraw::polishing {

/// A plane drawing to begin with.
struct Start {
  std::string origin;
  Drawing drawing;
};

/// A drawing with unit edges on the grid, if the graph is a rectangular mesh of squares. O(n log n).
[[nodiscard]] std::optional<Drawing> as_square_mesh(const Graph& graph);

/// Gives starts for a planar graph within the rules' bends, however large. The first is only a fallback, and
/// not worth relaxing.
using Constructions = std::vector<Start> (*)(const Graph& graph, const Rules& rules);

/// The drawing moved to the origin, and transposed if need be; nothing if it still does not fit.
[[nodiscard]] std::optional<Plot> fitted(const Graph& graph, const Drawing& drawing, const Rules& rules);

/// Any drawing stretched over the grid in real coordinates; nothing if that is not plane.
[[nodiscard]] std::optional<Mesh> stretched(const Graph& graph, const Drawing& drawing, const Rules& rules);

/// A barycentric layout of a random embedding, with the best of so many outer faces. Where that is too fine
/// for floating point, the shift method's drawing of the embedding. With a choice of faces, the embedding is
/// a shallow one if the graph is series-parallel.
[[nodiscard]] std::optional<Mesh> random_start(const Graph& graph, const Rules& rules, int outer_faces,
                                               Random& random);

}  // namespace certidraw::polishing
