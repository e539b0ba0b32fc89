// Demontigny 2016, chapter 7: the umbrella depth beside the pathwidth and rooted pathwidth of the dual tree.
#include <fmt/core.h>

#include <algorithm>

#include "generate/extremal.hpp"
#include "ledger/root_edges.hpp"
#include "ledger/topics.hpp"
#include "optimality/parameters/dual_tree.hpp"

namespace certidraw {
namespace {

/// What a family's parameters grow by with each level; 0 where the lemma does not say.
struct PerLevel {
  int depth = 0;
  int pw = 0;
  int rpw = 0;
};

Evidence try_levels(Graph (*build)(int levels), PerLevel step, int enough_vertices) {
  for (int levels = 1;; ++levels) {
    const Document member{build(levels)};
    const std::vector<FromRoot> roots = from_every_root(member);
    const FromRoot at = *std::find_if(roots.begin(), roots.end(), [](const FromRoot& from) {
      return from.root == Edge{0, 1};
    });
    const std::int64_t pw = dual_pathwidth(member).value();
    const std::string found = fmt::format("H = {} (n = {}): ud = {}, pw = {}, rpw = {}", levels,
                                          member.graph.n, at.depth, pw, at.rpw);
    const auto is_off = [&](std::int64_t value, int each) {
      return each != 0 && value != std::int64_t{each} * levels;
    };
    if (is_off(at.depth, step.depth) || is_off(pw, step.pw) || is_off(at.rpw, step.rpw))
      return {.found = found, .counterexample = member};
    if (member.graph.n > enough_vertices) return {.as_recorded = true, .found = "every H up to " + found};
  }
}

Check grows_by(const char* shape_name, Graph (*build)(int levels), PerLevel step) {
  constexpr int kTimesLarger = 20;  // than the random graphs: the members are few
  return {fmt::format("the shape `{}` has those values, level by level", shape_name),
          [=](const Effort& effort) { return try_levels(build, step, kTimesLarger * effort.max_n); }};
}

}  // namespace

std::vector<Theorem> pathwidth_theorems() {
  const Specimens like_paths = shaped("maximal-outerplanar", "lemma-7.11", {767});
  const Specimens deep = shaped("maximal-outerplanar", "lemma-7.12", {767});
  const Specimens wide = shaped("maximal-outerplanar", "lemma-7.13", {1003});
  const auto umbrella_keeps = [](const std::string& claim, const Specimens& large) {
    return on_class_and(keeps("outer-umbrella", {claim}), "maximal-outerplanar", large);
  };
  return {
      {.id = "demontigny-theorem-1.6",
       .source = "Demontigny 2016, Theorem 1.6",
       .statement =
           "A 2-connected outerplanar graph has a flat visibility drawing on 4·pw − 3 rows (Biedl 2012).",
       .status = Status::corrected,
       .note = "Chapter 7 reads pw as the pathwidth of the dual tree, as our `pw` is, and then a strip "
               "refutes it. It must be the pathwidth of the graph, which is greater by at least 1 "
               "(Bodlaender and Fomin 2002). Only maximal graphs are checked.",
       .check = each_of({refutation(keeps("min-height", {"rows <= 4*pw - 3"}),
                                    shaped("maximal-outerplanar", "strip", {6})),
                         umbrella_keeps("rows <= max(2, 4*(pw + 1) - 3)", deep)}),
       .controls = {held_to(kQuadraticDrawer, "rows <= max(2, 4*(pw + 1) - 3)", deep),
                    held_to("outer-umbrella", "rows <= pw + 3", deep)}},
      {.id = "demontigny-lemma-7.3",
       .source = "Demontigny 2016, Lemma 7.3",
       .statement = "A rooted tree has pw ≤ rpw ≤ 2·pw + 1.",
       .note = "On dual trees, from the best root.",
       .check = on_class_and(meets({"pw <= rpw <= 2*pw + 1"}), "maximal-outerplanar", deep),
       .controls = {on_each(meets({"pw < rpw"}), wide), on_each(meets({"rpw <= pw + 1"}), deep)}},
      {.id = "demontigny-theorem-7.4",
       .source = "Demontigny 2016, Theorem 7.4",
       .statement = "A 2-connected outerplanar graph has a flat visibility drawing on 2·rpw rows.",
       .note = "Only maximal graphs are checked.",
       .check = umbrella_keeps("rows <= 2*rpw", like_paths),
       .controls = {held_to("outer-umbrella", "rows <= rpw + 1", like_paths)}},
      {.id = "demontigny-lemma-7.5",
       .source = "Demontigny 2016, Lemma 7.5",
       .statement = "rpw/2 ≤ ud ≤ rpw, both taken from any one root edge.",
       .check = on_class(
           at_every_root("rpw/2 ≤ depth ≤ rpw",
                         [](const FromRoot& at) { return at.rpw <= 2 * at.depth && at.depth <= at.rpw; }),
           "maximal-outerplanar"),
       .controls =
           {on_class(at_every_root("rpw/2 < depth", [](const FromRoot& at) { return at.rpw < 2 * at.depth; }),
                     "maximal-outerplanar"),
            on_class(at_every_root("depth < rpw", [](const FromRoot& at) { return at.depth < at.rpw; }),
                     "maximal-outerplanar")}},
      {.id = "demontigny-corollary-7.6",
       .source = "Demontigny 2016, Corollary 7.6",
       .statement = "pw/2 ≤ ud ≤ 2·pw + 1.",
       .check = each_of({on_class_and(meets({"pw/2 <= ud"}), "maximal-outerplanar", wide),
                         on_class_and(meets({"ud <= 2*pw + 1"}), "maximal-outerplanar", deep)}),
       .controls = {on_each(meets({"pw/2 < ud"}), wide), on_each(meets({"ud <= 2*pw - 2"}), deep)}},
      {.id = "demontigny-corollary-7.7",
       .source = "Demontigny 2016, Corollary 7.7",
       .statement = "The drawing has at most 2·rpw + 1 rows.",
       .note = "With rpw least over all roots.",
       .check = umbrella_keeps("rows <= 2*rpw + 1", like_paths),
       .controls = {held_to(kQuadraticDrawer, "rows <= 2*rpw + 1", like_paths)}},
      {.id = "demontigny-corollary-7.8",
       .source = "Demontigny 2016, Corollary 7.8",
       .statement = "The drawing has at most 4·pw + 3 rows.",
       .check = umbrella_keeps("rows <= 4*pw + 3", deep),
       .controls = {held_to(kQuadraticDrawer, "rows <= 4*pw + 3", deep)}},
      {.id = "demontigny-lemma-7.9",
       .source = "Demontigny 2016, Lemma 7.9",
       .statement = "A rooted tree with k nodes has rpw ≤ log2(k + 1).",
       .note = "On dual trees.",
       .check = on_class(at_every_root("2^rpw ≤ faces + 1",
                                       [](const FromRoot& at) { return (1 << at.rpw) <= at.faces + 1; }),
                         "maximal-outerplanar"),
       .controls = {on_class(
           at_every_root("2^rpw ≤ faces", [](const FromRoot& at) { return (1 << at.rpw) <= at.faces; }),
           "maximal-outerplanar")}},
      {.id = "demontigny-corollary-7.10",
       .source = "Demontigny 2016, Corollary 7.10",
       .statement = "The drawing has at most 2·log2(n + 1) + 1 rows.",
       .note = "With n − 2, the size of the dual tree, for n.",
       .check = umbrella_keeps("rows <= 2*log2(n - 1) + 1", like_paths),
       .controls = {held_to(kQuadraticDrawer, "rows <= 2*log2(n - 1) + 1", like_paths)}},
      {.id = "demontigny-lemma-7.11",
       .source = "Demontigny 2016, Lemma 7.11",
       .statement = "For every H, some graph has a root edge from which ud = rpw = H.",
       .check = grows_by("lemma-7.11", umbrellas_like_paths, {.depth = 1, .rpw = 1}),
       .controls = {grows_by("lemma-7.13", umbrellas_half_pathwidth, {.depth = 1, .rpw = 1})}},
      {.id = "demontigny-lemma-7.12",
       .source = "Demontigny 2016, Lemma 7.12",
       .statement = "For every H, some graph has pw = H and a root edge from which ud = 2H.",
       .note = "The construction's vertex w is its x.",
       .check = grows_by("lemma-7.12", umbrellas_twice_pathwidth, {.depth = 2, .pw = 1}),
       .controls = {grows_by("lemma-7.11", umbrellas_like_paths, {.depth = 2, .pw = 1})}},
      {.id = "demontigny-lemma-7.13",
       .source = "Demontigny 2016, Lemma 7.13",
       .statement = "For every H, some graph has a root edge from which ud = H and pw = rpw = 2H.",
       .check = grows_by("lemma-7.13", umbrellas_half_pathwidth, {.depth = 1, .pw = 2, .rpw = 2}),
       .controls = {grows_by("lemma-7.11", umbrellas_like_paths, {.depth = 1, .pw = 2, .rpw = 2})}},
  };
}

}  // namespace certidraw
