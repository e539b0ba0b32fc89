// Çoban 2022, Lemmas 12 to 14: how many vertices are active while a maximal outerplanar graph is drawn.
//
// The triangles are visited depth first from the centre of the dual tree, one in each *step*. A vertex is
// *active* from the first triangle that holds it to the last, and needs a layer of its own for that long. Of
// the ways to read the thesis's Definition 3, this one ends a vertex's activity soonest.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "graph/series_parallel/two_tree.hpp"
#include "ledger/topics.hpp"

namespace certidraw {
namespace {

/// Which subtree a walk takes first.
enum class First : std::uint8_t { lowest, smallest };

struct Activity {
  int most_at_once = 0;
  int most_steps = 0;  ///< for one vertex
  int tree_height = 0;
};

Activity walk_triangles(const Graph& graph, First first) {
  const TwoTree tree = centred(accept(augment_to_two_tree(graph)));
  const std::vector<int> parent = triangle_parents(tree);
  std::vector<int> height(parent.size());
  std::vector<int> size(parent.size(), 1);
  std::vector<std::vector<int>> children(parent.size());
  for (int t = tree.triangles() - 1; t > 0; --t) {
    height[parent[t]] = std::max(height[parent[t]], height[t] + 1);
    size[parent[t]] += size[t];
    children[parent[t]].push_back(t);
  }

  const std::vector<int>& cost = first == First::lowest ? height : size;
  std::vector<int> first_step(graph.n, kNone);
  std::vector<int> last_step(graph.n);
  int step = 0;
  for (std::vector<int> waiting = {0}; !waiting.empty(); ++step) {
    const int t = waiting.back();
    waiting.pop_back();
    const Edge base = tree.edges[tree.base[t]];
    for (const Vertex v : {base.u, base.v, tree.apex(t)}) {
      if (first_step[v] == kNone) first_step[v] = step;
      last_step[v] = step;
    }
    std::stable_sort(children[t].begin(), children[t].end(), [&](int a, int b) { return cost[a] > cost[b]; });
    waiting.insert(waiting.end(), children[t].begin(), children[t].end());
  }

  Activity activity{.tree_height = height[0]};
  std::vector<int> active(step + 1);  // at first, the change at each step
  for (Vertex v = 0; v < graph.n; ++v) {
    ++active[first_step[v]];
    --active[last_step[v] + 1];
    activity.most_steps = std::max(activity.most_steps, last_step[v] - first_step[v] + 1);
  }
  std::partial_sum(active.begin(), active.end(), active.begin());
  activity.most_at_once = *std::max_element(active.begin(), active.end());
  return activity;
}

/// `bound` is given ⌈log2(n)⌉, which it calls L.
Assertion few_are_active(First first, const std::string& formula, int (*bound)(int)) {
  const char* rule = first == First::lowest ? "lowest" : "smallest";
  return that(fmt::format("with the {} subtree first, at most {} vertices are active, for L = ⌈log2(n)⌉",
                          rule, formula),
              [=](const Document& input) -> Fault {
                if (input.graph.n < 3) return std::nullopt;
                const int most = bound(static_cast<int>(std::bit_width(input.graph.n - 1U)));
                const int active = walk_triangles(input.graph, first).most_at_once;
                if (active <= most) return std::nullopt;
                return fmt::format("{} vertices are active at once, and {} is {}", active, formula, most);
              });
}

Assertion logarithmically_few_are_active(First first) {
  // At most L subtrees wait, each on two vertices, beside the triangle in hand.
  return few_are_active(first, "2·L + 3", [](int bits) { return 2 * bits + 3; });
}

Fault long_activity(const Document& input) {
  const Activity activity = walk_triangles(input.graph, First::lowest);
  if (activity.most_steps <= 2 * activity.tree_height + 1) return std::nullopt;
  return fmt::format("a vertex is active for {} steps, and h is {}", activity.most_steps,
                     activity.tree_height);
}

/// The refutation needs a graph too large to print, so a small one of its family is the counterexample shown.
Check refute_lemma_14(const Specimens& large, const Specimens& shown) {
  const Check refuted =
      refutation(few_are_active(First::lowest, "L²", [](int bits) { return bits * bits; }), large);
  return {refuted.what, [=](const Effort& effort) {
            Evidence evidence = refuted(effort);
            evidence.counterexample = shown.make().front();
            evidence.found += fmt::format(" (the counterexample shown is the family's member with n = {})",
                                          evidence.counterexample->graph.n);
            return evidence;
          }};
}

}  // namespace

std::vector<Theorem> traversal_theorems() {
  const Assertion lowest_first = logarithmically_few_are_active(First::lowest);
  const Assertion smallest_first = logarithmically_few_are_active(First::smallest);
  const Assertion briefly_active = that("no vertex is active for more than 2h + 1 steps", long_activity);
  const Specimens spine = shaped("maximal-outerplanar", "lemma-14", {10000});
  const Specimens long_spine = shaped("maximal-outerplanar", "lemma-14", {100000});
  return {
      {.id = "coban-lemma-12",
       .source = "Çoban 2022, Lemma 12",
       .statement = "In a depth-first walk of a dual tree of height h, a vertex is active for O(h) steps.",
       .status = Status::refuted,
       .note = "It lies in O(h) triangles, but the walk leaves them for whole subtrees: in a complete graph, "
               "for a third of all steps.",
       .check = refutation(briefly_active, shaped("complete-outerplanar", "complete", {192})),
       .controls = {refutation(briefly_active, shaped("maximal-outerplanar", "strip", {192}))}},
      {.id = "coban-lemma-13",
       .source = "Çoban 2022, Lemma 13",
       .statement = "In a complete outerplanar graph, O(log n) vertices are active at once.",
       .check = on_each(lowest_first, shaped("complete-outerplanar", "complete", {6, 48, 1025, 12288})),
       .controls = {on_each(lowest_first, spine)}},
      {.id = "coban-lemma-14",
       .source = "Çoban 2022, Lemma 14",
       .statement = "In any maximal outerplanar graph, O(log² n) vertices are active at once if the walk "
                    "takes the lowest subtree first.",
       .status = Status::refuted,
       .note = "Hang on each triangle of a spine a strip that is higher than all beyond it. The walk leaves "
               "every strip waiting, so about √n vertices are active. Taking the smallest subtree first "
               "repairs it.",
       .check = each_of({refute_lemma_14(long_spine, shaped("maximal-outerplanar", "lemma-14", {100})),
                         on_class_and(smallest_first, "maximal-outerplanar", spine)}),
       .controls = {refutation(smallest_first, spine)}},
  };
}

}  // namespace certidraw
