// Çoban 2022, chapter 5: the edge-length ratio of outerplanar graphs.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ledger/as_printed.hpp"
#include "ledger/topics.hpp"

namespace certidraw {
namespace {

Specimens drawn_by_algorithm_6(const std::vector<int>& heights) {
  return {fmt::format("the algorithm's drawing at height {}", fmt::join(heights, ", ")), [=] {
            std::vector<Document> drawings;
            drawings.reserve(heights.size());
            for (const int height : heights) drawings.push_back(printed::one_bend_drawing(height));
            return drawings;
          }};
}

/// A strip of triangles, each with a complete tree of triangles of that height on its outer edge.
Document chain_of_trees(int length, int height) {
  Graph graph{2, {{0, 1}}};
  const auto stack = [&](Edge base) {
    graph.edges.insert(graph.edges.end(), {{base.u, graph.n}, {base.v, graph.n}});
    return graph.n++;
  };
  std::vector<Edge> outer;
  outer.reserve(length);
  for (Vertex v = 0; v < length; ++v) outer.push_back({v, stack({v, v + 1})});
  for (int level = 0; level < height; ++level) {
    std::vector<Edge> next;
    for (const Edge base : outer) {
      const Vertex apex = stack(base);
      next.insert(next.end(), {{base.u, apex}, {apex, base.v}});
    }
    outer = std::move(next);
  }
  return {graph};
}

Specimens chains_of_height(int height) {
  return {fmt::format("strips of up to 243 triangles with trees of height {}", height), [=] {
            std::vector<Document> chains;
            for (const int length : {1, 3, 9, 27, 81, 243}) chains.push_back(chain_of_trees(length, height));
            return chains;
          }};
}

Check check_chains(int height) {
  return on_each(keeps("outer-ratio", {fmt::format("ratio <= {}", 4 * height + 7),
                                       fmt::format("area <= {}*n^2", 16 * height + 24)}),
                 chains_of_height(height));
}

}  // namespace

std::vector<Theorem> ratio_theorems() {
  const std::string ratio = "ratio <= 4*log2(n) + 4";
  const std::string layers = "layers <= 4*log2(n) + 2";
  const Assertion logarithmic = keeps("outer-ratio", {ratio, "area <= 8*n^2*(2*log2(n) + 1)"});
  // The complete graphs are so few that all small ones can be tried.
  const Reach few_members{.least_exhaustive = 50, .cases_divisor = 20};
  const Specimens complete = shaped("complete-outerplanar", "complete", {768, 1025});
  const Specimens maximal = shaped("maximal-outerplanar", "uniform", {1000});
  const Specimens thinned = shaped("outerplanar", "biconnected", {1000});
  return {
      {.id = "coban-observation-1",
       .source = "Çoban 2022, Observation 1",
       .statement = "Extending a straight-line drawing of a maximal outerplanar graph raises its ratio.",
       .status = Status::corrected,
       .note = "That is so for a drawing that is kept. Drawn afresh, the ratio stays below 2 (Lazard, "
               "Lenhart and Liotta 2019).",
       .check = on_class_and(keeps("outer-equal", {"straight", "ratio < 2"}), "outerplanar",
                             shaped("maximal-outerplanar", "uniform", {300})),
       .controls = {held_to(kQuadraticDrawer, "ratio < 2", maximal)}},
      {.id = "coban-algorithm-6",
       .source = "Çoban 2022, Algorithms 5 and 6",
       .statement =
           "The drawing round the dual tree of a complete outerplanar graph is planar, with ratio O(log n).",
       .status = Status::refuted,
       .note = "At height 4, with 48 vertices, edges from the top vertex cross. The lower ones come out "
               "planar, which shows that we read the algorithm as it is meant.",
       .check = each_of({refutation(meets({"planar"}), drawn_by_algorithm_6({4})),
                         on_each(meets({"ratio > 40*log2(n)"}), drawn_by_algorithm_6({8}))}),
       .controls = {refutation(meets({"planar"}), drawn_by_algorithm_6({1, 2, 3}))}},
      {.id = "coban-theorem-3",
       .source = "Çoban 2022, Theorem 3",
       .statement = "A complete outerplanar graph has an outer-plane drawing with one bend an edge, ratio "
                    "O(log n) and area O(n² log n).",
       .status = Status::corrected,
       .note = "It needs another construction than Algorithm 6.",
       .check = on_class_and(keeps("outer-one-bend", {"ratio <= log2(n) + 1", "area <= 4*n^2"}),
                             "complete-outerplanar", complete, few_members),
       .controls = {held_to(kQuadraticDrawer, "ratio <= log2(n) + 1", complete),
                    held_to("outer-ratio", "area <= 4*n^2", complete)}},
      {.id = "coban-theorem-4",
       .source = "Çoban 2022, Theorem 4",
       .statement = "A complete outerplanar graph has a layered drawing with two bends an edge, ratio O(log "
                    "n) and area O(n² log n).",
       .note = "Algorithms 7 and 8 leave open which layer a vertex takes, so `outer-ratio` has a rule of its "
               "own.",
       .check = on_class_and(logarithmic, "complete-outerplanar", complete, few_members),
       .controls = {held_to(kQuadraticDrawer, ratio, complete),
                    held_to("outer-ratio", "area <= 4*n^2", complete)}},
      {.id = "coban-theorem-5",
       .source = "Çoban 2022, Theorem 5",
       .statement = "A maximal outerplanar graph has a layered drawing with two bends an edge, ratio O(log² "
                    "n) and area O(n² log² n).",
       .note = "Its proof rests on Lemma 14. The bounds that are checked are better by a factor of log n.",
       .check = on_class_and(logarithmic, "maximal-outerplanar", maximal),
       .controls = {held_to(kQuadraticDrawer, ratio, maximal),
                    held_to("outer-ratio", "area <= 4*n^2", maximal)}},
      {.id = "coban-theorem-6",
       .source = "Çoban 2022, Theorem 6",
       .statement =
           "If the dual tree is a chain of bounded complete trees, the ratio is constant and the area O(n²).",
       .check = each_of({check_chains(0), check_chains(1), check_chains(2)}),
       .controls = {held_to("outer-ratio", "ratio <= 7", complete),
                    held_to("outer-ratio", "area <= n^2", chains_of_height(2))}},
      {.id = "coban-theorem-7",
       .source = "Çoban 2022, Theorem 7",
       .statement = "Theorem 5 holds for every outerplanar graph.",
       .check = on_class_and(logarithmic, "outerplanar", thinned),
       .controls = {held_to(kQuadraticDrawer, ratio, thinned),
                    held_to("outer-ratio", "area <= n^2", thinned)}},
      {.id = "coban-theorem-8",
       .source = "Çoban 2022, Theorem 8",
       .statement = "The box drawing can keep every vertex on the outer face.",
       .note = "The thesis gives no bound on the layers, and none is checked.",
       .check = each_of(
           {on_class_and(keeps("outer-ratio-embedded", {"outer"}, {.style = Style::box}), "outerplanar",
                         maximal),
            on_class_and(keeps("outer-ratio-embedded", {"outer", "ratio <= 4"}), "outerplanar", maximal)}),
       .controls = {on_each(keeps("outer-ratio", {"outer"}, {.style = Style::box}), maximal),
                    held_to("outer-ratio", "ratio <= 4", maximal)}},
      {.id = "coban-fewer-layers",
       .source = "Çoban 2022, chapter 7",
       .statement = "Open problem: whether O(log² n) layers are needed for maximal outerplanar graphs.",
       .status = Status::settled,
       .note = "O(log n) suffice; see the [proof](proofs/ratio.md).",
       .check = on_class_and(keeps("outer-ratio", {layers}), "outerplanar", maximal),
       .controls = {held_to(kQuadraticDrawer, layers, maximal)}},
  };
}

}  // namespace certidraw
