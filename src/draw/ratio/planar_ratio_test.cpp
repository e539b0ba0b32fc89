#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "draw/pipeline/choose.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "draw/polish/anneal.hpp"
#include "draw/polish/embeddings.hpp"
#include "draw/polish/mesh.hpp"
#include "draw/polish/piece_index.hpp"
#include "draw/rows/shift_method.hpp"
#include "generate/contest_instances.hpp"
#include "generate/sample.hpp"
#include "graph/classes/classes.hpp"

namespace certidraw::polishing {
namespace {

bool holds(const Document& document, const std::string& claim, const Document* reference = nullptr) {
  return verify(document, {claim}, {.reference = reference}).verdict() == Verdict::holds;
}

double measure(const Document& document, const char* name = "ratio") {
  return evaluate(document, name)->approximate;
}

Attempt certified(std::string_view name, const Document& input, const DrawOptions& options) {
  Attempt attempt = draw_and_verify(drawer(name), input, options);
  if (const CheckedClaim* culprit = attempt.report.culprit())
    FAIL(name, ": ", show(*culprit, attempt.document));
  return attempt;
}

Document solved(const Document& input, std::int64_t iterations, Objective objective = Objective::ratio) {
  return certified("planar-ratio", input, {.objective = objective, .iterations = iterations}).document;
}

/// A few vertices and edges anywhere on the grid, so that on a small one they often touch and overlap.
Document scribble(Random& random, int side) {
  const auto anywhere = [&] { return Point{random.between(0, side), random.between(0, side)}; };
  Document document{{random.between(2, 7), {}}};
  Drawing& drawing = document.drawing.emplace();
  for (Vertex v = 0; v < document.graph.n; ++v) {
    drawing.add_vertex(anywhere());
    for (Vertex u = 0; u < v; ++u) {
      if (!random.percent(30)) continue;
      document.graph.edges.push_back({u, v});

      if (random.percent(25))
        drawing.set_path(document.graph.m() - 1, {drawing.point(u), anywhere(), drawing.point(v)});
    }
  }
  return document;
}

TEST_CASE(
    "a drawing has a mesh exactly if the verifier finds it plane, and the mesh's triangles are positive") {
  Random random(1);
  int plane = 0;
  for (int i = 0; i < 10000; ++i) {
    const int side = random.between(2, 6);
    const Document document = scribble(random, side);
    const auto mesh =
        Mesh::of(document.graph, *to_plot(document.graph, *document.drawing), {side, side}, {side, side});
    REQUIRE(mesh.has_value() == holds(document, "planar"));
    if (!mesh) continue;
    ++plane;
    const std::vector<int> triangles = mesh->triangles();
    REQUIRE(std::ssize(triangles) == 2 * mesh->nodes() - 6);
    REQUIRE(std::all_of(triangles.begin(), triangles.end(), [&](int dart) {
      return thickness(mesh->at[mesh->tail(dart)], mesh->at[mesh->head(dart)], mesh->at[mesh->apex(dart)]) >
             0;
    }));
  }
  CHECK(plane > 2000);
  CHECK(plane < 8000);
}

TEST_CASE("the index finds every collision, on the smallest grids and on the largest") {
  Random random(2);
  int collisions = 0;
  for (int i = 0; i < 20000; ++i) {
    const std::int64_t unit = i % 2 == 0 ? 1 : kMaxCoordinate / 16 - random.below(2);
    const auto anywhere = [&] { return Dot{unit * random.between(0, 16), unit * random.between(0, 16)}; };
    const Piece a{0, 1, anywhere(), anywhere()};
    const Piece b{2, 3, anywhere(), anywhere()};
    if (a.start == a.end || b.start == b.end) continue;
    PieceIndex index({16 * unit, 16 * unit}, 1 << random.below(9));
    index.insert(a);
    Document document{{4, {{0, 1}, {2, 3}}}};
    document.drawing = to_drawing(document.graph, {{a.start, a.end, b.start, b.end}, {{}, {}}});
    REQUIRE(index.is_clear(b, kNone) == holds(document, "planar"));
    collisions += collide(a, b) ? 1 : 0;
    index.erase(a);
    REQUIRE(index.is_clear(b, kNone));
  }
  CHECK(collisions > 2000);
}

TEST_CASE("annealing keeps a drawing plane, and changes its embedding only where it may") {
  Random random(3);
  int changed = 0;
  for (int i = 0; i < 12000; ++i) {
    const int side = i % 3 == 0 ? 40 : 5;
    const Document given = scribble(random, side);
    if (given.graph.m() < 3 || !holds(given, "planar")) continue;
    const Rules rules{.corner = {side, side},
                      .bends = 2,
                      .objective = i % 4 < 2 ? Objective::ratio : Objective::length_ratio,
                      .keep_embedding = i % 2 == 0};
    Random moves(i);
    Budget budget(std::nullopt, 10, nullptr);
    const Plot plot =
        anneal(given.graph, *to_plot(given.graph, *given.drawing), rules, moves, Stage(budget, 10, 1));
    Document result{given.graph};
    result.drawing = to_drawing(given.graph, plot);
    REQUIRE(fits(plot, rules));
    REQUIRE(holds(result, "planar"));
    CHECK(measure(result, name_of(rules.objective)) <= measure(given, name_of(rules.objective)) + 1e-9);
    const bool is_same = holds(result, "embedding", &given);
    REQUIRE((is_same || !rules.keep_embedding));
    changed += is_same ? 0 : 1;
  }
  CHECK(changed > 20);
}

TEST_CASE("the shallow embedding of a series-parallel graph is plane") {
  Random random(4);
  for (int i = 0; i < 300; ++i) {
    Document document{sample(family("series-parallel"), random, random.between(3, 60)).document.graph};
    const std::optional<Rotations> plane = shallow_embedding(document.graph, random);
    REQUIRE(plane.has_value());
    REQUIRE(std::ssize(plane->neighbours) == 2 * document.graph.m());
    document.drawing = draw_by_shifting(*plane);
    REQUIRE(holds(document, "planar"));
  }
}

TEST_CASE("outerplanar graphs and 2-trees are not nested deeper than they must be") {
  Random random(5);
  Document outerplanar{family("maximal-outerplanar").shapes[0].make(random, 200).graph};
  outerplanar.limits = {400, 400, 0};
  CHECK(measure(solved(outerplanar, 300)) < 3);
  CHECK(measure(solved(contest_instance("two-tree", 300, 600, 0), 300)) < 6);
}

TEST_CASE("a short search beats the shift method tenfold") {
  double gain = 1;
  for (const GraphShape& shape : contest_shapes().first(6)) {
    const Document input = contest_instance(shape.name, 50, 100, 1);
    CHECK(input.graph.n == 50);
    gain *= measure(certified("planar-shift", input, {}).document) / measure(solved(input, 150));
  }
  CHECK(gain > 1e6);
}

TEST_CASE("paths, cycles and square meshes get unit edges, even if they fill the grid") {
  for (const char* shape : {"path", "cycle", "mesh"})
    CHECK(holds(solved(contest_instance(shape, 100, 9, 0), 0), "ratio == 1"));
  for (int n = 6; n < 30; ++n)
    CHECK(holds(solved(contest_instance("cycle", n, 5, 0), 0), "ratio <= sqrt(2)"));
}

TEST_CASE("grids far too small for the shift method are met") {
  CHECK(holds(solved(contest_instance("triangulation", 40, 24, 0), 300), "rows <= 25"));
  CHECK(holds(solved(contest_instance("delaunay", 60, 14, 0), 300), "rows <= 15"));
  CHECK(holds(solved(contest_instance("tree", 50, 8, 0), 300), "rows <= 9"));
}

TEST_CASE("on a flat grid, a compact class drawer gives the first drawing") {
  for (const auto [width, height, bends] : {std::array{200, 24, 0}, {5000, 8, 0}, {400, 8, 2}, {8, 400, 2}}) {
    Document input = contest_instance("tree", 200, 0, 0);
    input.limits = {width, height, bends};
    CHECK(holds(solved(input, 0), "contest"));
  }
  Document input = contest_instance("two-tree", 100, 0, 0);
  input.limits = {200, 40, 2};
  CHECK(holds(solved(input, 0), "rows <= 41"));
}

TEST_CASE("bends lower either score, and each objective wins on its own score") {
  const Document straight = solved(contest_instance("triangulation", 25, 500, 0), 200);
  const Document input = contest_instance("triangulation", 25, 500, 2);
  const Document for_2022 = solved(input, 300);
  const Document for_2021 = solved(input, 300, Objective::length_ratio);
  CHECK(measure(for_2022) < 0.8 * measure(straight));
  CHECK(measure(for_2022) < measure(for_2021));
  CHECK(measure(for_2021, "length_ratio") < 0.8 * measure(for_2022, "length_ratio"));
}

TEST_CASE("a seed and an iteration budget fix the result, which is never worse than a valid input") {
  const Document input = contest_instance("two-tree", 30, 70, 1);
  const Document good = solved(input, 400);
  CHECK(solved(input, 400) == good);
  CHECK(certified("planar-ratio", input, {.seed = 2, .iterations = 400}).document != good);
  CHECK(solved(good, 0).drawing == good.drawing);
  CHECK(measure(solved(good, 20)) <= measure(good));
}

TEST_CASE("an invalid input drawing is not passed on") {
  Document input = contest_instance("quadrangulation", 20, 40, 0);
  input.drawing = Drawing{std::vector<Point>(20)};
  CHECK(measure(solved(input, 100)) < 5);
  input.drawing = solved(contest_instance("quadrangulation", 20, 4000, 1), 100).drawing;
  CHECK(holds(solved(input, 100), "straight"));
}

TEST_CASE("progress falls to the final ratio, and a stop request ends the search with its best drawing") {
  std::atomic<bool> stop = false;
  std::vector<double> seen;
  const auto progress = [&](double ratio) {
    seen.push_back(ratio);
    stop = ratio < seen.front();
  };
  const Attempt attempt = certified("planar-ratio", contest_instance("sphere", 40, 80, 0),
                                    {.time_limit = 1e6, .stop = &stop, .progress = progress});
  REQUIRE(seen.back() < seen.front());
  CHECK(std::is_sorted(seen.rbegin(), seen.rend()));
  CHECK(measure(attempt.document) == doctest::Approx(seen.back()));
}

TEST_CASE("where no drawing fits, there is none") {
  Document k4{{4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}}};
  k4.limits = {1, 1, 0};
  CHECK_THROWS_AS(solved(k4, 100), NoDrawingFound);
  CHECK_THROWS_AS(solved(contest_instance("tree", 10, 2, 0), 100), NoDrawingFound);
  k4.limits = {2, 2, 0};
  CHECK(holds(solved(k4, 100), "area == 9"));
}

TEST_CASE("polishing keeps every drawer's claims, and helps those that leave room") {
  std::vector<std::string_view> helped;
  for (const Drawer& candidate : drawers()) {
    for (const char* shape : {"tree", "cycle", "two-tree", "delaunay"}) {
      const Document input = contest_instance(shape, 10, 0, 0);
      if (!graph_class(candidate.classes[0]).contains(input.graph)) continue;
      for (const Offer& offer : candidate.offers) {
        const Document plain =
            certified(candidate.name, input, {.style = offer.style, .iterations = 40}).document;
        const Document polished =
            certified(candidate.name, input,
                      {.style = offer.style, .polish = Polish::objective, .iterations = 40})
                .document;
        CHECK(polished.claims == plain.claims);
        if (polished.drawing == plain.drawing) continue;
        CHECK(measure(polished) < measure(plain));
        helped.push_back(candidate.name);
      }
    }
  }
  for (const char* name :
       {"planar-shift", "outer-ratio", "outer-ratio-embedded", "sp-ratio", "o1p-trapezoid"}) {
    CAPTURE(name);
    CHECK(std::count(helped.begin(), helped.end(), name) > 0);
  }
}

TEST_CASE("the default picture of a planar graph is evened out") {
  const Document input{contest_instance("delaunay", 100, 0, 0).graph};
  const Choice choice = choose_drawer(input);
  const Document plain = certified(choice.drawer->name, input, {}).document;
  CHECK(10 * measure(certified(choice.drawer->name, input, {.polish = choice.polish}).document) <
        measure(plain));
}

}  // namespace
}  // namespace certidraw::polishing
