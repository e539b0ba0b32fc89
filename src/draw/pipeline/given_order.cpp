// Turns a user's outer-1-plane drawing into an order round a circle, so that a drawer can keep its embedding.
//
// The verifier confirms that every vertex is outside, and its survey gives each vertex and crossing its
// *star*: the *arms*, or ends of edges, that leave it, counter-clockwise. One walk round the outer face, from
// star to star, then meets the vertices in their order.
#include "draw/pipeline/given_order.hpp"

#include <algorithm>
#include <array>

#include "claims/verify.hpp"
#include "engines/survey.hpp"

namespace certidraw {
namespace {

/// Walks round the outer face of each component and lists the vertices as it first meets them. A closed curve
/// through those corners encloses the drawing, and so serves as the circle.
Order walk_outer_face(const Graph& graph, const Survey& survey) {
  // The nodes are the vertices and then the crossings. Each arm is found by its edge and its direction.
  struct Corner {
    int node = kNone;
    int arm = 0;
  };
  const auto star = [&](int node) -> const Star& {
    return node < graph.n ? survey.rotations[node] : survey.crossings[node - graph.n].star;
  };
  std::vector<std::array<Corner, 2>> at_vertex(graph.m());
  std::vector<std::array<Corner, 2>> at_crossing(graph.m());
  for (int node = 0; node < graph.n + std::ssize(survey.crossings); ++node) {
    for (int i = 0; i < std::ssize(star(node)); ++i) {
      const Arm& arm = star(node)[i];
      (node < graph.n ? at_vertex : at_crossing)[arm.edge][arm.forward ? 1 : 0] = {node, i};
    }
  }
  const auto next = [&](Corner corner) {
    const Arm& arm = star(corner.node)[corner.arm];
    const int back = arm.forward ? 0 : 1;
    const bool to_crossing = corner.node < graph.n && at_crossing[arm.edge][back].node != kNone;
    const auto [node, arrival] = (to_crossing ? at_crossing : at_vertex)[arm.edge][back];
    return Corner{node, (arrival == 0 ? static_cast<int>(star(node).size()) : arrival) - 1};
  };

  Order order;
  std::vector<bool> listed(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    if (listed[v]) continue;
    listed[v] = true;
    order.push_back(v);
    const Star& arms = star(v);
    if (arms.empty()) continue;
    const auto start = std::find_if(arms.begin(), arms.end(), [](const Arm& arm) { return arm.outside; });
    const int first = static_cast<int>(start - arms.begin());
    for (Corner at = next({v, first}); at.node != v || at.arm != first; at = next(at)) {
      if (at.node >= graph.n || listed[at.node]) continue;
      listed[at.node] = true;
      order.push_back(at.node);
    }
  }
  return order;
}

}  // namespace

std::variant<Order, std::string> order_of_drawing(const Document& document, bool with_crossings) {
  const Graph& graph = document.graph;
  // One at a time: `outer` alone would follow every crossing of a tangled drawing.
  for (const char* claim : {with_crossings ? "one-planar" : "planar", "outer"}) {
    const Report report = verify(document, {claim});
    if (report.culprit() != nullptr) return show(*report.culprit(), document);
  }
  const Survey survey =
      survey_by_sweep(graph, *document.drawing, {.crossing_limit = graph.m(), .faces = true});
  for (const auto& [point, star] : survey.crossings) {
    const Edge a = graph.edges[star[0].edge];
    const Edge b = graph.edges[star[1].edge];
    if (a.u == b.u || a.u == b.v || a.v == b.u || a.v == b.v) {
      return show(Witness{"adjacent-edges-cross", {}, {star[0].edge, star[1].edge}, point}, document);
    }
  }
  return walk_outer_face(graph, survey);
}

}  // namespace certidraw
