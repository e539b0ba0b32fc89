// An outerplanar graph as an arc diagram with ratio at most 4.
//
// The vertices keep their order round the outer face, and each stands on the layer of its colour. Every edge
// is an *arch*: it climbs above the top layer, runs level, and comes down. This is book_ratio.cpp with one
// page, which leaves every vertex open from below.
#include "draw/ratio/arches.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "draw/ratio/nested_arches.hpp"
#include "draw/rows/layers.hpp"
#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// A proper colouring with the fewest colours, from 0.
std::vector<int> colour(const Graph& graph, const Adjacency& adjacency, const Triangulation& faces) {
  std::vector<int> colours = breadth_first(adjacency).depth;
  for (int& depth : colours) depth %= 2;
  const auto is_proper = [&](Edge e) { return colours[e.u] != colours[e.v]; };
  if (std::all_of(graph.edges.begin(), graph.edges.end(), is_proper)) return colours;
  colours[faces.from(0)] = 0;
  colours[faces.to(0)] = 1;
  for (Side s = 0; s < faces.sides(); s += 3)
    colours[faces.apex(s)] = 3 - colours[faces.from(s)] - colours[faces.to(s)];
  return colours;
}

}  // namespace

Drawn draw_arches(const Graph& graph, const Triangulation& faces, const DrawOptions& options) {
  const Adjacency adjacency(graph);
  const std::vector<int> colours = colour(graph, adjacency, faces);
  const NestedArches arches = nest_arches(one_page_book(graph, faces.order), graph.n);
  // The arches are spread over a height equal to the width, so that a reader can tell them apart.
  const std::int64_t rise = arches.columns / std::max(1, arches.height);
  // An edge climbs from layers at most 1 and 2 below the top one, and the rest of it is at most this long.
  const std::int64_t detour = std::max<std::int64_t>(1, arches.columns + 2 * rise * arches.height);
  const std::int64_t distance = layer_distance(options, detour);
  const bool boxes = options.style == Style::box;

  Drawn drawn;
  Drawing& drawing = drawn.drawing;
  drawing.reserve(graph.n);
  drawing.reserve_routes(graph.m());
  for (Vertex v = 0; v < graph.n; ++v) {
    drawing.add_vertex(
        {boxes ? arches.slots[v].first : arches.slots[v].peak, Number(distance) * -colours[v]});
    if (boxes) drawing.set_right(v, arches.slots[v].last);
  }
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [x, height] = arches.arches[e];
    const auto foot = [&](Vertex v, int column) {
      return boxes ? Point{column, drawing.point(v).y} : drawing.point(v);
    };
    drawing.set_path(e, {foot(graph.edges[e].u, x[0]),
                         {x[0], rise * height},
                         {x[1], rise * height},
                         foot(graph.edges[e].v, x[1])});
  }
  if (graph.n < 3) return drawn;
  drawn.claims = {"layers <= 3"};
  if (distance <= detour) drawn.claims.emplace_back("area <= 112*n^2");
  if (boxes) return drawn;
  if (distance >= detour) {
    drawn.claims.insert(drawn.claims.end(), {"ratio <= layers + 1", "ratio <= 4"});
  } else {
    drawn.claims.push_back(fmt::format("ratio <= 3 + {}/{}", detour, distance));
  }
  return drawn;
}

}  // namespace certidraw
