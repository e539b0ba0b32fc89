#pragma once

#include <cstdint>
#include <vector>

#include "graph/min_cost_flow.hpp"
#include "graph/plane_map.hpp"

namespace certidraw::orthogonal {

/// All of an orthogonal drawing but its lengths: Tamassia's orthogonal representation.
struct Representation {
  std::vector<Dart> turn;   ///< for each dart, the next one counter-clockwise round its tail
  std::vector<int> angles;  ///< from each dart to that one, in right angles: 1 to 4
  std::vector<int> bends;   ///< of each edge from u to v: so many to the left or, if negative, to the right
  Dart outer = kNone;       ///< has the outer face on its left
};

/// The representations with the fewest bends of one connected plane graph, with an edge and of degree at
/// most 4.
class BendFlow {
 public:
  /// Solves for that outer face. The map must outlive it.
  BendFlow(const Graph& graph, const PlaneMap& map, int outer_face);

  /// Solves for another outer face, in O(n log n).
  void set_outer_face(int face);

  /// Lower for fewer bends; among equal bends, for fewer vertices of degree 2 at which the drawing turns.
  [[nodiscard]] std::int64_t cost() const { return flow_.cost(); }
  /// No more than the cost after `set_outer_face`. O(1).
  [[nodiscard]] std::int64_t least_cost_with(int outer_face) const;
  [[nodiscard]] bool has_bends() const { return cost() >= cost_of_bend_; }
  [[nodiscard]] Representation representation() const;

 private:
  /// The arcs of one dart; kNone where there is none.
  struct Arcs {
    int widening = kNone;  // its corner's angle beyond one right angle
    int reflex = kNone;    // at a vertex of degree 2, the step from 180° to 270°
    int bending = kNone;   // its bends to the left
  };

  const PlaneMap& map_;
  MinCostFlow flow_;  // the faces come first, then the vertices
  std::vector<Arcs> arcs_;
  std::int64_t cost_of_bend_;
  int outer_face_;
};

}  // namespace certidraw::orthogonal
