#pragma once

#include <optional>

#include "graph/outer1/skeleton.hpp"
#include "model/witness.hpp"

/// Why a simple graph is outside a subclass of the outer-1-planar graphs; nothing if it is inside. O(n + m).
/// Every embedding of a maximal graph is maximal and has the same dual tree, so any one of them decides.
namespace certidraw::outer1 {

/// No edge can be added: else a "missing-edge", as its two ends.
[[nodiscard]] std::optional<Witness> refuse_maximal(const Graph& graph);

/// Maximal, and the skeleton has quadrangles only: else a "triangle".
[[nodiscard]] std::optional<Witness> refuse_quadrangular(const Graph& graph);

/// Maximal, and from some outer edge the dual tree is a complete ternary tree, whose leaves may be triangles:
/// else an "incomplete-face".
[[nodiscard]] std::optional<Witness> refuse_complete(const Graph& graph);

/// Outer-1-planar, and no degree is above 4.
[[nodiscard]] std::optional<Witness> refuse_degree4(const Graph& graph);

/// The test of the degrees alone.
[[nodiscard]] std::optional<Witness> find_degree_above_4(const Graph& graph);

}  // namespace certidraw::outer1
