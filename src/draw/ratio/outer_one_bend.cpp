// A low edge-length ratio for complete outerplanar graphs (Çoban 2022, Theorem 3; its Algorithm 6 has
// crossings).
//
// The root edge is level. The *apex* of each triangle stands midway in x between the ends of its base, on the
// row of its depth in the dual tree. The rows are so far apart that the longest edges down are about as long
// as the root edge. docs/proofs/ratio.md has the proof.
#include "draw/ratio/outer_one_bend.hpp"

#include "graph/outer1/embedding.hpp"

namespace certidraw {
namespace {

Drawn draw_one_bend(const Document& input, const DrawOptions&) {
  const CompleteOuterplanar graph = accept(recognise_complete_outerplanar(input.graph));
  return {draw_complete_by_depth(graph),
          input.order ? accept(outer1::crossing_free_embedding(input)).order : graph.triangulation.order};
}

}  // namespace

Drawing draw_complete_by_depth(const CompleteOuterplanar& graph) {
  const Triangulation& faces = graph.triangulation;
  Drawing drawing{std::vector<Point>(faces.order.size())};
  if (graph.root == kNone) {
    if (drawing.points().size() == 2) drawing.point(1).x = 1;
    return drawing;
  }
  int levels = 1;
  for (Side s = faces.left(graph.root); s != kNone; s = faces.left(s)) ++levels;
  const std::int64_t width = std::int64_t{1} << levels;
  // The longest edges, across and down, are then about equal.
  const std::int64_t distance = (width + levels - 1) / levels;

  // Each apex lies between its base's ends and beyond both, so its triangle covers nothing drawn later.
  // Algorithm 6 sends a central triangle's third tree round the top vertex; we draw it upwards.
  struct Open {
    Side side;
    std::int64_t from;
    std::int64_t to;
    std::int64_t y;
  };
  drawing.point(faces.to(graph.root)).x = width;
  std::vector<Open> open = {{graph.root, 0, width, -distance}, {faces.twin[graph.root], width, 0, distance}};
  while (!open.empty()) {
    const auto [s, from, to, y] = open.back();
    open.pop_back();
    if (s == kNone) continue;
    const std::int64_t x = (from + to) / 2;
    drawing.point(faces.apex(s)) = {x, y};
    const std::int64_t further = y < 0 ? y - distance : y + distance;
    open.push_back({faces.left(s), from, x, further});
    open.push_back({faces.right(s), x, to, further});
  }
  return drawing;
}

Drawer outer_one_bend_drawer() {
  return {"outer-one-bend",
          {"complete-outerplanar"},
          "edge-length ratio O(log n); the repaired construction needs none of the bends",
          "Çoban 2022, Theorem 3, repaired",
          {{Style::polyline,
            {"planar", "outer", "embedding", "grid", "max_bends <= 1", "ratio <= log2(n) + 1",
             "area <= 2*n^2*log2(n)", "area <= 4*n^2"}}},
          draw_one_bend};
}

}  // namespace certidraw
