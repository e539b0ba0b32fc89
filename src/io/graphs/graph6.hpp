#pragma once

#include <string>
#include <string_view>

#include "model/graph.hpp"

/// McKay's graph6 and sparse6 lines, without their line ends.
namespace certidraw {

/// Also reads sparse6, and digraph6, whose arcs run from u to v. Throws ParseError.
[[nodiscard]] Graph from_graph6(std::string_view line);
/// Leaves out loops and repeated edges. O(n²).
[[nodiscard]] std::string to_graph6(const Graph& graph);
[[nodiscard]] std::string to_sparse6(const Graph& graph);

}  // namespace certidraw
