// Decides whether an orthogonal drawing has the fewest bends for its embedding (docs/proofs/bends.md).
//
// The drawing's own angles and bends are a flow in Tamassia's network, whose cost is the number of bends. A
// search gives either a cheaper flow or potentials. It is not trusted: the claim fails only if the cheaper
// flow adds up at every vertex and face, and holds only if the potentials pass the test below.
#include "optimality/bends/min_bends.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "claims/named.hpp"
#include "measures/corners.hpp"
#include "optimality/bends/cheaper_flow.hpp"

namespace certidraw {
namespace {

/// Complementary slackness. Crossing an edge raises the potential by at most 1, and by just that from the
/// convex side of a bend. No face lies above a vertex of its own, nor below one at which it has more than a
/// right angle.
bool proves_fewest(const Potentials& potentials, const Turning& turning) {
  for (int dart = 0; dart < turning.darts(); ++dart) {
    const std::int64_t here = potentials.of_face[turning.face[dart]];
    const std::int64_t rise = potentials.of_face[turning.face[dart ^ 1]] - here;
    if (rise > 1 || (turning.left_bends[dart] > 0 && rise != 1)) return false;
    const std::int64_t at_tail = potentials.of_vertex[turning.tail[dart]];
    if (here > at_tail || (turning.angle[dart] > 1 && here != at_tail)) return false;
  }
  return true;
}

/// A bend of the edge that the cheaper flow does without; the edge has one.
Point needless_bend(const Subject& subject, EdgeId e, const Turning& drawn, const Turning& cheaper) {
  const bool loses_left_bend = cheaper.left_bends[2 * e] < drawn.left_bends[2 * e];
  Corners corners;
  corners.trace(subject.line(e));
  const auto is_left = [&](int i) {
    const Point &a = corners[i - 1], &b = corners[i], &c = corners[i + 1];
    return (b.x - a.x) * (c.y - b.y) > (b.y - a.y) * (c.x - b.x);
  };
  int bend = 1;
  while (is_left(bend) != loses_left_bend) ++bend;
  return corners[bend];
}

Outcome show_needless_bends(const Subject& subject, const Turning& drawn, const CheaperFlow& cheaper) {
  Witness witness{.kind = "fewer-bends"};
  std::int64_t added = 0;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    if (cheaper.turning.bends(e) < drawn.bends(e)) witness.edges.push_back(e);
    added += std::max(0, cheaper.turning.bends(e) - drawn.bends(e));
  }
  const bool is_least = proves_fewest(cheaper.potentials, cheaper.turning);
  witness.point = needless_bend(subject, witness.edges[0], drawn, cheaper.turning);
  witness.detail = fmt::format(
      "the drawing has {} bend{}, and {} {}", drawn.total_bends(), drawn.total_bends() == 1 ? "" : "s",
      is_least ? "the fewest is" : "could do with at most", cheaper.turning.total_bends());
  if (added > 0) witness.detail += fmt::format(", of which {} would move to other edges", added);

  Outcome outcome = Outcome::fails(witness);
  for (int i = 1; i < std::min<std::int64_t>(subject.options().witness_limit, std::ssize(witness.edges));
       ++i) {
    const EdgeId e = witness.edges[i];
    outcome.others.push_back({witness.kind, {}, {e}, needless_bend(subject, e, drawn, cheaper.turning)});
  }
  return outcome;
}

}  // namespace

Outcome check_min_bends(Subject& subject) {
  Outcome basics = check_all(subject, {check_no_boxes, check_orthogonal, check_planar});
  if (basics.verdict != Verdict::holds) return basics;
  const Turning drawn = turning_of(subject.graph(), subject.drawing());
  if (drawn.total_bends() == 0) return {Verdict::holds, {}, "there is no bend"};
  const CheaperFlow found = find_cheaper_flow(drawn);
  if (proves_fewest(found.potentials, drawn)) {
    return {Verdict::holds,
            {},
            fmt::format("a dual solution of Tamassia's flow shows that it needs {}", drawn.total_bends())};
  }
  if (found.turning.total_bends() >= drawn.total_bends() || !is_drawable_like(found.turning, drawn))
    throw std::logic_error("the search for fewer bends gave neither a cheaper flow nor a certificate");
  return show_needless_bends(subject, drawn, found);
}

}  // namespace certidraw
