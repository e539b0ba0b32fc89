// Two drawings of a graph have the same embedding if a deformation of the plane, or of its mirror image,
// takes one to the other. That is so exactly when their planarisations have the same rotations, and each
// connected piece has the same boundary to the outside and lies in the same face of the others.
//
// The comparison goes from coarse to fine, so that the witness is the plainest difference:
//   1. the pairs of edges that cross;
//   2. the stars: rotations at vertices, the side from which edges cross, the corners of the outer face;
//   3. the walk along the outer face, and the order of the crossings along each edge;
//   4. the face in which each piece lies.
// Step 3 is needed only if an edge is crossed twice, and step 4 only if a component has no outer vertex.
//
// An order fixes which of two edges f and g crosses e first exactly when f and g do not cross. The walk
// settles that: once all vertices lie round the outer face as in the order, f cuts the disc in two, and g
// stays in the part that has its ends. So for an order the comparison ends with the walk.

#include "embedding/compare.hpp"

#include <algorithm>

#include "embedding/crossing_pairs.hpp"
#include "embedding/outer_walk.hpp"
#include "embedding/placement.hpp"

namespace certidraw::embedding {
namespace {

void mirror(Star& star) {
  if (star.empty()) return;
  std::reverse(star.begin(), star.end());
  // The face that now follows an arm is the one that followed the next.
  const bool first = star.front().outside;
  for (std::size_t i = 0; i + 1 < star.size(); ++i) star[i].outside = star[i + 1].outside;
  star.back().outside = first;
}

bool same_way(const Arm& a, const Arm& b) { return a.edge == b.edge && a.forward == b.forward; }

/// How two embeddings with the same crossing pairs differ, without mirroring.
struct Difference {
  std::size_t rotations = 0;       // that differ
  std::optional<Witness> witness;  // a rotation before the outer face
  bool stars_agree = false;

  [[nodiscard]] bool is_less_than(const Difference& other) const {
    return rotations != other.rotations ? rotations < other.rotations : stars_agree && !other.stars_agree;
  }
};

/// Rotations at vertices and crossings, and the corners of the outer face.
Difference compare_stars(const Subject& subject, const Survey& ours,
                         const std::vector<CrossingPair>& our_pairs, const Model& model,
                         const Survey& theirs) {
  const Drawing& drawing = subject.drawing();
  Difference difference;
  const auto note_rotation = [&](Witness witness) {
    if (difference.rotations++ == 0) difference.witness = std::move(witness);
  };
  for (Vertex v = 0; v < std::ssize(ours.rotations); ++v) {
    const Star& star = ours.rotations[v];
    Star wanted = theirs.rotations[v];
    const auto start =
        std::find_if(wanted.begin(), wanted.end(), [&](const Arm& arm) { return same_way(arm, star[0]); });
    std::rotate(wanted.begin(), start, wanted.end());
    if (!std::equal(star.begin(), star.end(), wanted.begin(), wanted.end(), same_way)) {
      Witness witness{"rotation", {v}, {}, drawing.point(v), "they stand round it in this order"};
      for (const Arm& arm : star) witness.edges.push_back(arm.edge);
      note_rotation(std::move(witness));
    } else if (!difference.witness && (star != wanted || ours.on_outer_face[v] != theirs.on_outer_face[v])) {
      difference.witness = {"outer-face", {v}, {}, drawing.point(v), "the outer face meets it otherwise"};
    }
  }
  const std::vector<CrossingPair> their_pairs = pairs_of(theirs.crossings);
  if (const CrossingPair* turned = unmatched(our_pairs, their_pairs, Detail::side)) {
    note_rotation({"rotation", {}, {turned->a, turned->b}, *turned->point, "they cross the other way round"});
  } else if (const CrossingPair* pair = unmatched(our_pairs, their_pairs, Detail::outer_face);
             pair && !difference.witness && !model.is_order) {
    difference.witness = {
        "outer-face", {}, {pair->a, pair->b}, *pair->point, "the outer face meets it otherwise"};
  }
  return difference;
}

/// The outer face has the same corners at the vertices in both. Crossings that change places along an edge
/// can still make it pass them in another order.
std::optional<Witness> compare_walks(const Subject& subject, const Survey& survey, const Planarisation& ours,
                                     const Model& model, const Planarisation& theirs) {
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    for (const Arm& arm : survey.rotations[v]) {
      if (!arm.outside) continue;
      const std::vector<Arm> way = way_to_next_vertex(ours, arm);
      const std::vector<Arm> wanted = way_to_next_vertex(theirs, arm);
      if (model.is_order ? way.back() == wanted.back() : way == wanted) continue;
      return Witness{"outer-face",
                     {v},
                     {arm.edge},
                     subject.drawing().point(v),
                     "from here the outer face goes on another way"};
    }
  }
  return std::nullopt;
}

/// The rotations at the vertices agree. If this finds nothing, the two number their darts alike.
std::optional<Witness> compare_crossing_orders(const Graph& graph, const Planarisation& ours,
                                               const Planarisation& theirs) {
  for (EdgeId e = 0; e < graph.m(); ++e) {
    if (ours.stops(e).size() != theirs.stops(e).size())
      return Witness{"crossing-order", {}, {e}, std::nullopt, "it is crossed at another number of points"};
  }
  for (EdgeId e = 0; e < graph.m(); ++e) {
    for (int i = 0; i < std::ssize(ours.stops(e)); ++i) {
      for (const Dart dart : {twin(ours.forward_dart(e, i)), ours.forward_dart(e, i + 1)}) {
        if (ours.clockwise(dart) == theirs.clockwise(dart)) continue;
        return Witness{"crossing-order",
                       {},
                       {e, ours.arm(ours.clockwise(dart)).edge},
                       ours.stops(e)[i].crossing->point,
                       "the crossings along these edges come in another order"};
      }
    }
  }
  return std::nullopt;
}

/// Whether every component of the graph has a vertex on the outer face.
bool is_nothing_enclosed(const Graph& graph, const Survey& survey) {
  std::vector<bool> reached = survey.on_outer_face;
  if (std::find(reached.begin(), reached.end(), false) == reached.end()) return true;
  std::vector<Vertex> queue;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (reached[v]) queue.push_back(v);
  }
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Arm& arm : survey.rotations[queue[i]]) {
      const Vertex next = graph.edges[arm.edge].other(queue[i]);
      if (!reached[next]) queue.push_back(next);
      reached[next] = true;
    }
  }
  return std::ssize(queue) == graph.n;
}

std::optional<Witness> compare_placements(const Drawing& drawing, const std::vector<Placement>& ours,
                                          const std::vector<Placement>& theirs) {
  for (std::size_t i = 0; i < ours.size(); ++i) {
    const Vertex v = ours[i].vertex;
    if (ours[i].outline != theirs[i].outline)
      return Witness{
          "outer-face", {v}, {}, drawing.point(v), "its component has another boundary to the outside"};
  }
  for (std::size_t i = 0; i < ours.size(); ++i) {
    const Vertex v = ours[i].vertex;
    if (ours[i].enclosure != theirs[i].enclosure)
      return Witness{"wrong-face", {v}, {}, drawing.point(v), "its component lies in another face"};
  }
  return std::nullopt;
}

/// Steps 2 to 4. `view` says whether the stars of `theirs` have been mirrored.
Difference compare(const Subject& subject, const Survey& ours, const std::vector<CrossingPair>& our_pairs,
                   const Model& model, const Survey& theirs, View view) {
  Difference difference = compare_stars(subject, ours, our_pairs, model, theirs);
  if (difference.witness) return difference;
  difference.stars_agree = true;
  const Graph& graph = subject.graph();
  const bool crossed_twice = is_any_crossed_twice(graph.m(), our_pairs);
  const bool enclosed = !is_nothing_enclosed(graph, ours);
  if (!crossed_twice && !enclosed) return difference;

  const Planarisation our_plane(graph, subject.drawing(), ours);
  const Planarisation their_plane(graph, model.drawing, theirs);
  if (crossed_twice) difference.witness = compare_walks(subject, ours, our_plane, model, their_plane);
  if (difference.witness || model.is_order) return difference;
  difference.witness = compare_crossing_orders(graph, our_plane, their_plane);
  if (difference.witness || !enclosed) return difference;
  difference.witness = compare_placements(
      subject.drawing(), placements(graph, subject.drawing(), ours, our_plane, View::as_drawn),
      placements(graph, model.drawing, theirs, their_plane, view));
  return difference;
}

}  // namespace

Outcome compare_with(Subject& subject, const Model& model) {
  Demand demand{.crossing_limit = subject.graph().m(), .faces = true};
  const Survey* ours = &subject.survey(demand);
  if (ours->fault) return Outcome::fails(*ours->fault);
  // An incomplete survey then has more crossings than the other in all, and so one that the other lacks.
  demand.crossing_limit = std::max(demand.crossing_limit, ours->complete ? ours->crossing_count : 0);
  Survey theirs = subject.survey_of(model.drawing, demand);
  if (!ours->complete && !theirs.fault) {
    demand.crossing_limit = theirs.complete ? theirs.crossing_count : Demand::kUnlimited;
    ours = &subject.survey(demand);
    if (ours->fault) return Outcome::fails(*ours->fault);
    if (!theirs.complete) theirs = subject.survey_of(model.drawing, demand);
  }
  if (theirs.fault) {
    return Outcome::undecided("the order or reference drawing fixes no embedding: it has a fault of kind " +
                              theirs.fault->kind);
  }
  const std::vector<CrossingPair> pairs = pairs_of(ours->crossings);
  const std::vector<CrossingPair> their_pairs = pairs_of(theirs.crossings);
  if (const CrossingPair* extra = theirs.complete ? unmatched(pairs, their_pairs, Detail::edges) : nullptr) {
    return Outcome::fails({"extra-crossing", {}, {extra->a, extra->b}, *extra->point});
  }
  if (const CrossingPair* missing = unmatched(their_pairs, pairs, Detail::edges)) {
    return Outcome::fails({"missing-crossing", {}, {missing->a, missing->b}});
  }

  const Difference plain = compare(subject, *ours, pairs, model, theirs, View::as_drawn);
  if (!plain.witness) return Outcome::holds();
  for (Star& star : theirs.rotations) mirror(star);
  for (Crossing& crossing : theirs.crossings) mirror(crossing.star);
  const Difference mirrored = compare(subject, *ours, pairs, model, theirs, View::mirrored);
  if (!mirrored.witness) return Outcome::holds();
  return Outcome::fails(*(mirrored.is_less_than(plain) ? mirrored : plain).witness);
}

}  // namespace certidraw::embedding
