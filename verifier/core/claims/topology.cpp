#include <algorithm>

#include "claims/named.hpp"

namespace certidraw {

Outcome check_planar(Subject& subject) {
  const Survey& survey = subject.survey({.crossing_limit = 0});
  if (survey.fault) return Outcome::fails(*survey.fault);
  if (survey.crossings.empty()) return Outcome::holds();
  const auto& [point, star] = survey.crossings.front();
  const auto [a, b] = std::minmax(star[0].edge, star[1].edge);
  return Outcome::fails({"crossing", {}, {a, b}, point});
}

Outcome check_one_planar(Subject& subject) {
  // Any m/2 + 1 crossings include two on one edge.
  const Survey& survey = subject.survey({.crossing_limit = subject.graph().m() / 2});
  if (survey.fault) return Outcome::fails(*survey.fault);
  std::vector<std::pair<EdgeId, const Point*>> crossed_by(subject.graph().m(), {kNone, nullptr});
  for (const auto& [point, star] : survey.crossings) {
    if (star.size() > 4) {
      return Outcome::fails({"crossed-twice",
                             {},
                             {star[0].edge, star[1].edge, star[2].edge},
                             point,
                             "all three pass through that point"});
    }
    for (const int i : {0, 1}) {
      const EdgeId edge = star[i].edge;
      const EdgeId other = star[1 - i].edge;
      if (const auto [earlier, where] = crossed_by[edge]; earlier != kNone) {
        return Outcome::fails({"crossed-twice",
                               {},
                               {edge, earlier, other},
                               point,
                               "the first is also crossed at " + show(*where)});
      }
      crossed_by[edge] = {other, &point};
    }
  }
  return Outcome::holds();
}

Outcome check_outer(Subject& subject) {
  const Survey& survey = subject.survey(
      {.crossing_limit = Demand::kUnlimited, .list_crossings = false, .faces = true, .past_faults = true});
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (!survey.on_outer_face[v])
      return Outcome::fails({"enclosed-vertex", {v}, {}, subject.drawing().point(v)});
  }
  return Outcome::holds();
}

}  // namespace certidraw
