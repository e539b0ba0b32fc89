// Samee 2008: drawings with the fewest segments.
#include <fmt/core.h>

#include <algorithm>

#include "claims/components.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/subcubic_blocks.hpp"
#include "graph/adjacency.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/topics.hpp"
#include "optimality/segments/corner_search.hpp"

namespace certidraw {
namespace {

/// The fewest segments, by the exhaustive search alone: no counting bound and no theorem on SPQ trees.
int segments_by_search(const Graph& graph) {
  std::vector<bool> odd(graph.n);
  for (const auto [u, v] : graph.edges) {
    odd[u].flip();
    odd[v].flip();
  }
  int segments = static_cast<int>(std::count(odd.begin(), odd.end(), true) / 2);
  for (const Component& part : components(graph))
    segments +=
        search_corners(part.graph, part.graph.n + 1, std::chrono::steady_clock::time_point::max()).corners;
  return segments;
}

Assertion matches_search(const std::string& drawer_name) {
  const Tester tester = [drawer_name](const Document& input) {
    const std::string claim = fmt::format("segments == {}", segments_by_search(input.graph));
    return drawer_subject(drawer(drawer_name), test_options(), {claim}).make_tester()(input);
  };
  return {fmt::format("`{}` takes as few segments as the exhaustive search", drawer_name),
          [tester] { return TestSubject{[tester] { return Tester(tester); }}; }};
}

/// The search is exponential, and blocks are few: so many more are listed, and no large ones are tried.
Check on_all_blocks(const Assertion& assertion) {
  constexpr int kListedAtLeast = 10;
  return {assertion.what + ", on all small biconnected graphs of the class", [=](const Effort& effort) {
            std::vector<Document> blocks;
            for (Graph& block : all_subcubic_blocks(std::max(effort.exhaustive, int{kListedAtLeast})))
              blocks.push_back({std::move(block)});
            Evidence evidence = try_on_all(assertion.subject(), blocks);
            if (evidence.as_recorded) evidence.found = "biconnected: all " + evidence.found;
            return evidence;
          }};
}

Assertion formula_matches_search(const std::string& name, int (*formula)(const printed::SpqCounts&)) {
  return that(name + " equals the exhaustive search", [formula](const Document& input) -> Fault {
    const bool is_cycle = input.graph.m() == input.graph.n;
    const int counted = is_cycle ? 3 : formula(printed::spq_counts(input.graph));
    const int least = segments_by_search(input.graph);
    if (counted == least) return std::nullopt;
    return fmt::format("the formula gives {} segments, and the search {}", counted, least);
  });
}

/// From a vertex of degree 3 by one of its arcs, through vertices of degree 2, to the next of degree 3.
std::vector<Vertex> path_from(const Adjacency& adjacency, Vertex pole, Arc first) {
  std::vector<Vertex> path = {pole, first.to};
  while (adjacency.degree(path.back()) == 2) {
    const std::span<const Arc> arcs = adjacency[path.back()];
    path.push_back(arcs[0].to == path[path.size() - 2] ? arcs[1].to : arcs[0].to);
  }
  return path;
}

int corners_of(const std::vector<Vertex>& cycle, const Drawing& drawing) {
  int corners = 0;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const Point& a = drawing.point(cycle[i]);
    const Point& b = drawing.point(cycle[(i + 1) % cycle.size()]);
    const Point& c = drawing.point(cycle[(i + 2) % cycle.size()]);
    if ((b.x - a.x) * (c.y - b.y) != (b.y - a.y) * (c.x - b.x)) ++corners;
  }
  return corners;
}

/// A primitive P-node is two paths of vertices of degree 2 between the same poles. This counts those of a
/// biconnected graph that are not drawn as triangles.
int primitive_nodes_not_triangles(const Graph& graph, const Drawing& drawing) {
  const Adjacency adjacency(graph);
  int count = 0;
  for (Vertex pole = 0; pole < graph.n; ++pole) {
    if (adjacency.degree(pole) != 3) continue;
    for (int i = 0; i < 3; ++i) {
      std::vector<Vertex> cycle = path_from(adjacency, pole, adjacency[pole][i]);
      const std::vector<Vertex> back = path_from(adjacency, pole, adjacency[pole][(i + 1) % 3]);
      if (cycle.back() != back.back() || cycle.back() < pole) continue;
      cycle.insert(cycle.end(), back.rbegin() + 1, back.rend() - 1);
      if (corners_of(cycle, drawing) != 3) ++count;
    }
  }
  return count;
}

Assertion draws_triangles(const std::string& drawer_name) {
  return that(fmt::format("`{}` draws each primitive P-node as a triangle, but for the root", drawer_name),
              [drawer_name](const Document& input) -> Fault {
                // Up to two faces, there is no P-node but the root.
                if (input.graph.m() <= input.graph.n + 1) return std::nullopt;
                const Attempt attempt = draw_and_verify(drawer(drawer_name), input, test_options());
                const int count = primitive_nodes_not_triangles(input.graph, *attempt.document.drawing);
                if (count <= 1) return std::nullopt;
                return fmt::format("{} primitive P-nodes are no triangles", count);
              });
}

}  // namespace

std::vector<Theorem> segment_theorems() {
  using printed::SpqCounts;
  const Assertion by_theorem =
      formula_matches_search("the formula", [](const SpqCounts& counts) { return counts.by_theorem(); });
  const Assertion by_first_case = formula_matches_search(
      "P + N + 2", [](const SpqCounts& counts) { return counts.parallel + counts.primitive + 2; });
  const Assertion by_root_search = formula_matches_search(
      "the count from the root that it finds", [](const SpqCounts& counts) { return counts.by_search(); });
  const Specimens rootless = specimen_in_graph6("N??CA?_ccoI_POIGD_?");
  const Reach by_search{.greatest_n = 14};
  const Specimens random_tree = shaped("tree", "uniform", {1000});
  const Specimens block = shaped("subcubic-series-parallel", "biconnected", {1000});
  const Specimens cubic = shaped("subcubic-planar", "cubic", {6, 8, 20, 60, 200});
  return {
      {.id = "samee-trees",
       .source = "Samee 2008, section 2.6.1",
       .statement = "A tree needs odd/2 segments, and has a planar straight-line drawing with no more.",
       .check = on_class_and(keeps("tree-segments", {"segments == odd/2"}), "forest", random_tree),
       .controls = {held_to(kQuadraticDrawer, "segments == odd/2", random_tree)}},
      {.id = "samee-cubic",
       .source = "Samee 2008, section 2.6.4",
       .statement =
           "A 3-connected cubic plane graph has a drawing with n + 2 segments; a lower bound is not known.",
       .status = Status::settled,
       .note = "Apart from K4, n/2 + 3 are needed and suffice (Mondal, Nishat, Biswas and Rahman 2013).",
       .check = on_each(keeps("subcubic-segments", {"segments == n/2 + 3", "min-segments"}), cubic),
       .controls = {held_to(kQuadraticDrawer, "segments <= n + 2", cubic)}},
      {.id = "samee-lemma-3.1.1",
       .source = "Samee 2008, Lemma 3.1.1",
       .statement = "Every drawing of a biconnected series-parallel graph of greatest degree 3 can be made "
                    "canonical without more segments.",
       .note = "So some drawing with the fewest segments is canonical. That is checked for the primitive "
               "P-nodes, whose three core paths make a triangle; the core paths of other P-nodes depend on a "
               "root that our drawer does not use.",
       .check = each_of({on_all_blocks(matches_search("sp-segments")),
                         on_all_blocks(draws_triangles("sp-segments")),
                         on_each(draws_triangles("sp-segments"), block)}),
       .controls = {on_each(draws_triangles(kQuadraticDrawer), block)}},
      {.id = "samee-theorem-3.2.2",
       .source = "Samee 2008, Theorem 3.2.2",
       .statement = "A biconnected series-parallel graph of greatest degree 3 needs P + N + 1 segments, and "
                    "one more unless some S-node has two child P-nodes.",
       .note = "A cycle needs 3. The proof of case (a) ends on + 1 and means + 2.",
       .check = on_all_blocks(by_theorem),
       .controls = {on_all_blocks(by_first_case)}},
      {.id = "samee-root-search",
       .source = "Samee 2008, proof of Theorem 3.3.1",
       .statement = "If an S-node has two child P-nodes, then some such S-node has a primitive one, which "
                    "serves as the root.",
       .status = Status::refuted,
       .note = "On this graph the search finds no root and leads to 10 segments; 9 suffice.",
       .check = each_of({refutation(keeps("sp-segments", {"segments >= 10"}), rootless),
                         refutation(by_root_search, rootless)}),
       .controls = {refutation(by_theorem, rootless)}},
      {.id = "samee-theorem-3.3.1",
       .source = "Samee 2008, Theorem 3.3.1",
       .statement = "A biconnected series-parallel graph of greatest degree 3 can be drawn with the fewest "
                    "segments in linear time.",
       .status = Status::corrected,
       .note = "`sp-segments` roots the tree at the S-node itself. No check here measures time.",
       .check = on_all_blocks(matches_search("sp-segments")),
       .controls = {on_all_blocks(matches_search(kQuadraticDrawer))}},
      {.id = "samee-blocks",
       .source = "Samee 2008, section 3.4",
       .statement = "The method extends to graphs that are not biconnected.",
       .status = Status::corrected,
       .note = "The section covers only chains of blocks; `sp-segments` takes every tree of blocks.",
       .check = each_of({on_class(matches_search("sp-segments"), "subcubic-series-parallel", by_search),
                         drawer_check("sp-segments", "subcubic-series-parallel", {"min-segments"})}),
       .controls = {on_class(matches_search(kQuadraticDrawer), "subcubic-series-parallel", by_search)}},
      {.id = "samee-open-problem-1",
       .source = "Samee 2008, chapter 4, problem 1",
       .statement = "Open problem: the fewest segments together with other aims, such as area and symmetry.",
       .status = Status::open,
       .note = "Without a bridge, the area is quadratic. Nothing is known here of the least area, or of "
               "symmetry.",
       .check = on_each(keeps("sp-segments", {"min-segments", "columns <= 6*n", "rows <= 4*n"}), block),
       .controls = {held_to("sp-segments", "area <= n", block)}},
      {.id = "samee-open-problem-2",
       .source = "Samee 2008, chapter 4, problem 2",
       .statement =
           "Open problem: the fewest segments for every biconnected planar graph of greatest degree 3.",
       .status = Status::settled,
       .note = "For every planar graph of greatest degree 3; see the [proof](proofs/segments.md).",
       .check = on_class(matches_search("subcubic-segments"), "subcubic-planar", by_search),
       .controls = {on_class(matches_search(kQuadraticDrawer), "subcubic-planar", by_search)}},
  };
}

}  // namespace certidraw
