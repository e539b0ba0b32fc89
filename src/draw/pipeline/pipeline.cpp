// Runs a drawer under the verifier's eye: draw, perhaps polish, collect the claims, verify. No drawing leaves
// here without its report, and no refusal without a checked obstruction.
#include "draw/pipeline/pipeline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "claims/claim.hpp"
#include "claims/obstruction.hpp"
#include "draw/pipeline/given_order.hpp"
#include "draw/pipeline/given_plane.hpp"
#include "draw/pipeline/renumber.hpp"
#include "draw/polish/polish.hpp"
#include "draw/ratio/constructions.hpp"
#include "graph/adjacency.hpp"
#include "graph/recognise.hpp"

namespace certidraw {
namespace {

Drawn run(const Drawer& drawer, const Document& input, const DrawOptions& options) {
  try {
    return draw_unchecked(drawer, input, options);
  } catch (const OutsideClass& refusal) {
    if (check_obstruction(input.graph, refusal.witness) != Verdict::fails) throw;
    throw std::logic_error(fmt::format("{} gave a false obstruction: {}", drawer.name, refusal.witness.kind));
  }
}

/// Whether there is a claim for which `question`, such as Claim::implies_planar, is true.
bool promises(const std::vector<std::string>& claims, bool (Claim::*question)() const) {
  return std::any_of(claims.begin(), claims.end(),
                     [&](const std::string& claim) { return (Claim(claim).*question)(); });
}

constexpr const char* kDrawingKept = "the embedding of the given drawing is kept";
constexpr const char* kDrawingNotKept =
    "the embedding of the given drawing cannot be kept, so another is chosen; ";

/// A drawer that keeps embeddings is given that of the input's drawing, unless the input has an order.
Drawn run_on_given_embedding(const Drawer& drawer, const Offer& offer, const Document& input,
                             const DrawOptions& options) {
  if (input.order || !input.drawing || !input.drawing->is_plain() ||
      !promises(offer.claims, &Claim::needs_embedding))
    return run(drawer, input, options);
  auto found = order_of_drawing(input, !promises(offer.claims, &Claim::implies_planar));
  if (const auto* reason = std::get_if<std::string>(&found)) {
    Drawn drawn = run(drawer, input, options);
    drawn.notes.push_back(kDrawingNotKept + *reason);
    return drawn;
  }
  Document ordered = input;
  ordered.order = std::get<Order>(std::move(found));
  Drawn drawn = run(drawer, ordered, options);
  drawn.order = std::move(ordered.order);
  drawn.keeps_input_embedding = true;
  drawn.notes.emplace_back(kDrawingKept);
  return drawn;
}

/// Replaces the drawing and verifies it, unless polishing gains nothing or oversteps one of the drawer's
/// bounds. Any other claim that fails is a fault of the polishing, and stays in the report.
bool take_polished(Attempt& attempt, const DrawOptions& options, const std::vector<std::string>& claims,
                   const VerifyOptions& verify_options) {
  Document& output = attempt.document;
  polishing::Polished polished = polishing::polish(output, options, polishing::constructed_starts);
  attempt.notes.push_back(std::move(polished.note));
  if (!polished.drawing) return false;
  std::swap(output.drawing, polished.drawing);
  attempt.report = verify(output, claims, verify_options);
  const CheckedClaim* culprit = attempt.report.culprit();
  if (culprit == nullptr || !Claim(culprit->claim).is_comparison()) return true;
  attempt.notes.back() = fmt::format("not polished: that would break the claim '{}'", culprit->claim);
  std::swap(output.drawing, polished.drawing);
  return false;
}

Attempt run_and_verify(const Drawer& drawer, const Document& input, DrawOptions options,
                       const std::vector<std::string>& more_claims, VerifyOptions verify_options) {
  const Offer& offer = offer_for(drawer, options.style);
  options.style = offer.style;
  Drawn drawn = run_on_given_embedding(drawer, offer, input, options);

  // The user's order outranks the drawer's, or a drawer could claim an embedding of its own choosing.
  Attempt attempt{{input.graph, input.names, input.labels, std::move(drawn.drawing),
                   input.order ? input.order : drawn.order, std::string(drawer.name)},
                  std::move(drawn.notes)};
  Document& output = attempt.document;
  output.certificates = std::move(drawn.certificates);
  output.limits = input.limits;
  output.directed = input.directed;
  output.groups = input.groups;
  output.group_of = input.group_of;
  for (const std::string& claim : offer.claims) {
    if (input.graph.n >= 3 || !Claim(claim).is_comparison()) output.claims.push_back(claim);
  }
  output.claims.insert(output.claims.end(), drawn.claims.begin(), drawn.claims.end());
  if (drawn.keeps_rotations) {
    output.rotations = input.rotations;
    output.claims.emplace_back("embedding");
  } else if (!input.rotations.empty() || (input.order && !promises(output.claims, &Claim::needs_embedding))) {
    attempt.notes.push_back(fmt::format("{} does not keep the embedding that the input's {}", drawer.name,
                                        input.order ? "order fixes" : "rotations fix"));
  }

  std::vector<std::string> claims = output.claims;
  claims.insert(claims.end(), more_claims.begin(), more_claims.end());
  if (drawn.keeps_input_embedding) verify_options.reference = &input;
  if (options.polish != Polish::none && take_polished(attempt, options, claims, verify_options))
    return attempt;
  attempt.report = verify(output, claims, verify_options);
  return attempt;
}

}  // namespace

std::optional<std::string> simplify(Document& document) {
  Graph& graph = document.graph;
  const Adjacency adjacency(graph);
  std::vector<Vertex> seen_from(graph.n, kNone);
  std::vector<bool> dropped(graph.m());
  for (Vertex v = 0; v < graph.n; ++v) {
    seen_from[v] = v;
    for (const auto [w, edge] : adjacency[v]) dropped[edge] = std::exchange(seen_from[w], v) == v;
  }
  std::optional<Drawing> routes;
  if (document.drawing && std::find(dropped.begin(), dropped.end(), true) != dropped.end()) {
    routes = document.drawing;
    document.drawing->clear_routes();
  }
  int kept = 0;
  int loops = 0;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    loops += graph.edges[e].u == graph.edges[e].v ? 1 : 0;
    if (dropped[e]) continue;
    if (routes) document.drawing->copy_route(kept, *routes, e);
    graph.edges[kept++] = graph.edges[e];
  }
  const int repeats = graph.m() - kept - loops;
  graph.edges.resize(kept);

  std::string warning;
  if (repeats > 0) warning = fmt::format("merged {} repeated edge{}", repeats, repeats == 1 ? "" : "s");
  if (loops > 0)
    warning += fmt::format("{}dropped {} loop{}", repeats > 0 ? " and " : "", loops, loops == 1 ? "" : "s");
  if (warning.empty()) return std::nullopt;
  if (!std::exchange(document.rotations, {}).empty()) warning += ", and with them the given rotations";
  return warning;
}

const Offer& offer_for(const Drawer& drawer, std::optional<Style> style) {
  std::string styles;
  for (const Offer& offer : drawer.offers) {
    if (!style || offer.style == *style) return offer;
    styles += fmt::format(" {}", to_string(offer.style));
  }
  throw InputError(fmt::format("{} has no style '{}'; it offers:{}", drawer.name, to_string(*style), styles));
}

Attempt draw_and_verify(const Drawer& drawer, const Document& input, DrawOptions options,
                        const std::vector<std::string>& more_claims, VerifyOptions verify_options) {
  if (!drawer.keeps_plane_drawing || !input.drawing || input.order || !input.rotations.empty() ||
      input.graph.n == 0)
    return run_and_verify(drawer, input, std::move(options), more_claims, verify_options);
  const auto found = with_drawn_rotations(input);
  const Document* plane = std::get_if<Document>(&found);
  if (plane != nullptr) verify_options.reference = plane;
  Attempt attempt = run_and_verify(drawer, plane != nullptr ? *plane : input, std::move(options), more_claims,
                                   verify_options);
  attempt.notes.push_back(plane != nullptr ? std::string(kDrawingKept)
                                           : kDrawingNotKept + std::get<std::string>(found));
  return attempt;
}

}  // namespace certidraw
