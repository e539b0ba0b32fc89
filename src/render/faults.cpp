#include "render/faults.hpp"

#include <fmt/core.h>

namespace certidraw {

MarkedFaults mark_faults(const Document& document, const Drawing& drawing, const Frame& frame,
                         const PictureOptions& options) {
  constexpr double kLargeRing = 9;
  constexpr double kSmallRing = 5;
  const Graph& graph = document.graph;
  MarkedFaults faults{.vertices = std::vector<bool>(graph.n),
                      .edges = std::vector<bool>(graph.m()),
                      .groups = std::vector<bool>(document.groups.size())};
  const auto ring = [&](const Witness& witness, double radius, Colour colour) {
    if (!witness.point || !document.drawing) return;
    faults.rings.push_back({.at = frame(*witness.point),
                            .radius = radius,
                            .colour = colour,
                            .hollow = true,
                            .title = "witness"});
  };
  const auto blame = [&](const Witness& witness, double radius) {
    for (const Vertex v : witness.vertices) faults.vertices[v] = true;
    for (const EdgeId e : witness.edges) faults.edges[e] = true;
    for (const int group : witness.groups) faults.groups[group] = true;
    ring(witness, radius, kWitnessRed);
  };
  const auto place_of = [&](const Witness& witness) -> std::optional<Place> {
    if (witness.point && document.drawing) return frame(*witness.point);
    if (!witness.vertices.empty()) return frame(drawing.point(witness.vertices[0]));
    if (witness.edges.empty()) return std::nullopt;
    const Route route = drawing.route(graph, witness.edges[0]);
    return interpolate(frame(route.points[0]), frame(route.points[1]), 0.5);
  };

  if (options.witness) {
    blame(*options.witness, kLargeRing);
    faults.notes.push_back({show(*options.witness, document), kWitnessRed});
  }
  if (!options.report) return faults;
  std::string holding;
  for (const CheckedClaim& claim : options.report->claims) {
    const Outcome& outcome = claim.outcome;
    const std::optional<Witness>& first = outcome.witness ? outcome.witness : outcome.place;
    faults.firsts.push_back(first ? place_of(*first) : std::nullopt);
    if (outcome.witness) blame(*outcome.witness, kLargeRing);
    if (outcome.place) ring(*outcome.place, kLargeRing, kDoubtAmber);
    for (const Witness& other : outcome.others) blame(other, kSmallRing);
    if (outcome.verdict == Verdict::holds) {
      holding += (holding.empty() ? "Holds: " : ", ") + claim.claim;
      continue;
    }
    const std::string more =
        outcome.others.empty() ? "" : fmt::format(", and {} more marked", outcome.others.size());
    faults.notes.push_back({show(claim, document) + more, outcome.witness ? kWitnessRed : kDoubtAmber});
  }
  if (!holding.empty()) faults.notes.push_back({holding + '.', kNoteGrey});
  for (const std::string& warning : options.report->warnings)
    faults.notes.push_back({"Warning: " + warning, kDoubtAmber});
  return faults;
}

}  // namespace certidraw
