// Tamassia's network (1987), in which a unit of flow is a right angle.
//
// Every corner of a face has one right angle to begin with. A vertex of degree d has 4 - d more to give, each
// to one of its corners. Walking round a face turns by 4 right angles, or by -4 round the outer face, which
// fixes what each face must take in. A face can also pass a right angle across an edge to its neighbour: that
// is a bend, convex in the first face and reflex in the second. Only bends cost, so the cheapest flow has the
// fewest.
//
// Many flows tie. A turn at a vertex of degree 2 costs a little here, and all of them less than one bend, so
// that paths run straight where they can.
#include "draw/orthogonal/bend_flow.hpp"

namespace certidraw::orthogonal {
namespace {

constexpr int kFullTurn = 4;
/// What the outer face takes in beyond an inner face of the same length.
constexpr int kOuterDemand = 2 * kFullTurn;

}  // namespace

BendFlow::BendFlow(const Graph& graph, const PlaneMap& map, int outer_face)
    : map_(map),
      flow_(map.faces() + graph.n),
      arcs_(map.darts()),
      cost_of_bend_(graph.n + 1),
      outer_face_(outer_face) {
  for (int node = 0; node < map.faces() + graph.n; ++node) flow_.add_supply(node, kFullTurn);
  for (Dart dart = 0; dart < map.darts(); ++dart) {
    const int vertex = map.faces() + tail_of(graph, dart);
    const int face = map.face(dart);
    flow_.add_supply(vertex, -1);
    flow_.add_supply(face, -1);
    const bool has_degree_2 = map.turn(dart) != dart && map.turn(map.turn(dart)) == dart;
    if (has_degree_2) {
      arcs_[dart].widening = flow_.add_arc(vertex, face, 0, 1);
      arcs_[dart].reflex = flow_.add_arc(vertex, face, 1, 1);
    } else {
      arcs_[dart].widening = flow_.add_arc(vertex, face, 0);
    }
    if (face != map.face(dart ^ 1))
      arcs_[dart].bending = flow_.add_arc(face, map.face(dart ^ 1), cost_of_bend_);
  }
  flow_.add_supply(outer_face, -kOuterDemand);
  flow_.solve();
}

void BendFlow::set_outer_face(int face) {
  flow_.add_supply(outer_face_, kOuterDemand);
  flow_.add_supply(face, -kOuterDemand);
  outer_face_ = face;
  flow_.solve();
}

// The potentials stay feasible when supplies change, and so bound the cost by duality.
std::int64_t BendFlow::least_cost_with(int outer_face) const {
  return cost() + kOuterDemand * (flow_.potential(outer_face) - flow_.potential(outer_face_));
}

Representation BendFlow::representation() const {
  const auto flow_on = [&](int arc) { return arc == kNone ? 0 : flow_.flow(arc); };
  Representation shape{.outer = map_.walk(outer_face_)[0]};
  for (Dart dart = 0; dart < map_.darts(); ++dart) {
    shape.turn.push_back(map_.turn(dart));
    shape.angles.push_back(1 + flow_on(arcs_[dart].widening) + flow_on(arcs_[dart].reflex));
    if (dart % 2 == 0) shape.bends.push_back(flow_on(arcs_[dart].bending) - flow_on(arcs_[dart ^ 1].bending));
  }
  return shape;
}

}  // namespace certidraw::orthogonal
