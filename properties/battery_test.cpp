// What every entry of the registries must pass.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <ranges>
#include <set>

#include "claims/obstruction.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "draw/pipeline/renumber.hpp"
#include "generate/edit.hpp"
#include "generate/enumerate.hpp"
#include "generate/gen.hpp"
#include "graph/classes/classes.hpp"
#include "graph/recognise.hpp"
#include "graph/renumbering.hpp"
#include "io/files.hpp"
#include "ledger/ledger.hpp"

namespace certidraw {
namespace {

TEST_CASE("every drawer keeps its claims, in every style, for both engines, and repeats itself") {
  for (const Drawer& subject : drawers()) {
    for (const Offer& offer : subject.offers) {
      for (const std::string_view class_name : subject.classes) {
        DrawOptions options = test_options();
        options.style = offer.style;
        CHECK(rc::check(fmt::format("{} {} on {}", subject.name, to_string(offer.style), class_name), [&] {
          Document graph = *gen_member(class_name, std::min(subject.test_size, 40));
          const Trial trial = drawer_subject(subject, options, {"grid"}, true).make_tester()(graph);
          RC_PRE(trial.result != Trial::Result::skipped || !graph.order);
          RC_ASSERT(trial.message == "");
          RC_ASSERT(trial.result == Trial::Result::passed);
          const Attempt again = draw_and_verify(subject, graph, options, {}, {Engine::arrangement, &graph});
          RC_ASSERT(again.report.verdict() == Verdict::holds);
          RC_ASSERT(again.document == *trial.drawing);
        }));
      }
    }
  }
}

TEST_CASE("every drawer takes its whole class up to 6 vertices, and refuses other graphs") {
  for (const Drawer& subject : drawers()) {
    CAPTURE(subject.name);
    const Findings findings =
        run_campaign(drawer_subject(subject), {.domain = domain_of(subject), .exhaustive = 6});
    CHECK(findings.verdict() == Verdict::holds);
    CHECK(findings.tally.skipped == 0);
    Document k5{{5}};
    for (Vertex v = 0; v < 5; ++v) {
      for (Vertex u = 0; u < v; ++u) k5.graph.edges.push_back({u, v});
    }
    CHECK_THROWS_AS((void)draw_and_verify(subject, k5, test_options()), OutsideClass);
  }
}

TEST_CASE("renumbering, which large graphs get, keeps every claim and obstruction") {
  static const Drawer* inner = nullptr;
  for (const Drawer& subject : drawers()) {
    CAPTURE(subject.name);
    inner = &subject;
    Drawer wrapped = subject;
    wrapped.draw = [](const Document& input, const DrawOptions& options) {
      return draw_renumbered(*inner, input, options);
    };
    for (const Domain& domain : {domain_of(subject), Domain{{&family("planar")}}}) {
      const Findings findings =
          run_campaign(drawer_subject(wrapped), {domain, 60, std::min(subject.test_size, 40)});
      INFO(to_summary(findings));
      CHECK(findings.verdict() == Verdict::holds);
    }
  }
}

TEST_CASE("renumbering keeps each edge at hubs, and follows the rim round them") {
  constexpr int kRim = 3000;
  Document document{{kRim + 2, {{kRim, kRim + 1}}}};
  for (Vertex v = 0; v < kRim; ++v)
    document.graph.edges.insert(document.graph.edges.end(), {{v, (v + 1) % kRim}, {v, kRim}, {kRim + 1, v}});
  Random random(1);
  shuffle(document, random);
  const Renumbering near = renumbered(document.graph);
  std::vector<Edge> restored(document.graph.m());
  int short_edges = 0;
  REQUIRE(near.graph.m() == document.graph.m());
  for (EdgeId e = 0; e < near.graph.m(); ++e) {
    const auto [u, v] = near.graph.edges[e];
    restored[near.old_edge[e]] = {near.old_vertex[u], near.old_vertex[v]};
    short_edges += std::abs(u - v) <= 4 ? 1 : 0;
  }
  CHECK(restored == document.graph.edges);
  CHECK(short_edges >= kRim);
}

TEST_CASE("every shape makes simple members of its class") {
  for (const Family& members : families()) {
    for (const GraphShape& shape : members.shapes) {
      for (int n = 0; n < 60; n += 1 + n / 8) {
        INFO(members.name, " ", shape.name, " ", n);
        Random random(n);
        Document document = shape.make(random, n);
        REQUIRE(document.graph.n <= n);
        REQUIRE_FALSE(simplify(document));
        REQUIRE((document.graph.n == 0 || Domain{{&members}}.contains(document)));
      }
    }
  }
}

TEST_CASE("a refusal of a minor-closed class is a subdivision that the verifier accepts") {
  Random random(1);
  for (const char* name : {"forest", "outerplanar", "series-parallel", "planar"}) {
    int refused = 0;
    for (int round = 0; round < 2000; ++round) {
      Document document{{random.between(1, 14)}};
      for (int m = random.below(4 * document.graph.n); m > 0; --m)
        document.graph.edges.push_back({random.below(document.graph.n), random.below(document.graph.n)});
      (void)simplify(document);
      const auto witness = graph_class(name).refuse(document.graph);
      refused += witness ? 1 : 0;
      INFO(name, " ", to_text(document, "graph6"));
      REQUIRE((!witness || check_obstruction(document.graph, *witness) == Verdict::holds));
    }
    CHECK(refused > 100);
    CHECK(refused < 1900);
  }
}

TEST_CASE("shrinking stays in the class, and leaves nothing to remove or contract") {
  const auto large = [](const Document& document) { return document.graph.m() >= 7; };
  for (const Family& members : families()) {
    CAPTURE(members.name);
    const Domain domain{{&members}};
    Random random(1);
    Document start;
    while (!large(start)) start = sample(members, random, 30).document;
    const Document least = shrink(start, domain, large, 0);
    CHECK((large(least) && domain.contains(least)));
    const auto improves = [&](const Document& smaller) { return large(smaller) && domain.contains(smaller); };
    for (const Vertex v : std::views::iota(0, least.graph.n))
      CHECK_FALSE(improves(without_vertices(least, {&v, 1})));
    for (const EdgeId e : std::views::iota(0, least.graph.m())) {
      CHECK_FALSE(improves(without_edges(least, {&e, 1})));
      CHECK_FALSE(improves(contracted(least, {&e, 1})));
    }
  }
}

TEST_CASE("a ledger entry is as recorded only if its check passes and each control really fails") {
  const Specimens path = shaped("tree", "path", {5});
  const Check passes = on_each(meets({"m == 4"}), path);
  const Check fails = on_each(meets({"m == 5"}), path);
  const Check undecided = on_each(meets({"ud == 1"}), path);
  const Check refused = held_to("outer-complete", "planar", path);
  const auto is_as_recorded = [](const Check& check, const Check& control) {
    return audit({.check = check, .controls = {control}}, {}).is_as_recorded();
  };
  CHECK(is_as_recorded(passes, fails));
  CHECK_FALSE(is_as_recorded(fails, fails));
  CHECK_FALSE(is_as_recorded(passes, passes));
  CHECK_FALSE(is_as_recorded(passes, undecided));
  CHECK_FALSE(is_as_recorded(passes, refused));
  CHECK_FALSE(is_as_recorded(refutation(meets({"ud == 1"}), path), fails));
}

}  // namespace
}  // namespace certidraw
