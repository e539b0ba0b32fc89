#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "draw/pipeline/pipeline.hpp"
#include "draw/ratio/arches.hpp"
#include "generate/extremal.hpp"
#include "generate/families.hpp"
#include "generate/sample.hpp"
#include "graph/outer1/embedding.hpp"
#include "graph/recognise.hpp"
#include "io/graphs/graph6.hpp"
#include "ledger/as_printed.hpp"
#include "ledger/ledger.hpp"

namespace certidraw::ratio_test {
namespace {

Document drawn(std::string_view name, const Document& input, const DrawOptions& options = {},
               const std::vector<std::string>& claims = {}) {
  Attempt attempt = draw_and_verify(drawer(name), input, options, claims);
  if (const CheckedClaim* culprit = attempt.report.culprit())
    FAIL(name, " on ", to_sparse6(input.graph), ": ", show(*culprit, attempt.document));
  return std::move(attempt.document);
}

double value(const Document& document, const std::string& expression) {
  return evaluate(document, expression).value().approximate;
}

Document made(std::string_view name, std::string_view shape, int n) {
  Random random(1);
  return family(name).shape(shape).make(random, n);
}

TEST_CASE("the layered drawers keep their claims in both styles, at any distance") {
  for (const char* name : {"outer-ratio", "outer-ratio-embedded", "sp-ratio", "sp-area"}) {
    for (const Style style : {Style::polyline, Style::box}) {
      for (const std::int64_t distance : {0, 1, 7, 1'000'000}) {
        DrawOptions options{style};
        if (distance > 0) options.layer_distance = distance;
        const Evidence evidence = drawer_check(name, std::string(drawer(name).classes[0]), {}, options)(
            {.cases = 80, .max_n = 120, .exhaustive = distance > 0 ? 5 : 7});
        CHECK_MESSAGE(evidence.as_recorded, name, ": ", evidence.found);
      }
    }
  }
}

TEST_CASE("the layers are as far apart as the user asks") {
  for (const char* name : {"outer-ratio", "outer-ratio-embedded", "sp-ratio", "sp-area"}) {
    for (const char* shape : {"uniform", "strip"}) {
      const Document input = made("maximal-outerplanar", shape, 80);
      const Document document = drawn(name, input, {.layer_distance = 13});
      std::set<Number> layers;
      for (const Point& point : document.drawing->points()) layers.insert(point.y);
      CHECK(*layers.rbegin() - *layers.begin() == Number(13) * (layers.size() - 1));
      CHECK_THROWS_AS(drawn(name, input, {.layer_distance = 0}), InputError);
    }
  }
}

TEST_CASE(
    "outer-one-bend's ratio grows by less than 3 from n = 48 to 768, where Algorithm 6's grows by more than "
    "8") {
  const auto ours = [](int height) {
    return value(drawn("outer-one-bend", {printed::one_bend_drawing(height).graph}), "ratio");
  };
  CHECK(ours(8) <= 3 * ours(4));
  CHECK(value(printed::one_bend_drawing(8), "ratio") > 8 * value(printed::one_bend_drawing(4), "ratio"));
}

TEST_CASE("Algorithm 6 as printed has the known ratios") {
  for (const auto& [height, ratio] : {std::pair(3, 25), {8, 467}, {12, 3359}})
    CHECK(std::lround(value(printed::one_bend_drawing(height), "ratio")) == ratio);
}

TEST_CASE("outer-one-bend takes one complete tree or three") {
  for (const int n : {3, 5, 6, 9, 12, 513, 768})
    CHECK(drawn("outer-one-bend", made("complete-outerplanar", "complete", n)).graph.n == n);
}

TEST_CASE("chains have a constant ratio") {
  for (const char* shape : {"strip", "fan"})
    drawn("outer-ratio", made("maximal-outerplanar", shape, 3000), {}, {"ratio <= 5"});
}

TEST_CASE("outer-ratio-embedded keeps a given order") {
  Random random(5);
  for (int i = 0; i < 200; ++i) {
    const Document input = sample(family("outerplanar"), random, random.between(3, 150)).document;
    const Document document = drawn("outer-ratio-embedded", input, {}, {"ratio <= 4"});
    if (input.order) CHECK(document.order == input.order);
  }
}

TEST_CASE("a graph that is both wide and deep is drawn with arches") {
  Graph broom = complete_tree(4000, 1);
  for (; broom.n < 8000; ++broom.n) broom.edges.push_back({0, broom.n});
  drawn("outer-ratio-embedded", {broom}, {}, {"layers <= 3"});
}

TEST_CASE("the arches keep their claims on every graph") {
  Drawer arches = drawer("outer-ratio-embedded");
  arches.draw = [](const Document& input, const DrawOptions& options) {
    const Order order = accept(outer1::crossing_free_embedding(input)).order;
    Drawn result = draw_arches(input.graph, triangulate(input.graph, order), options);
    result.order = order;
    return result;
  };
  for (const DrawOptions& options : {DrawOptions{}, {Style::box}, {.layer_distance = 2}}) {
    const Evidence evidence = try_on_class(drawer_subject(arches, options), "outerplanar", {});
    CHECK_MESSAGE(evidence.as_recorded, evidence.found);
  }
}

TEST_CASE("sp-ratio takes at most log2(n)² layers on the usual 2-trees") {
  for (const int n : {30, 31, 100, 3000}) {
    for (const char* shape : {"uniform", "book", "rounds", "deep"})
      drawn("sp-ratio", made("two-tree", shape, n), {}, {"layers <= log2(n)^2"});
  }
  drawn("sp-ratio", {stacked_two_tree(1000, 1)}, {}, {"layers <= 4"});
}

TEST_CASE("a graph outside the class is refused with its obstruction") {
  for (const char* name : {"outer-one-bend", "outer-ratio", "outer-ratio-embedded", "sp-ratio", "sp-area"})
    CHECK_THROWS_WITH_AS(drawn(name, {clique(4)}), "outside the class: K4", OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("outer-ratio", {stacked_two_tree(3, 1)}), "outside the class: K2,3",
                       OutsideClass);
  CHECK_THROWS_WITH_AS(drawn("outer-one-bend", made("maximal-outerplanar", "fan", 9)),
                       "outside the class: not-complete", OutsideClass);
  // The obstruction lies in the second component.
  Graph apart{7, {{0, 1}, {1, 2}}};
  for (const auto [u, v] : clique(4).edges) apart.edges.push_back({u + 3, v + 3});
  CHECK_THROWS_WITH_AS(drawn("sp-ratio", {apart}), "outside the class: K4", OutsideClass);
}

}  // namespace
}  // namespace certidraw::ratio_test
