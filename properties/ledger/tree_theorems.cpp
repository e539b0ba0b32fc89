#include <fmt/core.h>

#include "generate/families.hpp"
#include "ledger/ledger.hpp"

namespace certidraw {
namespace {

Document complete_kary(int k, int height) {
  int n = 1;
  for (int level = 0; level < height; ++level) n = k * n + 1;
  return {complete_tree(n, k)};
}

/// Each edge is within 1/2 of the radius k^h, which is more than n/2.
Evidence check_complete_trees(const Effort& effort) {
  std::vector<Document> trees;
  for (int k = 2; k <= 8; ++k) {
    for (int height = 1; complete_kary(k, height).graph.n <= 20 * effort.max_n; ++height)
      trees.push_back(complete_kary(k, height));
  }
  return try_on_all(
      drawer_subject(drawer("tree-kary"), {}, {"ratio <= (n + 1)/(n - 1)", "area <= 2*n^2*(log2(n) + 1)"}),
      trees);
}

Evidence check_examples(const Effort&) {
  const auto example = [](int k, const char* claim) {
    return try_on_all(drawer_subject(drawer("tree-kary"), {}, {claim}), {complete_kary(k, 3)});
  };
  return both(example(6, "1.00157765 < ratio < 1.00157775"), example(30, "1.00002975 < ratio < 1.00002985"));
}

}  // namespace

std::vector<Theorem> tree_theorems() {
  return {
      {"coban-theorem-1", "Çoban 2022, Theorem 1",
       "A complete k-ary tree has a planar straight-line drawing with ratio 1, but for rounding, in area "
       "O(n² log n).",
       Status::holds,
       "Checked on `tree-kary` as `ratio <= (n + 1)/(n - 1)` and `area <= 2*n^2*(log2(n) + 1)`, for k = 2 to "
       "8.",
       check_complete_trees},
      {"coban-tree-examples", "Çoban 2022, chapter 4",
       "The complete 6-ary and 30-ary trees of height 3 get the ratios 1.0015777 and 1.0000298.",
       Status::holds, "To the last digit given.", check_examples},
      {"coban-theorem-2", "Çoban 2022, Theorem 2", "Every tree has such a drawing, in exponential area.",
       Status::holds,
       "Checked on `tree-kary`. Its radius is at least 2^h, or 1 on a path, where no edge needs rounding.",
       drawer_check("tree-kary", "tree",
                    {"ratio <= (2^(tree_height + 1) + 1)/(2^(tree_height + 1) - 1)",
                     "columns <= 2*max_degree^tree_height"})},
      {"coban-trees-polynomial", "Çoban 2022, chapter 7",
       "Open problem: every tree has a drawing with a ratio near 1 in polynomial area.", Status::holds,
       "`tree-ratio` gives ratio 1 + 1/n in area O(n² h); [trees.md](proofs/trees.md) has the proof.",
       drawer_check("tree-ratio", "forest")},
  };
}

}  // namespace certidraw
