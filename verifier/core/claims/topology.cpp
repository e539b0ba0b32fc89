// Claims about what meets what.

#include <algorithm>

#include "claims/named.hpp"

namespace certidraw {
namespace {

/// Fails with `first`, and with as many of the tally's other faults and crossings as the options ask for.
Outcome fails_with_others(const Subject& subject, Witness first,
                          std::initializer_list<const std::vector<Witness>*> lists) {
  Outcome outcome = Outcome::fails(std::move(first));
  for (const std::vector<Witness>* list : lists) {
    for (const Witness& other : *list) {
      const Witness& own = *outcome.witness;
      const bool is_same =
          std::tie(other.kind, other.vertices, other.edges) == std::tie(own.kind, own.vertices, own.edges) &&
          (other.point == own.point || other.kind != "crossing");
      if (!is_same && std::ssize(outcome.others) + 1 < subject.options().witness_limit)
        outcome.others.push_back(other);
    }
  }
  return outcome;
}

/// Goes on until it has as many witnesses as the options ask for.
pairs::Inquiry inquiry_for_pictures(const Subject& subject, pairs::Scope scope) {
  const int limit = std::max(1, subject.options().witness_limit);
  return {.scope = scope, .crossing_limit = limit - 1, .fault_limit = limit - 1, .witnesses = limit};
}

Outcome check_shapes(Subject& subject, pairs::Scope scope) {
  if (!subject.drawing().has_shapes() && !subject.drawing().has_boxes() && subject.graph().n > 0)
    subject.warn("the nodes have no sizes, so each counts as a point");
  const pairs::Tally& tally = subject.tally(inquiry_for_pictures(subject, scope), NodeModel::shapes);
  return tally.faults.empty() ? subject.certainty_of(tally)
                              : fails_with_others(subject, tally.faults[0], {&tally.faults});
}

Witness crossed_twice(Subject& subject, EdgeId e) {
  const std::vector<Witness> two = pairs::crossings_on(subject.figure(), e, 2);
  const auto partner = [&](int i) { return two.at(i).edges[two[i].edges[0] == e ? 1 : 0]; };
  Witness witness{.kind = "crossed-twice",
                  .edges = {e, partner(0), partner(1)},
                  .point = two[1].point,
                  .approximate = two[1].approximate};
  if (two[0].point) {
    witness.detail = two[0].point == two[1].point ? "all three pass through that point"
                                                  : "the first is also crossed at " + show(*two[0].point);
  }
  return witness;
}

}  // namespace

Outcome check_planar(Subject& subject) {
  const pairs::Tally& tally = subject.tally({.crossing_limit = 0, .fault_limit = 0});
  if (tally.faults.empty() && tally.crossing_count == 0) return subject.certainty_of(tally);
  const Witness& first = tally.faults.empty() ? tally.crossings.at(0) : tally.faults[0];
  const pairs::Tally& all = subject.tally(inquiry_for_pictures(subject, pairs::Scope::everything));
  return fails_with_others(subject, first, {&all.faults, &all.crossings});
}

Outcome check_one_planar(Subject& subject) {
  // Any m/2 + 1 crossings include two on one edge.
  const pairs::Tally& tally = subject.tally({.crossing_limit = subject.graph().m() / 2,
                                             .fault_limit = 0,
                                             .witnesses = std::max(1, subject.options().witness_limit),
                                             .per_edge = true});
  std::vector<Witness> witnesses = tally.faults;
  for (EdgeId e = 0;
       e < subject.graph().m() && std::ssize(witnesses) < std::max(1, subject.options().witness_limit); ++e) {
    if (tally.edge_crossings[e] > 1) witnesses.push_back(crossed_twice(subject, e));
  }
  return witnesses.empty() ? subject.certainty_of(tally)
                           : fails_with_others(subject, witnesses[0], {&witnesses});
}

Outcome check_outer(Subject& subject) {
  const Survey& survey = subject.survey(
      {.crossing_limit = Demand::kUnlimited, .list_crossings = false, .faces = true, .past_faults = true});
  Faults faults(subject);
  for (Vertex v = 0; v < subject.graph().n && faults.wants_more(); ++v) {
    if (!survey.on_outer_face[v]) faults.add({"enclosed-vertex", {v}, {}, subject.drawing().point(v)});
  }
  return std::move(faults).outcome();
}

Outcome check_nodes_apart(Subject& subject) { return check_shapes(subject, pairs::Scope::node_pairs); }

Outcome check_edges_clear(Subject& subject) { return check_shapes(subject, pairs::Scope::foreign_nodes); }

}  // namespace certidraw
