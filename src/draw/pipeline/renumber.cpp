// On a large graph with shuffled numbers, a drawer spends its time on cache misses. So it gets a copy that is
// numbered breadth first, and its drawing, certificates or obstruction are *restored* to the input's numbers
// afterwards. Restoring writes all over memory itself, and therefore prefetches.
#include "draw/pipeline/renumber.hpp"

#include <numeric>
#include <utility>

#include "graph/recognise.hpp"
#include "graph/renumbering.hpp"

namespace certidraw {
namespace {

Drawing with_vertices_restored(const Drawing& drawing, const std::vector<Vertex>& old_vertex) {
  constexpr int kAhead = 16;
  const int n = drawing.vertex_count();
  Drawing restored{std::vector<Point>(n)};
  for (Vertex v = 0; v < n; ++v) {
    if (v + kAhead < n) __builtin_prefetch(&restored.point(old_vertex[v + kAhead]), 1);
    restored.point(old_vertex[v]) = drawing.point(v);
  }
  for (Vertex v = 0; v < n && drawing.has_boxes(); ++v) restored.set_right(old_vertex[v], drawing.right(v));
  return restored;
}

/// The paths' coordinates as 32-bit words, in the order of the old edges.
struct PackedPaths {
  std::vector<std::size_t> start;  // of each old edge
  std::vector<std::int32_t> words;
};

/// Nothing if a coordinate does not fit.
std::optional<PackedPaths> packed_paths(const Drawing& drawing, const std::vector<EdgeId>& old_edge) {
  constexpr int kAhead = 8;
  const int routed = drawing.routed_count();
  std::vector<std::size_t> start(old_edge.size() + 1);
  for (EdgeId e = 0; e < routed; ++e) start[old_edge[e] + 1] = 2 * drawing.path(e).size();
  std::partial_sum(start.begin(), start.end(), start.begin());
  std::vector<std::int32_t> words(start.back());
  for (EdgeId e = 0; e < routed; ++e) {
    if (e + 2 * kAhead < routed) {
      __builtin_prefetch(&start[old_edge[e + 2 * kAhead]]);
      __builtin_prefetch(words.data() + start[old_edge[e + kAhead]], 1);
    }
    std::size_t at = start[old_edge[e]];
    for (const Point& point : drawing.path(e)) {
      for (const auto word : {point.x.to_int64(), point.y.to_int64()}) {
        if (!word || !std::in_range<std::int32_t>(*word)) return std::nullopt;
        words[at++] = static_cast<std::int32_t>(*word);
      }
    }
  }
  return PackedPaths{std::move(start), std::move(words)};
}

/// The verifier and the writers pass over the paths many times, so they are rebuilt to lie in memory in their
/// order. Meanwhile they are packed, since a plain copy would double the memory.
void restore_drawing(Drawing& drawing, const std::vector<Vertex>& old_vertex,
                     const std::vector<EdgeId>& old_edge) {
  Drawing restored = with_vertices_restored(drawing, old_vertex);
  const int m = static_cast<int>(old_edge.size());
  const auto packed = drawing.routed_count() > 0 ? packed_paths(drawing, old_edge) : std::nullopt;
  for (EdgeId e = 0; e < drawing.routed_count() && !packed; ++e)
    restored.set_path(old_edge[e], std::move(drawing.edit_path(e)));
  drawing = std::move(restored);
  if (!packed) return;
  drawing.reserve_routes(m);
  const auto& [start, words] = *packed;
  for (EdgeId e = 0; e < m; ++e) {
    std::vector<Point>& path = drawing.edit_path(e);
    path.reserve((start[e + 1] - start[e]) / 2);
    for (std::size_t at = start[e]; at < start[e + 1]; at += 2) path.push_back({words[at], words[at + 1]});
  }
}

}  // namespace

Drawn draw_renumbered(const Drawer& drawer, const Document& input, const DrawOptions& options) {
  auto [graph, old_vertex, old_edge, new_vertex] = renumbered(input.graph);
  Document document{.graph = std::move(graph), .order = input.order, .limits = input.limits};
  if (document.order) restore_indices(*document.order, new_vertex);
  new_vertex = std::vector<Vertex>();
  try {
    Drawn drawn = drawer.draw(document, options);
    restore_drawing(drawn.drawing, old_vertex, old_edge);
    if (drawn.order) restore_indices(*drawn.order, old_vertex);
    for (auto& [name, tuples] : drawn.certificates) {
      for (auto& tuple : tuples) restore_indices(tuple, old_vertex);
    }
    return drawn;
  } catch (OutsideClass& refusal) {
    restore_indices(refusal.witness.vertices, old_vertex);
    restore_indices(refusal.witness.edges, old_edge);
    throw;
  }
}

Drawn draw_unchecked(const Drawer& drawer, const Document& input, const DrawOptions& options) {
  const bool pays = input.graph.n >= kRenumberFrom && !input.drawing && input.rotations.empty();
  return pays ? draw_renumbered(drawer, input, options) : drawer.draw(input, options);
}

}  // namespace certidraw
