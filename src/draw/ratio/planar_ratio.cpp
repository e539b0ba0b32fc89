// planar-ratio: reads a task of the Graph Drawing Contest of 2021 or 2022 from a document's limits, and hands
// it to the search of draw/polish/search.cpp.
#include "draw/drawer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "draw/polish/search.hpp"
#include "draw/ratio/constructions.hpp"
#include "graph/planarity.hpp"

namespace certidraw::polishing {
namespace {

/// The side of the contest's grid, where the task gives none or 0.
constexpr std::int64_t kDefaultExtent = 1'000'000;
constexpr std::int64_t kMostBends = 1'000'000;
constexpr double kDefaultSeconds = 10;

std::int64_t whole_limit(const std::optional<Number>& limit, const char* name, std::int64_t most) {
  if (limit && limit->sign() < 0) throw InputError(fmt::format("'{}' must not be negative", name));
  return limit ? *std::min(limit->floor(), Number(most)).to_int64() : 0;
}

std::int64_t extent(const std::optional<Number>& limit, const char* name) {
  return !limit || limit->sign() == 0 ? kDefaultExtent : whole_limit(limit, name, kMaxCoordinate);
}

Drawn draw_for_contest(const Document& input, const DrawOptions& given_options) {
  const Graph& graph = input.graph;
  if (auto kuratowski = obstruction(recognise_planar(graph))) throw OutsideClass(std::move(*kuratowski));
  const Rules rules{{extent(input.limits.width, "width"), extent(input.limits.height, "height")},
                    static_cast<int>(whole_limit(input.limits.bends, "bends", kMostBends)),
                    given_options.objective};
  if (graph.n == 0) return {};
  const std::string grid = fmt::format("the grid from (0, 0) to ({}, {})", rules.corner.x, rules.corner.y);
  if (Number(rules.corner.x + 1) * (rules.corner.y + 1) < graph.n) {
    throw NoDrawingFound(fmt::format("there is no drawing: {} has fewer than {} points", grid, graph.n));
  }
  if (input.drawing && std::max(rules.corner.x, rules.corner.y) == kMaxCoordinate) {
    const Point high = bounding_box(*input.drawing).second;
    if (std::max(high.x, high.y) > kMaxCoordinate) {
      throw InputError("planar-ratio takes coordinates up to 2^40; scale the drawing down, or leave it out");
    }
  }
  DrawOptions options = given_options;
  if (!options.time_limit && !options.iterations) options.time_limit = kDefaultSeconds;
  const auto [first, best] =
      search(graph, rules, input.drawing ? &*input.drawing : nullptr, constructed_starts, options);
  if (!best) {
    throw NoDrawingFound(
        fmt::format("found no plane drawing on {} with at most {} bend{} an edge; there may be none, or a "
                    "longer search may find one",
                    grid, rules.bends, rules.bends == 1 ? "" : "s"));
  }
  std::string note =
      fmt::format("{} {:.6g}, starting from {}", name_of(rules.objective), best->ratio, best->origin);
  if (first && first->ratio > best->ratio) {
    note += first->origin == best->origin ? fmt::format(", which has {:.6g}", first->ratio)
                                          : fmt::format("; {} has {:.6g}", first->origin, first->ratio);
  }
  return {.drawing = to_drawing(graph, best->plot), .notes = {note}};
}

}  // namespace

}  // namespace certidraw::polishing

namespace certidraw {

Drawer planar_ratio_drawer() {
  using namespace polishing;
  return {
      .name = "planar-ratio",
      .classes = {"planar"},
      .summary =
          "as low an edge-length ratio as the time allows, within the document's width, height and bends",
      .source = "the Graph Drawing Contest of 2021 and 2022, as in Çoban 2022, section 3.4",
      .offers = {{Style::polyline, {"contest", "grid"}}},
      .draw = draw_for_contest,
      .test_size = 30,
      .options = {DrawOption::time_limit, DrawOption::seed, DrawOption::objective, DrawOption::iterations}};
}

}  // namespace certidraw
