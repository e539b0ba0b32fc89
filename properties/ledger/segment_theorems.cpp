#include <fmt/core.h>

#include <algorithm>

#include "claims/components.hpp"
#include "generate/subcubic_blocks.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/ledger.hpp"
#include "optimality/segments/corner_search.hpp"

namespace certidraw {
namespace {

/// The fewest segments, by the exhaustive search alone: no counting bound and no theorem on SPQ trees.
int segments_by_search(const Graph& graph) {
  std::vector<bool> odd(graph.n);
  for (const auto [u, v] : graph.edges) odd[u].flip(), odd[v].flip();
  int segments = static_cast<int>(std::count(odd.begin(), odd.end(), true) / 2);
  for (const Component& part : components(graph))
    segments +=
        search_corners(part.graph, part.graph.n + 1, std::chrono::steady_clock::time_point::max()).corners;
  return segments;
}

/// sp-segments keeps its claims, and takes as many segments as the search.
TestSubject draws_what_the_search_finds() {
  return {[]() -> Tester {
    return [](const Document& input) {
      const std::string claim = fmt::format("segments == {}", segments_by_search(input.graph));
      return drawer_subject(drawer("sp-segments"), {}, {claim}).make_tester()(input);
    };
  }};
}

/// The search is exponential, and blocks are few: so many more are listed, and no large ones are tried.
Evidence try_on_blocks(const TestSubject& subject, const Effort& effort) {
  const int most = std::max(effort.exhaustive, 10);
  std::vector<Document> blocks;
  for (Graph& block : all_subcubic_blocks(most)) blocks.push_back({std::move(block)});
  Evidence evidence = try_on_all(subject, blocks);
  if (evidence.as_recorded) evidence.found = "biconnected: all " + evidence.found;
  return evidence;
}

Evidence check_segment_formula(const Effort& effort) {
  const auto fault = [](const Document& input) -> std::optional<std::string> {
    const int formula = input.graph.m() == input.graph.n ? 3 : printed::spq_counts(input.graph).by_theorem();
    const int least = segments_by_search(input.graph);
    if (formula == least) return std::nullopt;
    return fmt::format("the formula gives {} segments, and the search {}", formula, least);
  };
  return try_on_blocks(statement_subject(fault), effort);
}

Evidence refute_root_search(const Effort&) {
  const Document example{from_graph6("N??CA?_ccoI_POIGD_?")};
  const std::string claim = fmt::format("segments >= {}", printed::spq_counts(example.graph).by_search());
  return refute(drawer_subject(drawer("sp-segments"), {}, {claim}), example);
}

Evidence check_trees_of_blocks(const Effort& effort) {
  Effort small = effort;
  small.max_n = std::min(effort.max_n, 14);
  return both(try_on_class(draws_what_the_search_finds(), "subcubic-series-parallel", small),
              drawer_check("sp-segments", "subcubic-series-parallel")(effort));
}

}  // namespace

std::vector<Theorem> segment_theorems() {
  return {
      {"samee-trees", "Samee 2008, section 2.6.1",
       "A tree needs odd/2 segments, and has a planar straight-line drawing with no more.", Status::holds,
       "Checked on `tree-segments`, which also keeps to a polynomial grid.",
       drawer_check("tree-segments", "forest")},
      {"samee-theorem-3.2.2", "Samee 2008, Theorem 3.2.2",
       "A biconnected series-parallel graph of greatest degree 3 needs P + N + 1 segments, and one more "
       "unless some "
       "S-node has two child P-nodes.",
       Status::holds,
       "The formula equals the exhaustive search; a cycle needs 3. The proof of case (a) ends on + 1 and "
       "means + 2.",
       check_segment_formula},
      {"samee-root-search", "Samee 2008, proof of Theorem 3.3.1",
       "If an S-node has two child P-nodes, then some such S-node has a primitive one, which serves as the "
       "root.",
       Status::refuted,
       "On graph6 ``N??CA?_ccoI_POIGD_?`` the search finds no root and leads to 10 segments; 9 suffice.",
       refute_root_search},
      {"samee-theorem-3.3.1", "Samee 2008, Theorem 3.3.1",
       "Such a graph can be drawn with the fewest segments in linear time.", Status::corrected,
       "`sp-segments` roots the tree at the S-node itself. Its count equals the exhaustive search.",
       [](const Effort& effort) { return try_on_blocks(draws_what_the_search_finds(), effort); }},
      {"samee-blocks", "Samee 2008, section 3.4", "The method extends to graphs that are not biconnected.",
       Status::corrected,
       "The section covers only chains of blocks. `sp-segments` reaches the minimum on every tree of blocks; "
       "small "
       "graphs are set against the exhaustive search.",
       check_trees_of_blocks},
  };
}

}  // namespace certidraw
