// Çoban 2022, chapter 6: series-parallel graphs and planar 3-trees.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <set>

#include "draw/rows/tall_core.hpp"
#include "generate/extremal.hpp"
#include "graph/classes/classes.hpp"
#include "graph/series_parallel/spq_tree.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/topics.hpp"

namespace certidraw {
namespace {

Fault spq_fault(const Document& input, int slack) {
  if (input.graph.n < 3) return std::nullopt;
  const TwoTree tree = centred(accept(augment_to_two_tree(input.graph)));
  const std::vector<SpqNode> nodes = spq_tree(tree);
  std::vector<std::set<Vertex>> skeleton(nodes.size());
  std::vector<int> depth(nodes.size());
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    skeleton[nodes[i].parent].insert({nodes[i].poles.u, nodes[i].poles.v});
    depth[i] = depth[nodes[i].parent] + 1;
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].kind == SpqNode::Kind::series && skeleton[i].size() != 3) return "an S-node is no triangle";
  }
  std::vector<int> level = triangle_parents(tree);
  for (int& entry : level) entry = entry == kNone ? 0 : level[entry] + 1;
  const int own = *std::max_element(depth.begin(), depth.end());
  const int height = *std::max_element(level.begin(), level.end());
  if (2 * height <= own && own <= 2 * height + slack) return std::nullopt;
  return fmt::format("the SPQ tree has height {}, and the tree of triangles {}", own, height);
}

Assertion spq_height_within(int slack) {
  return that(fmt::format("every S-node is a triangle, and the height is 2h to 2h + {}", slack),
              [slack](const Document& input) { return spq_fault(input, slack); });
}

/// By trying every set of vertices.
int largest_outerplanar_size(const Graph& graph) {
  int largest = 0;
  for (unsigned set = 0; set < 1U << graph.n; ++set) {
    const int size = std::popcount(set);
    const auto has = [&](Vertex v) { return ((set >> v) & 1U) != 0; };
    const auto is_inside = [&](Edge e) { return has(e.u) && has(e.v); };
    if (size <= largest || std::count_if(graph.edges.begin(), graph.edges.end(), is_inside) != 2 * size - 3)
      continue;
    std::vector<Vertex> vertices;
    for (Vertex v = 0; v < graph.n; ++v) {
      if (has(v)) vertices.push_back(v);
    }
    if (graph_class("maximal-outerplanar").contains(induced_subgraph(graph, vertices))) largest = size;
  }
  return largest;
}

Assertion finds_largest_subgraph(const std::string& method, int (*size_found)(const Graph&)) {
  return that(method + " keeps as many vertices as brute force",
              [size_found](const Document& input) -> Fault {
                if (input.graph.n < 3) return std::nullopt;
                const int found = size_found(input.graph);
                const int largest = largest_outerplanar_size(input.graph);
                if (found == largest) return std::nullopt;
                return fmt::format("the rule keeps {} vertices, and the most is {}", found, largest);
              });
}

int size_by_dynamic_programme(const Graph& graph) {
  const Graph kept =
      induced_subgraph(graph, largest_maximal_outerplanar_subgraph(accept(augment_to_two_tree(graph))));
  return graph_class("maximal-outerplanar").contains(kept) ? kept.n : 0;
}

Specimens evenly_stacked(int min_n, int max_n) {
  return {fmt::format("2-trees with equally many triangles on every new edge, n = {} to {}", min_n, max_n),
          [=] {
            std::vector<Document> graphs;
            for (const int fanout : {1, 2, 3, 5, 8, 30, 500}) {
              for (int rounds = 1; stacked_two_tree_size(fanout, rounds) <= max_n; ++rounds) {
                if (stacked_two_tree_size(fanout, rounds) >= min_n)
                  graphs.push_back({stacked_two_tree(fanout, rounds)});
              }
            }
            return graphs;
          }};
}

Specimens doubled_layers(int last_round) {
  return {fmt::format("the drawings after 1 to {} rounds", last_round), [=] {
            std::vector<Document> drawings;
            for (int rounds = 1; rounds <= last_round; ++rounds)
              drawings.push_back(printed::layered_three_tree(rounds));
            return drawings;
          }};
}

}  // namespace

std::vector<Theorem> two_tree_theorems() {
  const std::string layers = "layers <= 12*sqrt(n) + 4";
  const std::string area = "area <= 2*n*(12*sqrt(n) + 4)";
  const Assertion constant_ratio =
      keeps("book-ratio", {"layered", "max_bends <= 2", "ratio <= 4", "area <= 60*n^2"});
  const Assertion greedy = finds_largest_subgraph("the greedy rule", printed::greedy_outerplanar_size);
  const Assertion repaired = finds_largest_subgraph("a dynamic programme", size_by_dynamic_programme);
  const Specimens greedy_trap = specimen_in_graph6("J}qdC`OaAO?");
  const Specimens two_tree = shaped("two-tree", "uniform", {2000});
  const Specimens book = shaped("two-tree", "book", {1000});
  const Specimens composed = shaped("series-parallel", "composed", {2000});
  const Specimens three_tree = shaped("planar-3-tree", "complete", {1096});
  std::vector<Theorem> entries = {
      {.id = "coban-lemma-15",
       .source = "Çoban 2022, Lemma 15",
       .statement = "A 2-tree has an SPQ tree whose S-nodes are triangles, about as high as its tree of "
                    "triangles, whose height is h.",
       .check = on_class(spq_height_within(2), "two-tree"),
       .controls = {on_class(spq_height_within(1), "two-tree")}},
      {.id = "coban-lemma-16",
       .source = "Çoban 2022, Lemma 16",
       .statement = "Taking the highest and largest subtrees gives a largest maximal outerplanar subgraph of "
                    "a 2-tree.",
       .status = Status::corrected,
       .note = "The greedy rule can fall short.",
       .check =
           each_of({refutation(greedy, greedy_trap), on_class(repaired, "two-tree", {.greatest_n = 13})}),
       .controls = {refutation(repaired, greedy_trap)}},
      {.id = "coban-lemma-20",
       .source = "Çoban 2022, Lemma 20",
       .statement = "Inserting the rest of a 2-tree keeps the layers at O(log² n), in a drawing O(n) wide.",
       .status = Status::untestable,
       .note = "Some series-parallel graphs need area Ω(n·2^√log n) in every polyline drawing (Frati 2010). "
               "That passes n·log² n only far beyond any machine, and the check shows that graphs of this "
               "kind within reach do not.",
       .check = on_each(keeps("sp-ratio", {"layers <= log2(n)^2"}), evenly_stacked(30, 3600)),
       .controls = {held_to(kQuadraticDrawer, "layers <= log2(n)^2", book)}},
      {.id = "coban-theorem-9",
       .source = "Çoban 2022, Theorem 9",
       .statement =
           "A 2-tree has a layered drawing with two bends an edge, ratio O(log² n) and area O(n² log² n).",
       .note = "Its proof rests on Lemma 20 and fails, but the statement holds, even with a constant ratio.",
       .check = on_class_and(constant_ratio, "two-tree", two_tree),
       .controls = {held_to(kQuadraticDrawer, "ratio <= 4", two_tree),
                    held_to("sp-ratio", "ratio <= 4", two_tree),
                    held_to("book-ratio", "area <= n^2", two_tree)}},
      {.id = "coban-theorem-10",
       .source = "Çoban 2022, Theorem 10",
       .statement = "Theorem 9 holds for every series-parallel graph.",
       .note = "As for Theorem 9, only the proof fails.",
       .check = on_class_and(constant_ratio, "series-parallel", composed),
       .controls = {held_to(kQuadraticDrawer, "ratio <= 4", composed),
                    held_to("book-ratio", "area <= n^2", composed)}},
      {.id = "coban-theorem-11",
       .source = "Çoban 2022, Theorem 11",
       .statement = "A series-parallel graph has a drawing with two bends an edge in area O(n log² n).",
       .status = Status::corrected,
       .note = "As printed it falls with Lemma 20, by Frati 2010. Area O(n^1.5) can be had.",
       .check = on_class_and(keeps("sp-area", {area, layers}), "series-parallel", two_tree),
       .controls = {held_to(kQuadraticDrawer, area, two_tree), held_to(kQuadraticDrawer, layers, book)}},
      {.id = "coban-observation-2",
       .source = "Çoban 2022, Observation 2",
       .statement =
           "Doubling the layers in each round takes a linear number of them on the complete planar 3-tree.",
       .status = Status::corrected,
       .note = "The rows double while the vertices triple, so they grow like n^0.63. That is still not "
               "polylogarithmic, but it rules out only this way of layering.",
       .check = on_each(meets({"planar", "layered", "(2*n)^0.63 <= rows <= 2*(2*n)^0.631 + 1"}),
                        doubled_layers(6)),
       .controls = {on_each(meets({"rows >= n/2"}), doubled_layers(6))}},
      {.id = "coban-implementation",
       .source = "Çoban 2022, chapter 7",
       .statement = "Future work: an implementation of the layered drawing of series-parallel graphs.",
       .status = Status::settled,
       .note = "With the bounds that can be proved in place of those of Lemma 20.",
       .check =
           on_class_and(keeps("sp-ratio", {layers, "ratio <= 12*sqrt(n) + 5"}), "series-parallel", two_tree),
       .controls = {held_to(kQuadraticDrawer, layers, book),
                    held_to(kQuadraticDrawer, "ratio <= 12*sqrt(n) + 5", book)}},
      {.id = "coban-three-trees",
       .source = "Çoban 2022, chapter 7",
       .statement = "Open problem: a polyline drawing of planar 3-trees with a low ratio.",
       .status = Status::settled,
       .note = "Every planar graph has one with a constant ratio; see the [proof](proofs/ratio.md).",
       .check = each_of(
           {on_class_and(keeps("book-ratio", {"max_bends <= 4", "ratio <= 10"}), "planar-3-tree", three_tree),
            drawer_check("book-ratio", "planar", {"max_bends <= 4", "ratio <= 13"})}),
       .controls = {held_to(kQuadraticDrawer, "ratio <= 10", three_tree)}},
  };
  entries.push_back(restated(entries, "coban-lemma-15", "coban-lemma-18", "Çoban 2022, Lemma 18"));
  return entries;
}

}  // namespace certidraw
