#include <fmt/core.h>

#include <algorithm>

#include "draw/rows/row_search.hpp"
#include "generate/extremal.hpp"
#include "graph/outerplanar/pathwidth.hpp"
#include "graph/outerplanar/umbrellas.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/ledger.hpp"
#include "optimality/parameters/dual_tree.hpp"

namespace certidraw {
namespace {

/// The parameters of a maximal outerplanar graph from one of its outer edges.
struct Rooted {
  Edge root;
  int ud;
  int rpw;
};

std::vector<Rooted> from_every_root(const Graph& graph) {
  const Triangulation faces = accept(recognise_maximal_outerplanar(graph));
  const std::vector<int> depths = rooted_umbrella_depths(faces);
  const std::vector<int> widths = rooted_pathwidths(faces);
  std::vector<Rooted> all;
  for (Side s = 0; s < faces.sides(); ++s) {
    if (faces.twin[s] == kNone)
      all.push_back({Edge{faces.from(s), faces.to(s)}.sorted(), depths[s], widths[s]});
  }
  return all;
}

/// `holds` is given the free depth, as the verifier computes it, and the number of faces.
std::function<Evidence(const Effort&)> at_every_root(bool (*holds)(Rooted, std::int64_t ud, int faces)) {
  return [holds](const Effort& effort) {
    const auto fault = [holds](const Document& input) -> std::optional<std::string> {
      const std::int64_t ud = umbrella_depth(input).value();
      for (const Rooted at : from_every_root(input.graph)) {
        if (holds(at, ud, input.graph.n - 2)) continue;
        return fmt::format("ud = {}, and from the edge {}–{} the depth is {} and rpw = {}", ud, at.root.u,
                           at.root.v, at.ud, at.rpw);
      }
      return std::nullopt;
    };
    return try_on_class(statement_subject(fault), "maximal-outerplanar", effort);
  };
}

/// min-height and the verifier both build on the theorem, so this asks the SAT search alone.
Evidence check_no_drawing_on_ud_rows(const Effort& effort) {
  const auto fault = [](const Document& input) -> std::optional<std::string> {
    const int ud = static_cast<int>(umbrella_depth(input).value());
    if (ud == 0 ||
        RowSearch(input.graph, ud).run(-1, RowSearch::Deadline::max()) == RowSearch::Answer::impossible)
      return std::nullopt;
    return fmt::format("there is a drawing on ud = {} rows", ud);
  };
  Effort less = effort;
  less.cases = effort.cases / 4 + 1;
  less.max_n = std::clamp(effort.max_n / 2, 3, 100);
  return try_on_class(statement_subject(fault), "maximal-outerplanar", less);
}

Evidence refute_rooted_bound(const Effort&) {
  const Document example{from_graph6("FoVxG")};
  int deepest = 0;
  for (const Rooted at : from_every_root(example.graph)) deepest = std::max(deepest, at.ud);
  return refute(drawer_subject(drawer("min-height"), {}, {fmt::format("rows >= {} + 1", deepest)}), example);
}

/// What a family's parameters grow by with each level; 0 where the lemma does not say.
struct PerLevel {
  int ud;
  int pw;
  int rpw;
};

std::function<Evidence(const Effort&)> family_check(Graph (*build)(int levels), PerLevel step) {
  return [build, step](const Effort& effort) {
    for (int levels = 1;; ++levels) {
      const Document member{build(levels)};
      const std::vector<Rooted> roots = from_every_root(member.graph);
      const Rooted at = *std::find_if(roots.begin(), roots.end(), [](Rooted r) {
        return r.root == Edge{0, 1};
      });
      const std::int64_t pw = dual_pathwidth(member).value();
      const std::string found = fmt::format("H = {} (n = {}): ud = {}, pw = {}, rpw = {}", levels,
                                            member.graph.n, at.ud, pw, at.rpw);
      const auto is_off = [&](std::int64_t value, int each) {
        return each != 0 && value != std::int64_t{each} * levels;
      };
      if (is_off(at.ud, step.ud) || is_off(pw, step.pw) || is_off(at.rpw, step.rpw))
        return Evidence{false, found, member};
      if (member.graph.n > 20 * effort.max_n) return Evidence{true, "every H up to " + found};
    }
  };
}

std::function<Evidence(const Effort&)> umbrella_check(std::string claim) {
  return drawer_check("outer-umbrella", "maximal-outerplanar", {std::move(claim)});
}

}  // namespace

std::vector<Theorem> height_theorems() {
  return {
      {"demontigny-theorem-2.3", "Demontigny 2016, Theorem 2.3",
       "A flat visibility drawing can be made a straight-line drawing on the same rows.", Status::holds,
       "Checked on `outer-umbrella --style straight`.",
       drawer_check("outer-umbrella", "outerplanar", {}, {.style = Style::straight})},
      {"demontigny-lemma-3.7", "Demontigny 2016, Lemma 3.7",
       "From any root edge, the umbrella depth is the free depth ud or ud + 1.", Status::holds, "",
       at_every_root([](Rooted at, std::int64_t ud, int) { return ud <= at.ud && at.ud <= ud + 1; })},
      {"demontigny-theorem-4.4", "Demontigny 2016, Theorem 4.4",
       "A maximal outerplanar graph has a flat visibility drawing on at most 2·ud + 1 rows.", Status::holds,
       "Checked on `outer-umbrella`, with the free depth.", umbrella_check("rows <= 2*ud + 1")},
      {"demontigny-theorem-5.5", "Demontigny 2016, Theorem 5.5",
       "Every flat visibility drawing of it has at least ud + 1 rows, for the free depth ud.", Status::holds,
       "A SAT search that knows nothing of umbrellas finds no drawing on ud rows.",
       check_no_drawing_on_ud_rows},
      {"demontigny-rooted-lower-bound", "Demontigny 2016, chapter 5",
       "The same with the depth from a given root edge, which the text also writes as ud.", Status::refuted,
       "graph6 `FoVxG` has a root edge of depth 2 and a drawing on 2 rows.", refute_rooted_bound},
      {"demontigny-lemma-7.5", "Demontigny 2016, Lemma 7.5",
       "rpw/2 ≤ ud ≤ rpw, both taken from any one root edge.", Status::holds, "",
       at_every_root([](Rooted at, std::int64_t, int) { return at.rpw <= 2 * at.ud && at.ud <= at.rpw; })},
      {"demontigny-corollary-7.6", "Demontigny 2016, Corollary 7.6", "pw/2 ≤ ud ≤ 2·pw + 1.", Status::holds,
       "", umbrella_check("pw/2 <= ud <= 2*pw + 1")},
      {"demontigny-corollary-7.7", "Demontigny 2016, Corollary 7.7",
       "The drawing has at most 2·rpw + 1 rows.", Status::holds, "With rpw least over all roots.",
       umbrella_check("rows <= 2*rpw + 1")},
      {"demontigny-corollary-7.8", "Demontigny 2016, Corollary 7.8", "The drawing has at most 4·pw + 3 rows.",
       Status::holds, "", umbrella_check("rows <= 4*pw + 3")},
      {"demontigny-lemma-7.9", "Demontigny 2016, Lemma 7.9",
       "A rooted tree with k nodes has rpw ≤ log2(k + 1).", Status::holds,
       "Checked on dual trees, from every root edge.",
       at_every_root([](Rooted at, std::int64_t, int faces) { return (1 << at.rpw) <= faces + 1; })},
      {"demontigny-corollary-7.10", "Demontigny 2016, Corollary 7.10",
       "The drawing has at most 2·log2(n + 1) + 1 rows.", Status::holds,
       "Checked with n − 2, the size of the dual tree, for n.", umbrella_check("rows <= 2*log2(n - 1) + 1")},
      {"demontigny-lemma-7.11", "Demontigny 2016, Lemma 7.11",
       "For every H, some graph has a root edge from which ud = rpw = H.", Status::holds,
       "`generate maximal-outerplanar --shape lemma-7.11` gives the family.",
       family_check(umbrellas_like_paths, {1, 0, 1})},
      {"demontigny-lemma-7.12", "Demontigny 2016, Lemma 7.12",
       "For every H, some graph has pw = H and a root edge from which ud = 2H.", Status::holds,
       "The construction's vertex w is its x. The shape is `lemma-7.12`.",
       family_check(umbrellas_twice_pathwidth, {2, 1, 0})},
      {"demontigny-lemma-7.13", "Demontigny 2016, Lemma 7.13",
       "For every H, some graph has a root edge from which ud = H and pw = rpw = 2H.", Status::holds,
       "The shape is `lemma-7.13`.", family_check(umbrellas_half_pathwidth, {1, 2, 2})},
  };
}

}  // namespace certidraw
