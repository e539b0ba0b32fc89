#pragma once

#include "graph/outer1/dissection.hpp"

namespace certidraw::outer1 {

/// The maximal outer-1-plane graph of least depth that contains the graph, on the same vertices and in the
/// same order. Taking edges or vertices from a graph never raises that depth. O(n) but for a binary search
/// among each vertex's edges.
[[nodiscard]] Dissection dissect_to_least_depth(const Outer1Plane& graph);

}  // namespace certidraw::outer1
