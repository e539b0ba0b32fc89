// Improves a finished drawing without breaking what is claimed of it.
//
// The claims and the drawing's bounding box become the *rules* of a search: see search.cpp. The verifier
// checks the claims again afterwards, so a rule that is missing here costs the improvement, and never the
// truth of a claim.
#include "draw/polish/polish.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "claims/claim.hpp"
#include "draw/polish/relax.hpp"
#include "draw/polish/search.hpp"
#include "draw/polish/snap.hpp"
#include "draw/polish/starts.hpp"

namespace certidraw::polishing {
namespace {

/// Larger pictures show no single faces, and are not worth the wait.
constexpr int kLargestPicture = 3000;
constexpr int kOuterFacesForPicture = 32;
constexpr int kStepsForPicture = 80;
constexpr double kLeastGainForPicture = 1e-3;

/// Iterations for a search without a limit: about the same work at any size, within reason.
int default_iterations(const Graph& graph) {
  constexpr int kWork = 2'000'000;
  constexpr int kFewest = 20;
  constexpr int kMost = 600;
  return std::clamp(kWork / (graph.n + graph.m()), kFewest, kMost);
}

/// One soft relaxation. The least ratio needs slivers, so here the faces weigh more than the edges' lengths.
std::optional<Plot> even_out(const Graph& graph, const Plot& given, const Rules& rules, std::uint64_t seed) {
  if (const auto squares = rules.keeps_to_given() ? std::nullopt : as_square_mesh(graph)) {
    if (auto plot = fitted(graph, *squares, rules)) return plot;
  }
  Random random(seed);
  std::optional<Mesh> mesh = rules.keeps_to_given()
                                 ? Mesh::of(graph, given, rules.corner, rules.corner)
                                 : random_start(graph, rules, kOuterFacesForPicture, random);
  if (!mesh) return std::nullopt;
  Budget budget(std::nullopt, std::nullopt, nullptr);
  Relaxation(*mesh, rules)
      .open_up({.power = 2, .spreading = 3, .clearance = 3}, kLeastGainForPicture,
               Stage(budget, kStepsForPicture, 1));
  return snap(*std::move(mesh), rules, random);
}

std::optional<Plot> lower_objective(const Graph& graph, const Plot& given, const Rules& rules,
                                    DrawOptions options, Constructions constructions) {
  if (!options.time_limit && !options.iterations) options.iterations = default_iterations(graph);
  const Drawing drawing = to_drawing(graph, given);
  std::optional<Found> best = search(graph, rules, &drawing, constructions, options).best;
  return best ? std::optional(std::move(best->plot)) : std::nullopt;
}

}  // namespace

Polished polish(const Document& drawn, const DrawOptions& options, Constructions constructions) {
  const Graph& graph = drawn.graph;
  const std::vector<Claim> claims(drawn.claims.begin(), drawn.claims.end());
  const auto any_claim = [&](auto has_trait) {
    return std::any_of(claims.begin(), claims.end(), std::mem_fn(has_trait));
  };
  const auto unchanged = [](std::string_view why) {
    return Polished{{}, fmt::format("not polished: {}", why)};
  };
  const bool for_picture = options.polish == Polish::picture;
  if (graph.m() < 2) return unchanged("there are no two edges to even out");
  if (for_picture && graph.n > kLargestPicture)
    return unchanged("the graph is large; --polish does it anyway");
  if (std::find(claims.begin(), claims.end(), Claim("contest")) != claims.end())
    return unchanged("the drawer has done so already");
  for (const Claim& claim : claims) {
    if (claim.fixes_slopes())
      return unchanged(fmt::format("moving vertices would break the claim '{}'", claim.text()));
  }
  const auto [low, high] = bounding_box(*drawn.drawing);
  const std::optional<Plot> given = to_plot(graph, *drawn.drawing, low);
  if (!given) return unchanged("it takes point vertices on a grid of at most 2^40 rows and columns");

  Rules rules{.corner = {*(high.x - low.x).to_int64(), *(high.y - low.y).to_int64()},
              .objective = options.objective};
  for (const std::vector<Dot>& bends : given->bends)
    rules.bends = std::max<int>(rules.bends, std::ssize(bends));
  rules.keep_embedding = any_claim(&Claim::fixes_embedding) || !drawn.rotations.empty();
  rules.keep_rows = any_claim(&Claim::fixes_rows);
  if (!any_claim(&Claim::implies_planar) && !Mesh::of(graph, *given, rules.corner, rules.corner)) {
    return unchanged("the drawing has crossings");
  }
  const std::optional<Plot> plot = for_picture
                                       ? even_out(graph, *given, rules, options.seed)
                                       : lower_objective(graph, *given, rules, options, constructions);
  const double before = score(graph, *given, rules.objective);
  const double after = plot ? score(graph, *plot, rules.objective) : before;
  if (!is_lower(after, before)) return unchanged("found nothing better in the same rows and columns");
  return {to_drawing(graph, *plot, low),
          fmt::format("polished: {} {:.6g} -> {:.6g}", name_of(rules.objective), before, after)};
}

}  // namespace certidraw::polishing
