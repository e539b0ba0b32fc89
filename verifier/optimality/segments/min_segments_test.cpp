#include <doctest/doctest.h>

#include "claims/components.hpp"
#include "claims/plane_samples.hpp"
#include "optimality/segments/corner_search.hpp"
#include "optimality/segments/forced_corners.hpp"

namespace certidraw::min_segments_test {
namespace {

Document drawing_of(std::vector<Point> points, std::vector<Edge> edges) {
  return {.graph = {static_cast<int>(points.size()), std::move(edges)},
          .drawing = Drawing{std::move(points)}};
}

Outcome least(const Document& document, std::optional<double> seconds = {}) {
  return verify(document, {"min-segments"}, {.time_limit = seconds}).claims[0].outcome;
}

int searched(const Graph& graph) {
  return search_corners(graph, graph.n + 1, std::chrono::steady_clock::time_point::max()).corners;
}

Graph prism(int sides) {
  Graph graph{2 * sides};
  for (Vertex v = 0; v < sides; ++v) {
    const Vertex next = (v + 1) % sides;
    graph.edges.insert(graph.edges.end(), {{v, next}, {sides + v, sides + next}, {v, sides + v}});
  }
  return graph;
}

Document k4() {
  return drawing_of({{0, 0}, {4, 0}, {2, 4}, {2, 1}}, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}});
}

TEST_CASE("the search gives K4 and the prism 6 segments, and the cube 7") {
  CHECK(2 + searched(k4().graph) == 6);
  CHECK(3 + searched(prism(3)) == 6);
  CHECK(4 + searched(prism(4)) == 7);
}

TEST_CASE("min-segments names its argument") {
  CHECK(least(drawing_of({{0, 0}, {1, 1}, {2, 2}}, {{0, 1}, {1, 2}})).reason ==
        "a segment ends at each odd vertex");
  CHECK(least(drawing_of({{0, 0}, {1, 0}, {2, 0}, {0, 1}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}})).reason ==
        "odd vertices, and the corners that cycles and the hull force");
  const Outcome outcome = least(k4());
  CHECK(outcome.verdict == Verdict::holds);
  CHECK(outcome.reason == "exhaustive search");
}

TEST_CASE("it fails where fewer segments are known to suffice") {
  const std::int64_t far = std::int64_t{1} << 60;
  CHECK(least(drawing_of({{0, 0}, {far, far}, {2 * far, 2 * far + 1}}, {{0, 1}, {1, 2}}))
            .witness.value()
            .detail == "it has 2, and 1 suffice (a segment ends at each odd vertex)");
  CHECK(least(drawing_of({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}})).verdict ==
        Verdict::fails);
  const Document cube =
      drawing_of({{0, 0}, {3, 0}, {3, 3}, {0, 3}, {1, 1}, {2, 1}, {2, 2}, {1, 2}}, prism(4).edges);
  CHECK(least(cube).witness.value().detail == "it has 12, and 7 suffice (exhaustive search)");
}

TEST_CASE("crossings and bends do not pass") {
  CHECK(least(drawing_of({{0, 0}, {1, 1}, {0, 1}, {1, 0}}, {{0, 1}, {2, 3}})).witness.value().kind ==
        "crossing");
  Document bent = drawing_of({{0, 0}, {2, 0}}, {{0, 1}});
  bent.drawing->set_path(0, {{0, 0}, {1, 1}, {2, 0}});
  CHECK(least(bent).verdict == Verdict::fails);
}

TEST_CASE("beyond its arguments it is undecided, with the interval") {
  const Outcome wheel = least(drawing_of({{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}},
                                         {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {2, 3}, {3, 4}, {4, 1}}));
  CHECK(wheel.verdict == Verdict::undecided);
  CHECK(wheel.reason.starts_with("the least number of segments is between 5 ("));
  CHECK(wheel.reason.ends_with(") and 6"));
  CHECK(least(k4(), 0).verdict == Verdict::undecided);
}

TEST_CASE("no drawing undercuts a bound, and none holds where a better one exists") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  int holding = 0;
  int spoilt = 0;
  for (int i = 0; i < 1500; ++i) {
    CAPTURE(i);
    Document document = plane_sample(random, 3 + i % 2, 4, 4 + i % 7, i % 3 == 0 ? 99 : 3);
    const auto measure = [&](const char* name) { return evaluate(document, name).value().exact.value(); };
    Number corners;
    for (const Component& part : components(document.graph)) {
      const ForcedCorners forced = forced_corners(part.graph);
      const std::int64_t exact = can_search_corners(part.graph) ? searched(part.graph) : forced.corners;
      REQUIRE((forced.suffice ? forced.corners == exact : forced.corners <= exact));
      corners += exact;
    }
    const Number segments = measure("segments");
    REQUIRE(measure("odd") / 2 + corners <= segments);
    holding += least(document).verdict == Verdict::holds ? 1 : 0;

    document.drawing->point(0).x += Number(1) / 1000;
    document.drawing->point(0).y += Number(1) / 7919;
    if (measure("segments") == segments) continue;
    const Outcome outcome = least(document);
    if (i % 3 == 0 && outcome.verdict == Verdict::undecided) {
      // Degrees above 3 are beyond the search.
      REQUIRE(outcome.reason.starts_with("the least number of segments is between "));
    } else {
      REQUIRE(outcome.verdict == Verdict::fails);
      REQUIRE(outcome.witness->kind == "fewer-segments");
    }
    ++spoilt;
  }
  CHECK(holding > 20);
  CHECK(spoilt > 200);
}

}  // namespace
}  // namespace certidraw::min_segments_test
