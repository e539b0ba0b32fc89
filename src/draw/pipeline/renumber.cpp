#include "draw/pipeline/renumber.hpp"

#include <numeric>
#include <utility>

#include "graph/recognise.hpp"
#include "graph/renumbering.hpp"

namespace certidraw {
namespace {

template <typename T>
void restore_places(std::vector<T>& items, const std::vector<std::int32_t>& old) {
  std::vector<T> placed(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i + 16 < items.size()) __builtin_prefetch(&placed[old[i + 16]], 1);
    placed[old[i]] = std::move(items[i]);
  }
  items = std::move(placed);
}

/// The verifier and the writers pass over the paths many times, so they are rebuilt to lie in memory in their
/// order. Meanwhile they are packed into 32-bit words, since a plain copy would double the memory.
void restore_paths(std::vector<std::vector<Point>>& paths, const std::vector<EdgeId>& old_edge) {
  if (paths.empty()) return;
  std::vector<std::size_t> start(paths.size() + 1);
  for (std::size_t e = 0; e < paths.size(); ++e) start[old_edge[e] + 1] = 2 * paths[e].size();
  std::partial_sum(start.begin(), start.end(), start.begin());
  std::vector<std::int32_t> packed(start.back());
  for (std::size_t e = 0; e < paths.size(); ++e) {
    if (e + 16 < paths.size()) {
      __builtin_prefetch(&start[old_edge[e + 16]]);
      __builtin_prefetch(packed.data() + start[old_edge[e + 8]], 1);
    }
    std::size_t at = start[old_edge[e]];
    for (const Point& point : paths[e]) {
      for (const auto word : {point.x.to_int64(), point.y.to_int64()}) {
        if (!word || !std::in_range<std::int32_t>(*word)) return restore_places(paths, old_edge);
        packed[at++] = static_cast<std::int32_t>(*word);
      }
    }
  }
  paths = std::vector<std::vector<Point>>();
  paths.reserve(old_edge.size());
  for (std::size_t e = 0; e + 1 < start.size(); ++e) {
    std::vector<Point>& path = paths.emplace_back();
    path.reserve((start[e + 1] - start[e]) / 2);
    for (std::size_t at = start[e]; at < start[e + 1]; at += 2) path.push_back({packed[at], packed[at + 1]});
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
    restore_places(drawn.drawing.points, old_vertex);
    restore_places(drawn.drawing.x2, old_vertex);
    restore_paths(drawn.drawing.paths, old_edge);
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
