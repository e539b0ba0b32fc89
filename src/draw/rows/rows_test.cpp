#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <numeric>
#include <set>

#include "draw/pipeline/pipeline.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/rows/row_search.hpp"
#include "generate/enumerate.hpp"
#include "generate/extremal.hpp"
#include "generate/families.hpp"
#include "generate/sample.hpp"
#include "graph/planarity.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/ledger.hpp"

namespace certidraw::height_test {
namespace {

Attempt drawn(std::string_view name, const Graph& graph, const DrawOptions& options = {}) {
  Attempt attempt = draw_and_verify(drawer(name), {graph}, options);
  if (const CheckedClaim* culprit = attempt.report.culprit())
    FAIL(to_sparse6(graph), ": ", show(*culprit, attempt.document));
  return attempt;
}

int rows_of(const Attempt& attempt) {
  return static_cast<int>(evaluate(attempt.document, "rows")->approximate);
}

bool claims_least(const Attempt& attempt) {
  return std::count(attempt.document.claims.begin(), attempt.document.claims.end(), "min-rows") == 1;
}

Graph uniform(int n, std::uint64_t seed) {
  Random random(seed);
  return family("maximal-outerplanar").shape("uniform").make(random, n).graph;
}

template <typename Visit>
void for_each_outerplanar(Visit visit) {
  Random random(2);
  for (int i = 0; i < 200; ++i)
    visit(sample(family("outerplanar"), random, random.between(1, 70)).document.graph);
}

TEST_CASE("outer-umbrella keeps its claims in every style") {
  for (const Style style : {Style::box, Style::polyline, Style::straight}) {
    for (const auto& [name, all_up_to] : {std::pair("outerplanar", 7), {"maximal-outerplanar", 11}}) {
      const Evidence evidence = drawer_check("outer-umbrella", name, {},
                                             {style})({.cases = 100, .max_n = 150, .exhaustive = all_up_to});
      CHECK_MESSAGE(evidence.as_recorded, evidence.found);
    }
  }
}

TEST_CASE("paths take one row; cycles, stars, fans and strips two") {
  Random random(1);
  const auto rows = [&](std::string_view name, std::string_view shape) {
    Document document{family(name).shape(shape).make(random, 40).graph};
    shuffle(document, random);
    return rows_of(drawn("outer-umbrella", document.graph));
  };
  for (int i = 0; i < 10; ++i) {
    CHECK(rows("tree", "path") == 1);
    CHECK(rows("tree", "star") == 2);
    CHECK(rows("tree", "caterpillar") <= 2);
    CHECK(rows("outerplanar", "cycle") == 2);
    CHECK(rows("maximal-outerplanar", "fan") == 2);
    CHECK(rows("maximal-outerplanar", "strip") == 2);
  }
}

TEST_CASE("every row holds a vertex, and every column a vertex's end or an edge") {
  for_each_outerplanar([](const Graph& graph) {
    const Attempt attempt = drawn("outer-umbrella", graph);
    const Drawing& drawing = *attempt.document.drawing;
    std::set<Number> columns;
    for (Vertex v = 0; v < graph.n; ++v) columns.insert({drawing.point(v).x, drawing.right(v)});
    for (EdgeId e = 0; e < drawing.routed_count(); ++e) columns.insert(drawing.path(e)[0].x);
    REQUIRE(evaluate(attempt.document, "columns")->exact == Number(columns.size()));
    REQUIRE(evaluate(attempt.document, "rows - layers")->exact == Number(0));
  });
}

/// Each row's vertices, and the edges that pass it, from left to right.
std::map<Number, std::vector<int>> row_orders(const Graph& graph, const Drawing& drawing) {
  std::set<std::tuple<Number, Number, int>> items;
  for (Vertex v = 0; v < graph.n; ++v) items.emplace(drawing.point(v).y, drawing.point(v).x, v);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Polyline line(graph, drawing, e);
    const auto& [a, b] = std::tie(line.front(), line.back());
    for (Number y = std::min(a.y, b.y) + 1; y < std::max(a.y, b.y); y += 1)
      items.emplace(y, a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), graph.n + e);
  }
  std::map<Number, std::vector<int>> orders;
  for (const auto& [y, x, item] : items) orders[y].push_back(item);
  return orders;
}

TEST_CASE("the straight-line style keeps the rows and their order") {
  for_each_outerplanar([](const Graph& graph) {
    REQUIRE(row_orders(graph, *drawn("outer-umbrella", graph, {Style::straight}).document.drawing) ==
            row_orders(graph, *drawn("outer-umbrella", graph).document.drawing));
  });
}

TEST_CASE("outer-umbrella tells the lower bound beside the height") {
  CHECK(drawn("outer-umbrella", from_graph6("FoVxG")).notes.at(0) ==
        "rows: 2; no planar drawing has fewer than 2 (ud + 1)");
}

TEST_CASE("min-height agrees with the table, and claims min-rows") {
  std::ifstream table("corpora/heights.tsv");
  std::string code;
  std::getline(table, code);
  int lines = 0;
  for (int n = 0, ud = 0, worst = 0, rows = 0; table >> code >> n >> ud >> worst >> rows; ++lines) {
    CAPTURE(code);
    const Attempt attempt = drawn("min-height", from_graph6(code));
    CHECK(rows_of(attempt) == rows);
    CHECK(claims_least(attempt));
  }
  CHECK(lines == 21);
}

TEST_CASE("min-height settles every small planar graph, in every style") {
  for (const Style style : {Style::box, Style::polyline, Style::straight}) {
    const Evidence evidence = drawer_check("min-height", "planar", {"min-rows"},
                                           {style})({.cases = 40, .max_n = 11, .exhaustive = 6});
    CHECK_MESSAGE(evidence.as_recorded, evidence.found);
  }
  CHECK(rows_of(drawn("min-height", clique(4))) == 3);
  CHECK(rows_of(drawn("min-height", from_graph6("E}lw"))) == 4);  // the octahedron: one triangle in another
}

TEST_CASE("the search can draw on as many rows as outer-umbrella, and not below its lower bound") {
  Random random(3);
  for (int i = 0; i < 60; ++i) {
    const Graph graph = sample(family("outerplanar"), random, random.between(3, 20)).document.graph;
    CAPTURE(to_graph6(graph));
    const Order order = accept(recognise_outerplanar(graph));
    const auto answer = [&](int rows) { return RowSearch(graph, rows).run(-1, RowSearch::Deadline::max()); };
    CHECK(answer(sketch_outerplanar(graph, order).rows()) == RowSearch::Answer::drawn);
    if (const int least = least_rows_of_outerplanar(graph, order).rows; least > 1)
      CHECK(answer(least - 1) == RowSearch::Answer::impossible);
  }
}

TEST_CASE("without time, min-height gives a drawing and the interval, and does not claim min-rows") {
  const Attempt attempt = drawn("min-height", stacked_three_tree(3), {.time_limit = 0});
  CHECK_FALSE(claims_least(attempt));
  CHECK(attempt.notes.at(0).starts_with("the time is up, so min-rows is not claimed"));
  CHECK(attempt.notes.at(0).ends_with(" and " + std::to_string(rows_of(attempt))));
}

TEST_CASE("a tall core speeds the proof up, and a false one proves nothing") {
  int cores = 0;
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    Document document = drawn("min-height", uniform(36, seed)).document;
    cores += static_cast<int>(document.certificates.count("tall-core"));
    document.drawing->move_points([](Point& point) { point.y += point.y > 0 ? 1 : 0; });

    document.certificates.insert({"tall-core", {{0, 1, 2, 3}}});
    const Report report = verify(document, {"min-rows"});
    REQUIRE(report.verdict() == Verdict::fails);
    CHECK(report.culprit()->outcome.witness->kind == "fewer-rows");
  }
  CHECK(cores > 0);
}

TEST_CASE("a graph outside the class is refused with its obstruction") {
  CHECK_THROWS_WITH_AS(drawn("outer-umbrella", clique(4)), "outside the class: K4", OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("outer-umbrella", stacked_two_tree(3, 1)), "outside the class: K2,3",
                       OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("min-height", clique(5)), "outside the class: K5", OutsideClass);
}

}  // namespace
}  // namespace certidraw::height_test
