// Çoban 2022, chapter 4: trees whose edges are nearly equal.
#include <fmt/core.h>

#include "generate/families.hpp"
#include "ledger/topics.hpp"

namespace certidraw {
namespace {

Document complete_kary(int k, int height) {
  int n = 1;
  for (int level = 0; level < height; ++level) n = k * n + 1;
  return {complete_tree(n, k)};
}

Specimens one_complete_tree(int k, int height) {
  return {fmt::format("the complete {}-ary tree of height {}", k, height),
          [=] { return std::vector{complete_kary(k, height)}; }};
}

Specimens complete_trees_up_to(int max_k, int max_n) {
  return {fmt::format("the complete k-ary trees with k = 2 to {} and n ≤ {}", max_k, max_n), [=] {
            std::vector<Document> trees;
            for (int k = 2; k <= max_k; ++k) {
              for (int height = 1; complete_kary(k, height).graph.n <= max_n; ++height)
                trees.push_back(complete_kary(k, height));
            }
            return trees;
          }};
}

}  // namespace

std::vector<Theorem> tree_theorems() {
  // Each edge is within 1/2 of the radius k^h, which is more than n/2, and at least 2^h but on a path.
  const std::string complete_ratio = "ratio <= (n + 1)/(n - 1)";
  const std::string any_ratio = "ratio <= (2^(tree_height + 1) + 1)/(2^(tree_height + 1) - 1)";
  const std::string first_example = "1.00157765 < ratio < 1.00157775";
  const std::string low = "tree_height <= log2(n)";
  const std::string polynomial = "area <= 32*n^2*(tree_height + 1)";
  const Specimens complete = complete_trees_up_to(8, 1200);
  const Specimens random_tree = shaped("tree", "uniform", {200});
  return {
      {.id = "coban-lemma-2",
       .source = "Çoban 2022, Lemma 2",
       .statement = "A complete k-ary tree has height O(log n).",
       .check = on_each(meets({low}), complete),
       .controls = {on_each(meets({low}), shaped("tree", "path", {200}))}},
      {.id = "coban-theorem-1",
       .source = "Çoban 2022, Theorem 1",
       .statement = "A complete k-ary tree has a planar straight-line drawing with ratio 1, but for "
                    "rounding, in area O(n² log n).",
       .note = "`tree-kary` is its Algorithms 1 to 4.",
       .check = on_each(keeps("tree-kary", {complete_ratio, "area <= 2*n^2*(log2(n) + 1)"}), complete),
       .controls = {held_to(kQuadraticDrawer, complete_ratio, one_complete_tree(2, 9)),
                    held_to("tree-kary", "area <= n^2", one_complete_tree(2, 9))}},
      {.id = "coban-tree-examples",
       .source = "Çoban 2022, chapter 4",
       .statement = "The complete 6-ary and 30-ary trees of height 3 get the ratios 1.0015777 and 1.0000298.",
       .check = each_of({held_to("tree-kary", first_example, one_complete_tree(6, 3)),
                         held_to("tree-kary", "1.00002975 < ratio < 1.00002985", one_complete_tree(30, 3))}),
       .controls = {held_to("tree-ratio", first_example, one_complete_tree(6, 3))}},
      {.id = "coban-theorem-2",
       .source = "Çoban 2022, Theorem 2",
       .statement = "Every tree has a planar straight-line drawing with ratio 1, but for rounding, in "
                    "exponential area.",
       .check = on_class_and(keeps("tree-kary", {any_ratio, "columns <= 2*max_degree^tree_height"}), "tree",
                             random_tree),
       .controls = {held_to(kQuadraticDrawer, any_ratio, random_tree),
                    held_to("tree-kary", "columns <= n^2", random_tree)}},
      {.id = "coban-trees-polynomial",
       .source = "Çoban 2022, chapter 7",
       .statement = "Open problem: every tree has a drawing with a ratio near 1 in polynomial area.",
       .status = Status::settled,
       .note = "The [proof](proofs/trees.md) gives each leaf a column.",
       .check = on_class_and(keeps("tree-ratio", {"ratio <= 1 + 1/n", polynomial}), "forest", random_tree),
       .controls = {held_to(kQuadraticDrawer, "ratio <= 1 + 1/n", random_tree),
                    held_to("tree-kary", polynomial, random_tree)}},
  };
}

}  // namespace certidraw
