// Cases that decide a verdict, and that random drawings seldom reach.

#include <doctest/doctest.h>

#include "claims/obstruction.hpp"
#include "oracles/embeddings.hpp"
#include "pairs/parallel.hpp"

namespace certidraw {
namespace {

using oracle::Bezier, oracle::count_of, oracle::document_of, oracle::ending;

const Bezier kLooping{{0, 0}, {9, 6}, {-3, 6}, {6, 0}};  // it crosses itself on x = 3, below y = 3

TEST_CASE("two parts of one cubic meet at its double point only if both pass it") {
  // At the larger scale no filter answers.
  for (const Number& scale : {Number(1), power(2, 402)}) {
    const auto crossings = [&](const Bezier& curve, int head, int tail) {
      Document parts = document_of({{oracle::split(curve, Number(head) / 10).first},
                                    {oracle::split(curve, Number(tail) / 10).second}});
      parts.drawing = oracle::sheared(*parts.drawing, scale, 0);
      return count_of(parts, "crossings");
    };
    CHECK(crossings(kLooping, 4, 6) == 1);
    CHECK(crossings(kLooping, 4, 9) == 0);
    CHECK(crossings(kLooping, 1, 6) == 0);
    CHECK(crossings({{0, 0}, {1, 0}, {2, 0}, {3, 3}}, 4, 6) == 0);
  }
}

TEST_CASE("the pairs see edges part along one line, and an edge cross itself") {
  const VerifyOptions pairs{.engine = Engine::pairs};
  const oracle::Chain leftwards{{{0, 5}, {4, 0}}, {{4, 0}, {0, 0}}};
  const oracle::Chain rightwards{{{9, 5}, {4, 0}}, {{4, 0}, {9, 0}}};
  CHECK(ending(document_of({leftwards, rightwards}), {"planar"}, pairs) == "touch");
  for (const Bezier& first : {Bezier{{0, 0}, {8, 8}}, {{0, 0}, {3, 4}, {8, 8}}}) {
    CHECK(ending(document_of({{first, {{8, 8}, {8, 0}}, {{8, 0}, {0, 7}}}}), {"one-planar"}, pairs) ==
          "self-intersection");
  }
}

TEST_CASE("a curve may cross itself within its own node, but not pass its own vertex") {
  Document document = document_of({{kLooping}});
  document.drawing->point(0) = {3, 2};
  for (const int height : {4, 0}) {
    document.drawing->set_shape(0, {Shape::Kind::rectangle, 1, height});
    CHECK(ending(document, {"planar"}) == (height > 0 ? "holds" : "self-intersection"));
  }
  // It is back at (0, 0) when t = 1/2.
  CHECK(ending(document_of({{{{0, 0}, {1, 0}, {0, 1}, {-3, -3}}}}), {"planar"}) == "vertex-on-edge");
}

TEST_CASE("a node without width has its height, and a tip counts at a route that ends on its vertex") {
  Document document = document_of({{{{0, 0}, {9, 0}}}, {{{5, 2}, {5, 9}}}});
  Document tall = document;
  tall.drawing->set_shape(2, {Shape::Kind::rectangle, 0, 4});
  CHECK(ending(tall, {"edges-clear"}) == "edge-through-node");
  document.drawing->set_route(1, {{{5, 2}, {5, 9}}, {}, Point{5, -1}});
  CHECK(ending(document, {"proper_crossings == 2"}) == "holds");
  CHECK(ending(document, {"planar"}) == "self-intersection");
  CHECK(ending(document, {"min-segments"}) == "detached-edge");
}

TEST_CASE("a loop without length is a fault for every engine") {
  const Document loop{.graph = {1, {{0, 0}}}, .drawing = Drawing{{{0, 0}}}};
  for (const Engine engine : {Engine::pairs, Engine::sweep})
    CHECK(ending(loop, {"planar"}, {.engine = engine}) == "zero-length-edge");
}

TEST_CASE(
    "a line that ends at the irrational turn of a straight cubic is in doubt, and one that covers it is "
    "not") {
  const oracle::Chain fold{{{0, 0}, {Number(4) / 3, 0}, {Number(8) / 3, 0}, {0, 0}}, {{0, 0}, {0, -1}}};
  const Number turn = rounded_sqrt(power(10, 200) * 3) / power(10, 100) * 8 / 9;
  CHECK(count_of(document_of({fold, {{{1, 0}, {2, 0}}}}), "edge_overlaps") == 1);
  CHECK(count_of(document_of({fold, {{{2, 1}, {turn, 0}}, {{turn, 0}, {3, 0}}}}), "edge_overlaps") == -1);
}

TEST_CASE("a flat box has its right end on the grid, and in the extent") {
  Document box{.graph = {1}, .drawing = Drawing{{{0, 0}}}};
  box.drawing->set_right(0, Number(5) / 2);
  CHECK(ending(box, {"grid"}) == "off-grid");
  CHECK(ending(box, {"columns == 35e-1"}) == "holds");
}

TEST_CASE("the contest's points bind") {
  Document document = document_of({{{{0, 0}, {2, 1}}}});
  document.limits.points = {{{2, 1}, {0, 0}}};
  CHECK(ending(document, {"contest"}) == "holds");
  document.limits.points = {{{2, 2}, {0, 0}}};
  CHECK(ending(document, {"contest"}) == "off-points");
}

TEST_CASE("a graph with more or fewer vertices or edges is another") {
  const Document path{.graph = {3, {{0, 1}, {1, 2}}}};
  const auto against = [&](Graph graph) {
    return ending({.graph = std::move(graph)}, {}, {.reference = &path});
  };
  CHECK(against({3, {{2, 1}, {0, 1}}}) == "holds");
  CHECK(against({4, {{0, 1}, {1, 2}}}) == "extra-vertex");
  CHECK(against({2, {{0, 1}}}) == "missing-vertex");
  const Document in_words{.graph = path.graph, .names = {{"0"}, {"1"}, {"2"}}};
  CHECK(ending(in_words, {}, {.reference = &path}) == "holds");
  const Document repeated{.graph = {3, {{0, 1}, {1, 2}, {1, 0}, {2, 2}}}};
  CHECK(ending(path, {}, {.reference = &repeated}) == "holds");
  CHECK(against(repeated.graph) == "extra-edge");
}

TEST_CASE("the integer 1 and the text 1 are two vertices, if a graph has both") {
  const Document both{.graph = {3, {{0, 2}}}, .names = {{"1", true}, {"1", false}, {"a"}}};
  const Document relisted{.graph = {3, {{1, 2}}}, .names = {{"1", false}, {"1", true}, {"a"}}};
  CHECK(ending(relisted, {}, {.reference = &both}) == "holds");
  CHECK(ending({.graph = both.graph, .names = relisted.names}, {}, {.reference = &both}) == "extra-edge");
}

TEST_CASE("a drawing that does not fit its graph gets no verdict") {
  const Drawing two{{{0, 0}, {1, 0}}};
  CHECK_THROWS_AS((void)verify({.graph = {2, {{0, 2}}}, .drawing = two}, {"planar"}), std::logic_error);
  Document stub{.graph = {2, {{0, 1}}}, .drawing = two};
  stub.drawing->set_path(0, {{0, 0}});
  CHECK_THROWS_AS((void)verify(stub, {"planar"}), std::logic_error);
}

TEST_CASE("a share of the pairs that ends in an exception is not taken for done") {
  const auto task = [](int from, int /*to*/, int /*worker*/) {
    if (from == 70) throw std::bad_alloc();
  };
  for (const int threads : {1, 4})
    CHECK_THROWS_AS(pairs::for_each_range(100, 10, threads, task), std::bad_alloc);
}

TEST_CASE("the order of two crossings with curves is undecided, not guessed") {
  const oracle::Chain arch{{{0, 0}, {5, 8}, {10, 0}}};
  const Document once = document_of({arch, {{{3, -1}, {3, 9}}}});
  const Document twice = document_of({arch, {{{3, -1}, {3, 9}}}, {{{7, -1}, {7, 9}}}});
  CHECK(ending(once, {"embedding"}, {.reference = &once}) == "holds");
  CHECK(verify(twice, {"embedding"}, {.reference = &twice}).verdict() == Verdict::undecided);
}

TEST_CASE("embeddings are compared where there are more crossings than edges") {
  const auto lattice = [](int reach_of_last) {
    std::vector<oracle::Chain> lines;
    for (int i = 1; i <= 4; ++i) {
      lines.push_back({{{0, 2 * i}, {10, 2 * i}}});
      lines.push_back({{{2 * i, 0}, {2 * i, i == 4 ? reach_of_last : 10}}});
    }
    return document_of(lines);
  };
  CHECK(oracle::compared(lattice(10), lattice(9)) == "holds");
  CHECK(oracle::compared(lattice(10), lattice(7)) == "extra-crossing");
  CHECK(oracle::compared(lattice(7), lattice(10)) == "missing-crossing");
}

TEST_CASE("each parameter has its own value") {
  const Document path{.graph = {5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}}}};
  CHECK(ending(path, {"2 <= tree_height <= 3"}) == "holds");
  CHECK(ending(path, {"ud >= 0"}) == "undecided");
  CHECK(ending({}, {"planar", "area == 0"}) == "holds");
}

TEST_CASE("an obstruction is the graph that it names, and no more") {
  const auto check = [](const char* kind, std::vector<Vertex> branches, const Graph& graph) {
    Witness witness{kind, std::move(branches)};
    for (EdgeId e = 0; e < graph.m(); ++e) witness.edges.push_back(e);
    return check_obstruction(graph, witness);
  };
  const std::vector<Vertex> six{0, 1, 2, 3, 4, 5};
  CHECK(check("K3,3", six, {6, {{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}}}) ==
        Verdict::holds);
  CHECK(check("K3,3", six, {6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}}}) ==
        Verdict::fails);
  CHECK(check("cycle", {}, {6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}}}) == Verdict::fails);
  CHECK(check("cycle", {}, {4, {{0, 1}, {1, 2}, {2, 0}, {2, 3}}}) == Verdict::fails);
}

TEST_CASE("a crossing on the furthest point of a bent edge keeps its place among the others") {
  const auto crossed_at = [](int y) {
    return document_of({{{{0, 0}, {9, 4}}, {{9, 4}, {0, 8}}, {{0, 8}, {0, 12}}},
                        {{{7, y}, {12, y}}},
                        {{{3, 5}, {3, 9}}},
                        {{{-2, 10}, {2, 10}}}});
  };
  Document beside = crossed_at(4);
  beside.drawing->point(3).y = 3;
  beside.drawing->set_path(1, {});
  CHECK(oracle::compared(crossed_at(4), beside) == "holds");
  CHECK(oracle::compared(beside, crossed_at(4)) == "holds");
}

TEST_CASE("routes that stop at outlines enclose what they would from the centres") {
  Document document{.graph = {4, {{0, 1}, {1, 2}, {2, 0}}},
                    .drawing = Drawing{{{0, 0}, {20, 0}, {0, 20}, {5, 5}}}};
  for (Vertex v = 0; v < 3; ++v) document.drawing->set_shape(v, {Shape::Kind::rectangle, 2, 2});
  document.drawing->set_path(0, {{1, 0}, {19, 0}});
  document.drawing->set_path(1, {{19, 1}, {1, 19}});
  document.drawing->set_path(2, {{0, 19}, {0, 1}});
  CHECK(ending(document, {"outer"}) == "enclosed-vertex");
  document.drawing->point(3) = {15, 15};
  CHECK(ending(document, {"outer"}) == "holds");
}

TEST_CASE("edges that share a port, or cross within their node, fix no rotation") {
  Document document{.graph = {4, {{0, 1}, {0, 2}, {0, 3}}},
                    .drawing = Drawing{{{0, 0}, {9, 5}, {9, -5}, {-9, 0}}}};
  const Document reference = document;
  document.drawing->set_shape(0, {Shape::Kind::rectangle, 4, 4});
  document.drawing->set_path(0, {{2, 1}, {9, 5}});
  document.drawing->set_path(1, {{2, -1}, {9, -5}});
  CHECK(ending(document, {"embedding"}, {.reference = &reference}) == "holds");
  document.drawing->set_path(1, {{2, 1}, {9, -5}});
  CHECK(ending(document, {"embedding"}, {.reference = &reference}) == "undecided");
  CHECK(ending(document, {"outer"}) == "holds");
}

}  // namespace
}  // namespace certidraw
