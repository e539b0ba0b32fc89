// The constructions of the theses, followed to the letter. They use none of the drawers' code, so that a
// fault that shows here is the text's.
#include "ledger/as_printed.hpp"

#include <algorithm>
#include <array>

#include "generate/extremal.hpp"
#include "graph/series_parallel/rings.hpp"
#include "graph/series_parallel/two_tree.hpp"

namespace certidraw::printed {

Document one_bend_drawing(int height) {
  // The dual tree is stretched threefold in x after its nodes are put on their circles.
  const auto child = [](const Point& parent, const Number& dx, const Number& radius) {
    return Point{parent.x + dx * 3, parent.y - rounded_sqrt(radius * radius - dx * dx)};
  };
  const Number radius = power(3, height);
  const Point left = child({}, radius * -2 / 3, radius);
  const Point middle = child({}, 0, radius);
  const Point right = child({}, radius * 2 / 3, radius);
  Graph graph{3, {{0, 1}, {1, 2}, {2, 0}}};
  Drawing drawing{
      {{0, radius * height}, {left.x / 3, (left.y + middle.y) / 3}, {right.x / 3, (right.y + middle.y) / 3}}};
  struct Face {
    Edge base;
    Point node;
    int depth;
  };
  std::vector<Face> open = {{{0, 1}, left, 1}, {{1, 2}, middle, 1}, {{2, 0}, right, 1}};
  while (!open.empty()) {
    const auto [base, node, depth] = open.back();
    open.pop_back();
    const Vertex apex = graph.n++;
    drawing.add_vertex({node.x, node.y - 1});
    for (const auto& [end, side] : {std::pair(base.u, -1), {base.v, 1}}) {
      graph.edges.push_back({end, apex});
      drawing.set_path(graph.m() - 1, {drawing.point(end), {node.x + side, node.y}, drawing.point(apex)});
      if (depth == height) continue;
      open.push_back({side < 0 ? Edge{end, apex} : Edge{apex, end},
                      child(node, power(2, height - 1 - depth) * side, power(2, height - 1)), depth + 1});
    }
  }
  return {.graph = std::move(graph), .drawing = std::move(drawing)};
}

int greedy_outerplanar_size(const Graph& graph) {
  const TwoTree tree = centred(accept(augment_to_two_tree(graph)));
  struct Subtree {
    int height = 0;
    int size = 0;
    int kept = 0;
  };
  std::vector<Subtree> chosen(tree.edges.size());
  std::vector<int> above(tree.edges.size());
  for (int t = tree.triangles() - 1; t > 0; --t) {
    const int a = TwoTree::leg(t, 0);
    const int b = TwoTree::leg(t, 1);
    const Subtree own = {1 + std::max(chosen[a].height, chosen[b].height), 1 + above[a] + above[b],
                         1 + chosen[a].kept + chosen[b].kept};
    above[tree.base[t]] += own.size;
    // Ties go in the lemma's favour.
    Subtree& best = chosen[tree.base[t]];
    if (std::tie(own.height, own.size, own.kept) > std::tie(best.height, best.size, best.kept)) best = own;
  }
  return 3 + chosen[0].kept + chosen[1].kept + chosen[2].kept;
}

Document layered_three_tree(int rounds) {
  Graph graph = stacked_three_tree(rounds);
  Number gap = power(2, rounds);
  std::vector<Point> points = {{0, 0}, {1, gap}, {0, gap * 2}};
  for (int faces = 1; gap > 1; faces *= 3, gap = gap / 2) {
    for (int i = 0; i < faces; ++i) {
      std::array<Point, 3> face;
      for (int k = 0; k < 3; ++k) face[k] = points[graph.edges[3 * points.size() - 6 + k].u];
      std::sort(face.begin(), face.end(), [](const Point& p, const Point& q) { return p.y < q.y; });
      const Number y = ((face[0].y + face[2].y) / (gap * 2)).floor() * gap + gap / 2;
      const auto x_between = [&](const Point& p, const Point& q) {
        return p.x + (q.x - p.x) * (y - p.y) / (q.y - p.y);
      };
      points.push_back(
          {(x_between(face[0], face[2]) + x_between(face[1], face[y < face[1].y ? 0 : 2])) / 2, y});
    }
  }
  return {.graph = std::move(graph), .drawing = Drawing{std::move(points)}};
}

SpqCounts spq_counts(const Graph& graph) {
  const Rings rings = accept(recognise_rings(graph));
  const auto parallel_stops = [&](End stop) {
    const std::vector<End> ring = rings.ring(stop);
    return std::count_if(ring.begin(), ring.end(), [&](End other) { return rings.is_parallel(other); });
  };
  SpqCounts counts;
  int leaves = 0;
  for (const std::array<End, 3>& ends : rings.ends) {
    // Each P-node is seen from the first of its poles.
    if (ends[2] == kNone || rings.vertex[rings.leave[ends[0]]] < rings.vertex[ends[0]]) continue;
    std::array around = {parallel_stops(ends[0]), parallel_stops(ends[1]), parallel_stops(ends[2])};
    std::sort(around.begin(), around.end());
    const bool is_leaf = around[1] == 1;
    ++counts.parallel;
    leaves += is_leaf ? 1 : 0;
    counts.branches = counts.branches || around[2] >= 3;
    counts.root_found = counts.root_found || (is_leaf && around[2] >= 3);
  }
  // One leaf becomes the root, which is primitive only if it is alone.
  counts.primitive = std::max(1, leaves - 1);
  return counts;
}

}  // namespace certidraw::printed
