#pragma once

#include <cstdint>

#include "graph/plane_map.hpp"

namespace certidraw {

/// A connected component of a planar graph, numbered from 0, with as much of an embedding as is given.
struct PlanePart {
  Graph graph;
  std::vector<Vertex> vertices;  ///< in the whole graph
  std::vector<EdgeId> edges;     ///< likewise, and in the same directions
  std::optional<Rotations> rotations;
  Dart outer = kNone;      ///< has the outer face on its left
  int host = kNone;        ///< the part in one of whose inner faces it lies
  Dart host_dart = kNone;  ///< the dart of that part which has this face on its left
};

/// What fixes a document's embedding.
enum class GivenEmbedding : std::uint8_t {
  none,
  order,      ///< without crossings: every vertex is on the outer face
  rotations,  ///< any face may be outside
  drawing,    ///< the rotations, and a drawing that has them: it also fixes outer faces and hosts
};

struct PlaneParts {
  GivenEmbedding given = GivenEmbedding::none;
  std::vector<PlanePart> parts;
};

/// Splits the simple graph of a document. An order outranks rotations, and one with crossings fixes nothing.
/// Throws OutsideClass if the graph is not planar, or its rotations are not plane.
[[nodiscard]] PlaneParts split_plane(const Document& document);

}  // namespace certidraw
