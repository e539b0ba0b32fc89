#pragma once

#include <vector>

#include "graph/plane_map.hpp"

namespace certidraw::polishing {

/// The angle at a vertex from one edge counter-clockwise to the next, as it should be.
struct WantedAngle {
  Vertex at;
  Vertex from;
  Vertex to;
  double radians;
  double weight;    ///< in the energy
  double grip = 0;  ///< see Strain
};

/// Of every corner of a connected plane graph, except at the leaves. O(n).
[[nodiscard]] std::vector<WantedAngle> wanted_angles(const Graph& graph, const PlaneMap& map, int outer_face);

}  // namespace certidraw::polishing
