// A constant edge-length ratio for outerplanar graphs, with every vertex outside (Çoban 2022, Theorem 8).
//
// A vertex's *level* is its distance from a root edge in the triangulated graph, so an edge joins equal or
// consecutive levels. Each level becomes two layers, and an edge then passes at most two layers however many
// there are. A graph that would exceed the area bound in this way is drawn by arches.cpp.
#include "draw/drawer.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "draw/ratio/arches.hpp"
#include "draw/rows/layers.hpp"
#include "graph/outer1/embedding.hpp"

namespace certidraw {
namespace {

/// How many levels a side's cut-component reaches beyond the nearer of its ends.
struct Reach {
  int level = 0;                  ///< if both are equally near
  std::array<int, 2> steep = {};  ///< by the nearer end
};

/// The outer edge from which the farthest vertex is nearest, and that distance.
std::pair<Side, int> central_outer_edge(const Triangulation& faces) {
  const std::vector<Reach> reach = fold_sides<Reach>(faces, [](const Reach& left, const Reach& right) {
    return Reach{std::max({1, left.steep[0], right.steep[1]}),
                 {std::max(left.steep[0], 1 + right.level), std::max(1 + left.level, right.steep[1])}};
  });
  Side best = kNone;
  for (Side s = 0; s < faces.sides(); ++s) {
    if (faces.twin[s] == kNone && (best == kNone || reach[s].level < reach[best].level)) best = s;
  }
  return {best, reach[best].level};
}

/// The root edge is on top, and each apex one row below the higher end of its base. So every edge stays in
/// its row or goes to the next, and what stands on it lies on its outer side.
Sketch sketch_levels(const Triangulation& faces, Side root, int depth) {
  Sketch sketch{std::vector<int>(faces.order.size(), depth)};
  struct Step {
    Sketch::Column edge;
    Side beyond;
  };
  std::vector<Step> open = {{{{faces.from(root), faces.to(root)}, faces.edge[root]}, root}};
  while (!open.empty()) {
    const auto [edge, s] = open.back();
    open.pop_back();
    const auto [a, b] = edge.ends;
    if (s == kNone) {
      if (sketch.row[a] != sketch.row[b]) sketch.columns.push_back(edge);
      continue;
    }
    const Vertex c = faces.apex(s);
    sketch.row[c] = std::max(sketch.row[a], sketch.row[b]) - 1;
    if (sketch.row[a] > sketch.row[b]) open.push_back({edge, kNone});
    open.push_back({{{c, b}, faces.edge[Triangulation::next(s)]}, faces.right(s)});
    open.push_back({{{a, c}, faces.edge[Triangulation::previous(s)]}, faces.left(s)});
    if (sketch.row[a] < sketch.row[b]) open.push_back({edge, kNone});
  }
  drop_added_edges(sketch);
  return sketch;
}

std::optional<Drawn> draw_levels(const Graph& graph, const Triangulation& faces, const DrawOptions& options) {
  if (graph.n < 3) return std::nullopt;
  const auto [root, depth] = central_outer_edge(faces);
  const Sketch sketch = split_rows(graph, sketch_levels(faces, root, depth));
  const Number columns = count_columns(graph, sketch);
  const Number logarithm = std::bit_width(static_cast<unsigned>(graph.n)) - 1;
  if (columns * columns * sketch.rows() > (logarithm * 2 + 1) * 8 * graph.n * graph.n) return std::nullopt;
  Layers layers = draw_layers(graph, sketch, options);
  // An edge passes at most two layers, so it is at most 1 + 2·√2 distances long.
  if (layers.distance >= layers.columns && options.style != Style::box)
    layers.drawn.claims.emplace_back("ratio <= 4");
  if (layers.distance <= layers.columns) layers.drawn.claims.emplace_back("area <= 8*n^2*(2*log2(n) + 1)");
  return std::move(layers.drawn);
}

Drawn draw_embedded(const Document& input, const DrawOptions& options) {
  Triangulation faces = triangulate(input.graph, accept(outer1::crossing_free_embedding(input)).order);
  std::optional<Drawn> drawn = draw_levels(input.graph, faces, options);
  if (!drawn) drawn = draw_arches(input.graph, faces, options);
  drawn->order = std::move(faces.order);
  return std::move(*drawn);
}

}  // namespace

/// Çoban 2022, Theorem 8, by constructions of our own. It keeps the outer embedding, with ratio at most 4 in
/// O(n² log n) area. The layers follow the distance from a root edge, which reads best; a graph too wide and
/// deep for that area goes to draw_arches. O(n + m).
Drawer outer_ratio_embedded_drawer() {
  const std::vector<std::string> claims = {"planar",    "layered", "outer",
                                           "embedding", "grid",    "max_bends <= 2"};
  Offer boxes = {Style::box, claims};
  boxes.claims.emplace_back("orthogonal");
  return {.name = "outer-ratio-embedded",
          .classes = {"outerplanar"},
          .summary =
              "every vertex outside; at the layers' usual distance, ratio <= min(4, layers + 1) in area "
              "O(n^2 log n)",
          .source = "Çoban 2022, Theorem 8, improved",
          .offers = {{Style::polyline, claims}, boxes},
          .draw = draw_embedded,
          .options = {DrawOption::layer_distance}};
}

}  // namespace certidraw
