#include <doctest/doctest.h>

#include <fstream>

#include "draw/pipeline/pipeline.hpp"
#include "draw/segments/lattice.hpp"
#include "generate/families.hpp"
#include "generate/sample.hpp"
#include "generate/subcubic_blocks.hpp"
#include "graph/recognise.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/ledger.hpp"
#include "optimality/segments/corner_search.hpp"

namespace certidraw::segments_test {
namespace {

Attempt drawn(std::string_view name, const Graph& graph, const std::vector<std::string>& claims = {}) {
  Attempt attempt = draw_and_verify(drawer(name), {graph}, {}, claims);
  if (const CheckedClaim* culprit = attempt.report.culprit())
    FAIL(to_sparse6(graph), ": ", show(*culprit, attempt.document));
  return attempt;
}

TEST_CASE("the drawer and the exhaustive search agree with the table") {
  std::ifstream table("corpora/segments.tsv");
  std::string code;
  std::getline(table, code);
  std::string biconnected;
  int lines = 0;
  Random random(1);
  for (int n = 0, segments = 0; table >> code >> n >> biconnected >> segments; ++lines) {
    CAPTURE(code);
    Document input{from_graph6(code)};
    const int corners =
        search_corners(input.graph, n + 1, std::chrono::steady_clock::time_point::max()).corners;
    CHECK(evaluate(input, "odd/2")->exact == Number(segments - corners));
    for (int i = 0; i < 4; ++i) {
      drawn("sp-segments", input.graph, {"segments == " + std::to_string(segments)});
      shuffle(input, random);
    }
  }
  CHECK(lines == 467);
}

TEST_CASE("there are 7,404 blocks up to 15 vertices, and the printed search for a root fails on just one") {
  const std::vector<Graph> blocks = all_subcubic_blocks(15);
  CHECK(blocks.size() == 7404);
  std::vector<int> missed;
  for (const Graph& block : blocks) {
    if (block.m() == block.n) continue;
    const printed::SpqCounts counts = printed::spq_counts(block);
    drawn("sp-segments", block, {"segments == " + std::to_string(counts.by_theorem())});
    if (counts.by_search() != counts.by_theorem()) missed.push_back(block.n);
  }
  CHECK(missed == std::vector{15});
}

TEST_CASE("the verifier says when it needs Theorem 3.2.2") {
  const Document document =
      drawn("sp-segments", from_graph6("N??CA?_ccoI_POIGD_?"), {"segments == 9"}).document;
  CHECK(verify(document, {"min-segments"}).claims[0].outcome.verdict == Verdict::holds);
  Random random(1);
  int by_theorem = 0;
  for (int i = 0; i < 20; ++i) {
    const Document block = drawn("sp-segments", subcubic_block(random, 40, 0)).document;
    by_theorem +=
        verify(block, {"min-segments"}).claims[0].outcome.reason == "Samee 2008, Theorem 3.2.2" ? 1 : 0;
  }
  CHECK(by_theorem > 0);
}

TEST_CASE("both drawers keep their claims") {
  for (const char* name : {"tree-segments", "sp-segments"}) {
    const Evidence evidence = drawer_check(
        name, std::string(drawer(name).classes[0]))({.cases = 1000, .max_n = 200, .exhaustive = 9});
    CHECK_MESSAGE(evidence.as_recorded, evidence.found);
  }
}

TEST_CASE("deep graphs keep short coordinates") {
  Random random(1);
  drawn("sp-segments", subcubic_block(random, 10'000, 100), {"columns <= 6*n"});
  drawn("sp-segments", subcubic_tree_of_blocks(random, 10'000, 8, 100), {"columns <= 2^40"});
  drawn("tree-segments", complete_tree(10'000, 2), {"columns <= n"});
  drawn("tree-segments", complete_tree(10'000, 7), {"columns <= n^2"});
}

TEST_CASE("at n = 30 no part shrinks to a dot") {
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    // Neighbours on the lattice are 2 apart.
    drawn("sp-segments", sample(family("subcubic-series-parallel"), random, 30).document.graph,
          {"max(rows, columns) <= 150"});
  }
}

TEST_CASE("lattice motions compose, and carry hexagons with their spots") {
  using namespace lattice;
  const auto same = [](const Spot& p, const Spot& q) { return p.a == q.a && p.b == q.b; };
  const Spot spot{5, -2};
  for (int i = 0; i < 144; ++i) {
    const Motion first{{1, 3}, i % 6, i / 6 % 2 == 1};
    const Motion second{{-4, 7}, i / 12 % 6 - 3, i >= 72};
    CHECK(same(second(first)(spot), second(first(spot))));
    const Motion turn{{}, first.turn, first.mirror};
    Hexagon before;
    Hexagon after;
    before.include(spot);
    after.include(turn(spot));
    CHECK(turn(before).reach == after.reach);
  }
}

TEST_CASE("a vertex of degree 4, a K4 or a cycle is named") {
  CHECK_THROWS_WITH_AS(drawn("sp-segments", complete_tree(5, 4)), "outside the class: degree", OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("sp-segments", clique(4)), "outside the class: K4", OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("tree-segments", clique(3)), "outside the class: cycle", OutsideClass);
}

}  // namespace
}  // namespace certidraw::segments_test
