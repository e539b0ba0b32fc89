// The drawer subcubic-segments: it hands the graph to a construction, and works out what can be certified.
//
// The construction always reaches the minimum, but the verifier does not rely on that proof. So its own lower
// bounds are consulted here. They decide what is claimed, and have no part in the drawing.
#include "draw/drawer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "claims/components.hpp"
#include "draw/coordinates.hpp"
#include "draw/segments/nesting.hpp"
#include "draw/segments/sp_segments.hpp"
#include "optimality/segments/corner_search.hpp"
#include "optimality/segments/forced_corners.hpp"

namespace certidraw {
namespace {

/// The verifier's search doubles with each vertex of degree 3. This much of it, summed over the components,
/// takes a quarter of its time limit or less.
constexpr std::int64_t kSearchBudget = std::int64_t{1} << 24;

struct SegmentBounds {
  std::int64_t drawn = 0;
  std::int64_t counted = 0;  ///< the lower bound that needs no search
  bool is_certifiable = true;
};

SegmentBounds bound_segments(const Graph& graph, const Rings& rings, const std::vector<bool>& is_corner) {
  SegmentBounds bounds;
  std::int64_t search = 0;
  for (const Component& part : components(graph)) {
    if (part.graph.m() == 0) continue;
    int leaves = 0;
    int cubic = 0;
    int corners = 0;
    for (const Vertex v : part.vertices) {
      leaves += rings.ends[v][1] == kNone ? 1 : 0;
      cubic += rings.ends[v][2] != kNone ? 1 : 0;
      corners += is_corner[v] ? 1 : 0;
    }
    const std::int64_t forced = forced_corners(part.graph).corners;
    bounds.drawn += (leaves + cubic) / 2 + corners;
    bounds.counted += (leaves + cubic) / 2 + forced;
    if (forced == corners) continue;
    search += can_search_corners(part.graph) ? std::int64_t{1} << cubic : kSearchBudget + 1;
  }
  bounds.is_certifiable = search <= kSearchBudget;
  return bounds;
}

Drawn draw_subcubic(const Document& input, const DrawOptions&) {
  const Graph& graph = input.graph;
  // The lattice of sp-segments gives far smaller coordinates.
  if (const Recognised<Rings> found = recognise_rings(graph); const auto* rings = std::get_if<Rings>(&found))
    return {.drawing = draw_mountains(graph, *rings), .claims = {"min-segments"}};

  const Rings rings = accept(recognise_plane_rings(graph));
  subcubic::NestedDrawing nested = subcubic::draw_nested_triangles(graph, rings);
  const SegmentBounds bounds = bound_segments(graph, rings, nested.is_corner);
  Drawn drawn{.drawing = std::move(nested.drawing)};
  drawn.notes = {note_on_coordinates(drawn.drawing)};
  if (bounds.is_certifiable) {
    drawn.claims = {"min-segments", fmt::format("segments == {}", bounds.drawn)};
  } else {
    drawn.claims = {fmt::format("{} <= segments <= {}", bounds.counted, bounds.drawn)};
    drawn.notes.push_back(
        fmt::format("segments: {}, the least by the manual's proof; min-segments is not claimed, since "
                    "without a long search "
                    "the verifier shows only that {} are needed",
                    bounds.drawn, bounds.counted));
  }
  return drawn;
}

}  // namespace

/// Any planar graph of degree at most 3 on the fewest segments: n/2 + 3 if it is 3-connected, cubic and not
/// K4. It claims `min-segments` where the verifier can confirm that, and otherwise the verifier's lower
/// bound. The coordinates can be long. docs/proofs/segments.md has the argument.
Drawer subcubic_segments_drawer() {
  return {
      .name = "subcubic-segments",
      .classes = {"subcubic-planar"},
      .summary = "the fewest segments; min-segments where the verifier can confirm it, else a lower bound",
      .source =
          "answers an open problem of Samee 2008; n/2 + 3 is due to Mondal, Nishat, Biswas and Rahman 2013",
      .offers = {{Style::straight, {"planar", "straight", "grid"}}},
      .draw = draw_subcubic};
}

}  // namespace certidraw
