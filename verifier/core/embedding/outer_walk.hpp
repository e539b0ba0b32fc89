#pragma once

#include <map>

#include "engines/survey.hpp"

namespace certidraw {

/// For each arm at a vertex with the unbounded face on its left, the way along that face to the next vertex:
/// the arm taken at each crossing, and last the arm by which the boundary leaves that vertex.
using OuterWalk = std::map<Arm, std::vector<Arm>>;

/// `survey` is complete and without a fault, and has faces and crossings. Its stars may be mirrored.
[[nodiscard]] OuterWalk outer_walk(const Graph& graph, const Drawing& drawing, const Survey& survey);

}  // namespace certidraw
