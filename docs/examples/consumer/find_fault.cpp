// Finds the fault of a layout on generated graphs, and shrinks it: with `check`, and with RapidCheck.
#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <certidraw/draw.hpp>
#include <certidraw/fuzz.hpp>
#include <certidraw/rapidcheck.hpp>

#include "parabola_layout.hpp"

namespace cd = certidraw::api;

TEST_CASE("check shrinks the fault to a path whose first and last edges cross") {
  const cd::Findings found = cd::check(parabola_layout, {.graph_class = "tree", .claims = {"planar"}});
  MESSAGE(found);
  REQUIRE(found.verdict == cd::Verdict::fails);
  CHECK(found.counterexample->claim == "planar");
  CHECK(found.counterexample->graph.nodes.size() == 4);
  CHECK(cd::holds(*found.counterexample->drawing, "crossings == 1"));
}

TEST_CASE("a sound layout passes") {
  const auto sound = [](const cd::Document& graph) { return cd::draw(graph, {.drawer = "planar-shift"}); };
  const cd::Findings found = cd::check(sound, {.claims = {"planar", "grid"}, .cases = 100});
  CHECK(found);
  CHECK(found.cases == 100);
}

TEST_CASE("a layout fails if it throws, or drops an edge") {
  const auto throwing = [](const cd::Document& graph) {
    if (graph.nodes.size() >= 3) throw std::length_error("too many nodes");
    return parabola_layout(graph);
  };
  const cd::Findings thrown = cd::check(throwing, {.graph_class = "tree"});
  REQUIRE(thrown.counterexample);
  CHECK(thrown.counterexample->message == "crash: too many nodes");
  CHECK(thrown.counterexample->graph.nodes.size() == 3);

  const auto dropping = [](cd::Document graph) {
    graph.edges.clear();
    return parabola_layout(graph);
  };
  CHECK(cd::check(dropping).verdict == cd::Verdict::fails);
  CHECK_THROWS_AS((void)cd::check(parabola_layout, {.graph_class = "shrub"}), cd::Error);
  CHECK_THROWS_AS((void)cd::check(parabola_layout, {.claims = {"pretty"}}), cd::Error);
}

TEST_CASE("RapidCheck shrinks the fault to two edges") {
  cd::Document smallest;
  CHECK_FALSE(rc::check([&] {
    const cd::Document graph = *cd::gen::graph("outerplanar", 30);
    const cd::Report report = cd::holds(parabola_layout(graph), "planar");
    if (!report) smallest = graph;
    RC_ASSERT(report);
  }));
  CHECK(smallest.nodes.size() == 4);
  CHECK(smallest.edges.size() == 2);
}

TEST_CASE("degenerate drawings refute that every drawing is plane") {
  cd::Document smallest;
  CHECK_FALSE(rc::check([&] {
    const cd::Document drawing = *cd::gen::drawing("planar", 12);
    const cd::Report report = cd::holds(drawing, "planar");
    if (!report) smallest = drawing;
    RC_ASSERT(report);
  }));
  CHECK(smallest.nodes.size() <= 4);
}

TEST_CASE("any bytes decode to a member") {
  CHECK(rc::check([](const std::vector<std::uint8_t>& bytes) {
    const cd::Document tree = cd::decode("tree", bytes.data(), bytes.size(), 10);
    RC_ASSERT(tree.nodes.size() <= 10U);
    RC_ASSERT(cd::holds(cd::draw(tree, {.drawer = "tree-ratio"}), "planar"));
  }));
}
