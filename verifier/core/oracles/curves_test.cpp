#include "oracles/curves.hpp"

#include <doctest/doctest.h>

#include <cstdlib>
#include <random>

#include "exact/root.hpp"

namespace certidraw {
namespace {

using namespace oracle;

std::map<std::string, int> kinds_seen(std::string (*compare)(const Below&), int rounds) {
  if (const char* more = std::getenv("CERTIDRAW_ROUNDS")) rounds = std::stoi(more);
  std::map<std::string, int> seen;
  for (int round = 0; round < rounds; ++round) {
    CAPTURE(round);
    std::mt19937 random(round);
    REQUIRE_NOTHROW(++seen[compare([&](int bound) { return static_cast<int>(random() % bound); })]);
  }
  return seen;
}

void check_seen(std::map<std::string, int> seen, std::initializer_list<const char*> kinds) {
  for (const std::string kind : kinds) {
    CAPTURE(kind);
    CHECK(seen[kind] >= 10);
  }
}

std::string verdict_on(const Document& document, const std::string& claim,
                       const VerifyOptions& options = {}) {
  const Outcome outcome = verify(document, {claim}, options).claims.back().outcome;
  return outcome.witness ? outcome.witness->kind : to_string(outcome.verdict);
}

const Number kTiny = 1 / power(10, 30);

TEST_CASE("roots are found once each, in order, and know their signs") {
  const Polynomial t = Polynomial::variable();
  const Polynomial half_root = t * t - Number(1) / 2;
  const Polynomial near = t * t - (Number(1) / 2 + kTiny);
  const Polynomial all =
      t * (t - Number(1)) * half_root * half_root * near * (t - Number(1) / 4) * (t - Number(2));
  const std::vector<Root> roots = unit_roots(all);
  REQUIRE(roots.size() == 5);
  for (int i = 1; i < 5; ++i) CHECK(compare(roots[i - 1], roots[i]) < 0);
  CHECK(compare(roots[1], Number(1) / 4) == 0);
  CHECK(compare(roots[2], unit_roots(half_root)[0]) == 0);
  CHECK(roots[2].sign_of(half_root) == 0);
  CHECK(roots[2].sign_of(near) == -1);
  CHECK(roots[3].sign_of(half_root) == 1);
  CHECK_FALSE(roots[2].is_odd_root_of(all));
  CHECK(roots[3].is_odd_root_of(all));
  CHECK(half_root(between(roots[2], roots[3])) > 0);
  CHECK(near(between(roots[2], roots[3])) < 0);
}

TEST_CASE("graphs of polynomials meet at the roots of their difference") {
  check_seen(kinds_seen(compare_known_roots, 600),
             {"simple roots", "tangent", "near miss", "at a joint", "together"});
}

TEST_CASE("any two curves meet as their parts and their chords say") {
  std::map<std::string, int> seen = kinds_seen(compare_any_curves, 600);
  check_seen(seen, {"faulty", "invariant", "apart", "odd"});
  CHECK(seen["undecided"] * 20 < seen["faulty"]);
}

TEST_CASE("rectangles, polygons and ellipses meet as plain distances say") {
  check_seen(kinds_seen(compare_shapes, 1500), {"nodes overlap", "through a node", "crossing", "clear"});
}

TEST_CASE("a curve may have a cusp, but may not cross itself or turn back") {
  const auto alone = [](const Bezier& curve) { return verdict_on(document_of({{curve}}), "planar"); };
  CHECK(alone({{0, 0}, {2, 2}, {0, 2}, {2, 0}}) == "holds");
  CHECK(alone({{0, 0}, {2 + kTiny, 2}, {-kTiny, 2}, {2, 0}}) == "self-intersection");
  CHECK(alone({{0, 0}, {2 - kTiny, 2}, {kTiny, 2}, {2, 0}}) == "holds");
  CHECK(alone({{0, 0}, {9, 0}, {-6, 0}, {4, 0}}) == "self-intersection");
  CHECK(alone({{0, 0}, {4, 0}, {0, 0}, {4, 0}}) == "holds");
  for (const Number& back : {kTiny, power(kTiny, 3)}) {
    CHECK(verdict_on(document_of({{{{0, -1}, {0, 0}}, {{0, 0}, {0, -back}, {0, 1}, {0, 3}}}}), "planar") ==
          "self-intersection");
    CHECK(verdict_on(document_of({{{{0, 0}, {0, 2}, {0, 3 + back}, {0, 3}}}}), "upward") == "not-rising");
    CHECK(verdict_on(document_of({{{{0, 0}, {0, 4 + back}, {0, 0}, {0, 4}}}}), "straight") == "bend");
  }
  CHECK(verdict_on(document_of({{{{0, 0}, {1, 1}, {2, 2}, {5, 5}}}}), "straight") == "holds");
  CHECK(verdict_on(document_of({{{{0, 0}, {1, 1}, {2, 2 + kTiny}, {5, 5}}}}), "straight") == "curve");
}

TEST_CASE("a cusp is crossed, touched or missed") {
  const Chain cusp{{{0, 0}, {4, 4}, {0, 4}, {4, 0}}};  // at (2, 3)
  const auto against = [&](const Chain& other) { return verdict_on(document_of({cusp, other}), "planar"); };
  CHECK(against({{{0, 3}, {4, 3}}}) == "touch");
  CHECK(against({{{0, 3 + kTiny}, {4, 3 + kTiny}}}) == "holds");
  CHECK(count_of(document_of({cusp, {{{0, 3 - kTiny}, {4, 3 - kTiny}}}}), "crossings") == 2);
  CHECK(count_of(document_of({cusp, {{{2, 0}, {2, 5}}}}), "crossings") == 1);
  CHECK(against({{{0, 6}, {4, 2}, {0, 2}, {4, 6}}}) == "touch");
  // A narrower cusp within it, and one that leans out of it.
  CHECK(against({{{1, 0}, {3, 4}, {1, 4}, {3, 0}}}) == "touch");
  const Chain astride{{{1, 0}, {2, 2}, {2, 3}, {2, 3}}, {{2, 3}, {2, 3}, {2, 2}, {9, 1}}};
  CHECK(count_of(document_of({cusp, astride}), "crossings") == 1);
}

TEST_CASE("a cusp or a double point may lie at any parameter") {
  const auto over = [](int top, int bottom) { return Number(top) / bottom; };
  const Chain cusp{{{1, -1}, {-1, 2}, {0, -4}, {4, 8}}};  // at t = 1/3
  const Chain parabola{
      {{over(-9, 10), over(1, 100)}, {over(-3, 10), over(-1, 200)}, {over(21, 40), over(1, 400)}}};
  CHECK(verdict_on(document_of({cusp, parabola}), "crossing_angle == 0") == "holds");

  // The first passes the point at which the second's algebraic curve crosses itself.
  const Chain first{{{over(-3, 10), over(2673, 10000)},
                     {over(1, 6), over(-5601, 10000)},
                     {over(19, 30), over(5137, 10000)},
                     {over(11, 10), over(37631, 10000)}}};
  const Chain second{{{-1, -1}, {over(-1, 3), over(-2, 3)}, {over(2, 3), over(2, 3)}, {2, 4}}};
  for (const Document& document : {document_of({first, second}), document_of({second, first})}) {
    CHECK(verdict_on(document, "one-planar") == "crossed-twice");
    CHECK(verdict_on(document, "crossing_angle < 90") == "holds");
  }
}

TEST_CASE("curves may leave a vertex along one tangent") {
  Document fan{.graph = {4, {{0, 1}, {0, 2}, {0, 3}}},
               .drawing = Drawing{{{0, 0}, {4, 4}, {4, 4 + kTiny}, {4, 0}}}};
  for (const EdgeId e : {0, 1}) fan.drawing->set_route(e, {{{0, 0}, {2, 0}, fan.drawing->point(e + 1)}, {2}});
  CHECK(verdict_on(fan, "planar") == "holds");

  CHECK(verdict_on(fan, "angular_resolution == 0") == "holds");
  fan.drawing->set_route(0, {{{0, 0}, {2, -kTiny}, {4, 4}}, {2}});
  CHECK(verdict_on(fan, "planar") == "crossing");
  fan.drawing->point(2).y = 6;
  for (const EdgeId e : {0, 1}) fan.drawing->set_route(e, {{{0, 0}, {2, 0}, fan.drawing->point(e + 1)}, {2}});
  CHECK(verdict_on(fan, "outer") == "holds");
}

TEST_CASE("what is too hard is undecided, with its place") {
  // The line ends 10^-50 short of where the curve turns back, at 4·√(1/3)·(2/3).
  const Chain fold{{{0, 0}, {Number(4) / 3, 0}, {Number(8) / 3, 0}, {0, 0}}, {{0, 0}, {0, -1}}};
  const Number turn = rounded_sqrt(power(10, 200) * 3) / power(10, 100) * 8 / 9;
  const Document document = document_of({fold, {{{turn, -1}, {turn, 1}}}});
  CHECK(verdict_on(document, "proper_crossings <= 2") == "undecided");
  const Outcome clear =
      verify(document_of({fold, {{{turn, 0}, {turn, 1}}}}), {"edges-clear"}).claims[0].outcome;
  CHECK(clear.verdict == Verdict::undecided);
  REQUIRE(clear.place);
  CHECK(clear.place->edges == std::vector{0});
  CHECK(verdict_on(document_of({fold, {{{1, -1}, {1, 1}}}}), "proper_crossings == 2") == "holds");
}

/// Nodes 2 wide and 2 high.
Document sized(Graph graph, std::vector<Point> centres, Shape::Kind kind = Shape::Kind::rectangle) {
  Document document{.graph = std::move(graph), .drawing = Drawing{std::move(centres)}, .directed = true};
  for (Vertex v = 0; v < document.graph.n; ++v) document.drawing->set_shape(v, {kind, 2, 2});
  return document;
}

constexpr VerifyOptions kShapes{.nodes = NodeModel::shapes};

TEST_CASE("shapes that touch meet, and those 10^-30 apart do not") {
  for (const Number& gap : {Number(0), kTiny}) {
    const char* expected = gap == 0 ? "node-overlap" : "holds";
    CHECK(verdict_on(sized({2}, {{0, 0}, {2 + gap, 2}}), "nodes-apart") == expected);
    Document ellipses = sized({2}, {{0, 0}, {Number(6) / 5 * 3 + gap, Number(8) / 5}});
    for (const Vertex v : {0, 1}) ellipses.drawing->set_shape(v, {Shape::Kind::ellipse, 6, 2});
    CHECK(verdict_on(ellipses, "nodes-apart") == expected);

    Document arch = sized({3, {{0, 1}}}, {{-9, 0}, {9, 0}, {0, 5 + gap}}, Shape::Kind::ellipse);
    arch.drawing->set_route(0, {{{-9, 0}, {0, 8}, {9, 0}}, {2}});
    CHECK(verdict_on(arch, "edges-clear") == (gap == 0 ? "edge-through-node" : "holds"));
    CHECK(verdict_on(arch, "edge_node_gap < 0.000001", kShapes) == "holds");
  }
}

TEST_CASE("the node model follows the edges, and says when it matters") {
  Document document = sized({3, {{0, 1}}}, {{0, 0}, {10, 0}, {5, 1}});
  const Report centred = verify(document, {"planar"});
  CHECK(centred.verdict() == Verdict::holds);
  CHECK(centred.nodes == NodeModel::points);
  REQUIRE(centred.warnings.size() == 1);
  CHECK(centred.warnings[0].find("edge-through-node") != std::string::npos);
  CHECK(verify(document, {"planar"}, {.nodes = NodeModel::points}).warnings.empty());
  document.drawing->set_path(0, {{1, 0}, {9, 0}});
  CHECK(verdict_on(document, "planar") == "edge-through-node");
  CHECK(verdict_on(document, "planar", {.nodes = NodeModel::points}) == "holds");
  CHECK(verdict_on(document, "min-segments") == "shape");
}

TEST_CASE("a route that stops short is joined to its node, without a bend or a length") {
  Document document = sized({4, {{0, 1}, {2, 3}}}, {{0, 0}, {20, 3}, {15, -9}, {15, 9}});
  document.drawing->set_path(0, {{1, 0}, {10, 0}});
  CHECK(verdict_on(document, "planar") == "crossing");
  for (const char* claim : {"orthogonal", "straight", "slopes == 2", "length_ratio == 16/9", "slant == 0"}) {
    CAPTURE(claim);
    CHECK(verdict_on(document, claim) == "holds");
  }
  // An arrowhead that passes below the other edge's node.
  document.drawing->set_route(0, {{{1, 0}, {10, 0}}, {}, {}, Point{15, -30}});
  CHECK(verdict_on(document, "planar") == "holds");
}

TEST_CASE("edges may meet within a node of their own") {
  Document document = sized({3, {{0, 1}, {0, 2}}}, {{0, 0}, {9, -9}, {9, 9}});
  document.drawing->set_path(0, {{0, 1}, {1, -1}, {9, -9}});
  document.drawing->set_path(1, {{0, -1}, {1, 1}, {9, 9}});
  CHECK(verdict_on(document, "planar") == "holds");
  CHECK(verdict_on(document, "max_bends == 0") == "holds");
  CHECK(verdict_on(document, "planar", {.nodes = NodeModel::points}) == "crossing");
}

TEST_CASE("faces are found among curves and shapes") {
  for (const int bulge : {-30, 30}) {
    Document document =
        sized({4, {{0, 1}, {1, 2}, {2, 0}}}, {{0, 0}, {20, 0}, {10, 40}, {10, -5}}, Shape::Kind::ellipse);
    document.drawing->set_route(0, {{{0, 0}, {10, bulge}, {20, 0}}, {2}});
    for (const NodeModel model : {NodeModel::points, NodeModel::shapes})
      CHECK(verdict_on(document, "outer", {.nodes = model}) == (bulge < 0 ? "enclosed-vertex" : "holds"));
    const Document straight{.graph = document.graph, .drawing = Drawing{document.drawing->points()}};
    CHECK(verdict_on(document, "embedding", {.reference = &straight}) ==
          (bulge < 0 ? "outer-face" : "holds"));
    CHECK(verdict_on(straight, "embedding", {.reference = &document}) ==
          (bulge < 0 ? "outer-face" : "holds"));
  }
}

TEST_CASE("outer takes loops and shared ports, but no polygon that its centre cannot stand for") {
  Document loop{.graph = {2, {{0, 0}}}, .drawing = Drawing{{{0, 0}, {0, 2}}}};
  loop.drawing->set_route(0, {{{0, 0}, {-4, 4}, {4, 4}, {0, 0}}, {3}});
  CHECK(verdict_on(loop, "outer") == "enclosed-vertex");
  loop.drawing->point(1).y = 4;
  CHECK(verdict_on(loop, "outer") == "holds");

  Document port = sized({3, {{0, 1}, {0, 2}}}, {{0, 0}, {9, 4}, {9, -4}});
  for (const int y : {4, -4}) port.drawing->set_route(y > 0 ? 0 : 1, {{{1, 0}, {4, 0}, {4, y}, {8, y}}, {3}});
  CHECK(verdict_on(port, "outer") == "holds");

  Document ring{.graph = {2}, .drawing = Drawing{{{0, 0}, {3, 3}}}};
  ring.drawing->set_shape(
      0, {Shape::Kind::polygon,
          10,
          10,
          {{-5, -5}, {5, -5}, {5, 5}, {-5, 5}, {-5, -5}, {2, 2}, {2, 4}, {4, 4}, {4, 2}, {2, 2}}});
  CHECK(verdict_on(ring, "planar", kShapes) == "holds");
  CHECK(verdict_on(ring, "outer", kShapes) == "undecided");
  ring.drawing->set_shape(
      0, {Shape::Kind::polygon, 10, 10, {{-5, -5}, {5, -5}, {5, -4}, {-4, -4}, {-4, 5}, {-5, 5}}});
  CHECK(verdict_on(ring, "outer", kShapes) == "undecided");
}

TEST_CASE("frames hold their own nodes and no others") {
  Document document = sized({2}, {{1, 1}, {5 + kTiny, 1}}, Shape::Kind::ellipse);
  document.groups = {{{"outer"}}, {{"inner"}, "", 0}};
  document.group_of = {1, kNone};
  document.drawing->set_frame(0, {{0, 0}, {4, 4}});
  CHECK(verdict_on(document, "contained") == "undecided");
  document.drawing->set_frame(1, {{0, 0}, {2, 2}});
  CHECK(verdict_on(document, "contained") == "holds");
  document.drawing->point(1).x = 5;
  CHECK(verdict_on(document, "contained") == "in-foreign-frame");
  document.drawing->point(1).x = 9;
  document.drawing->set_frame(0, {{kTiny, 0}, {4, 4}});
  CHECK(verdict_on(document, "contained") == "outside-frame");
}

TEST_CASE("flow is on the page") {
  Document document = document_of({{{{0, 0}, {1, 2}, {-1, 0}, {1, 2}}}});  // level for an instant
  for (const char* claim : {"flows-up", "flows-right", "upward"})
    CHECK(verdict_on(document, claim) == "holds");
  for (const char* claim : {"flows-down", "flows-left"}) CHECK(verdict_on(document, claim) == "against-flow");
  CHECK(verify(document, {"upward"}).warnings.size() == 1);
  CHECK(verdict_on(document_of({{{{0, 0}, {1, 2}, {-1, -kTiny}, {1, 2}}}}), "upward") == "not-rising");
  CHECK(verdict_on(document_of({{{{0, 0}, {1, 0}}, {{1, 0}, {1, 1}}}}), "upward") == "not-rising");
  CHECK(verdict_on(document_of({{{{0, 0}, {1, 0}}}}), "flows-up") == "against-flow");
  document.drawing->set_y_axis(YAxis::down);
  CHECK(verdict_on(document, "flows-down") == "holds");
  CHECK(verdict_on(document, "upward") == "not-rising");

  Document reference = document;
  reference.directed = true;
  reference.drawing.reset();
  reference.graph.edges = {{1, 0}};
  CHECK(verify(document, {"flows-down"}, {.reference = &reference}).claims[0].outcome.witness.value().kind ==
        "reversed-edge");
  CHECK(verify(document, {"planar"}, {.reference = &reference}).verdict() == Verdict::holds);
}

void check_values(const Document& document, std::initializer_list<const char*> claims,
                  const VerifyOptions& options = {}) {
  for (const std::string claim : claims) {
    CAPTURE(claim);
    CHECK(verdict_on(document, claim, options) == "holds");
  }
}

TEST_CASE("measures have the values worked out by hand") {
  const Document kite{.graph = {4, {{0, 1}, {1, 2}, {2, 3}, {0, 2}, {1, 3}}},
                      .drawing = Drawing{{{0, 0}, {4, 0}, {4, 3}, {0, 3}}}};
  check_values(kite, {"proper_crossings == 1", "max_edge_crossings == 1", "node_gap == 3",
                      "edge_node_gap == 2.4", "slant == 3", "aspect_ratio == 3/4",
                      "edge_length_deviation == 105/121", "73.7397952916 < crossing_angle < 73.7397952917",
                      "36.8698976458 < angular_resolution < 36.8698976459", "stress == 6 - 22.5^2/93.25",
                      "0.571 < stress < 0.572"});
  const Document path{.graph = {3, {{0, 1}, {1, 2}}}, .drawing = Drawing{{{0, 0}, {1, 1}, {2, 2}}}};
  check_values(path, {"stress == 0", "edge_length_deviation == 1", "angular_resolution == 180",
                      "crossing_angle == 90"});

  // The parabola y = x² from -1 to 1 is 2.957885715 long, and the line y = 1/4 crosses it at 45°.
  const Number quarter = Number(1) / 4;
  const Document parabola = document_of({{{{-1, 1}, {0, -1}, {1, 1}}}, {{{-2, quarter}, {2, quarter}}}});
  check_values(parabola, {"rows == 2", "crossing_angle == 45", "2.9578856 < 4/length_ratio < 2.9578858",
                          "slant == 1", "edge_node_gap == 0.75"});
  CHECK(verdict_on(parabola, "max_bends <= 5") == "undecided");

  check_values(sized({3, {{0, 1}}}, {{0, 0}, {6, 8}, {4, -3}}, Shape::Kind::ellipse),
               {"node_gap == 3", "ratio == 1", "edge_node_gap == sqrt(26) - 1", "columns == 9"}, kShapes);
  // Adjacent nodes that overlap have no distance, though their outlines' corners do.
  check_values(sized({3, {{0, 1}, {1, 2}}}, {{0, 0}, {1, 1}, {9, 1}}), {"ratio > 10^9"}, kShapes);
  Document ellipse = sized({2}, {{0, 0}, {0, 5}});
  ellipse.drawing->set_shape(0, {Shape::Kind::ellipse, 8, 2});
  check_values(ellipse, {"2.9999999999 < node_gap < 3.0000000001"}, kShapes);
}

TEST_CASE(
    "infinite ratios fail, overlaps make one segment, and a count does not depend on what else is asked") {
  const Document flat{.graph = {4, {{0, 1}, {1, 2}, {0, 2}, {2, 3}}},
                      .drawing = Drawing{{{0, 0}, {1, 0}, {2, 0}, {2, 0}}}};
  check_values(
      flat, {"segments == 1", "ratio > 10^9", "length_ratio > 10^9", "edge_overlaps == 2", "node_gap == 0"});
  CHECK(verdict_on(flat, "ratio <= 2") == "bound");

  const Document late_fault =
      document_of({{{{0, 0}, {2, 2}}}, {{{0, 2}, {2, 0}}}, {{{5, 0}, {7, 0}}}, {{{6, 0}, {6, 1}}}});
  for (const Engine engine : {Engine::automatic, Engine::sweep, Engine::arrangement, Engine::pairs}) {
    for (const bool measures : {false, true}) {
      const VerifyOptions options{.engine = engine, .measures = measures, .crossings_to_count = 0};
      CHECK(verdict_on(late_fault, "crossings >= 1", options) == "undecided");
      CHECK(verify(late_fault, {"outer", "planar", "crossings >= 1"}, options).claims[2].outcome.verdict ==
            Verdict::undecided);
      CHECK(verdict_on(late_fault, "proper_crossings == 1", options) == "holds");
    }
  }
  const Document cross = document_of({{{{0, 0}, {2, 2}}}, {{{0, 2}, {2, 0}}}});
  for (const Engine engine : {Engine::sweep, Engine::arrangement})
    CHECK(verify(cross, {"crossings < 5", "planar"}, {.engine = engine})
              .claims[1]
              .outcome.witness.value()
              .kind == "crossing");
  CHECK(verify(late_fault, {"planar"}, {.witness_limit = 10}).claims[0].outcome.others.size() == 1);
}

Document random_edges(int count) {
  std::mt19937 random(1);
  Document document{.graph = {2 * count}, .drawing = Drawing()};
  const auto any = [&] { return Number::from_double(static_cast<double>(random()) / 0x1p32); };
  for (Vertex v = 0; v < 2 * count; ++v) document.drawing->add_vertex({any(), any()});
  for (EdgeId e = 0; e < count; ++e) document.graph.edges.push_back({2 * e, 2 * e + 1});
  return document;
}

TEST_CASE("large counts are those of the sweep, on any number of threads") {
  const Document small = random_edges(150);
  for (const char* measure : {"crossings", "max_edge_crossings"})
    CHECK(count_of(small, measure, {.engine = Engine::pairs}) ==
          count_of(small, measure, {.engine = Engine::sweep}));

  const Document large = random_edges(1500);
  std::set<std::string> results;
  for (const int threads : {1, 2, 5}) {
    const Report report = verify(large, {"planar", "one-planar", "crossing_angle > 10"},
                                 {.measures = true, .witness_limit = 700, .threads = threads});
    std::string all;
    for (const CheckedClaim& claim : report.claims) all += show(claim, large);
    for (const Witness& other : report.claims[0].outcome.others) all += show(other, large);
    for (const Reading& reading : report.measures) all += reading.text;
    results.insert(all);
  }
  CHECK(results.size() == 1);
}

TEST_CASE("the pairs give up on a star that is too thin for doubles, and the sweep answers") {
  constexpr int kLeaves = 2000;
  Document star{.graph = {kLeaves + 1}, .drawing = Drawing{{{0, 0}}}};
  for (Vertex v = 1; v <= kLeaves; ++v) {
    star.drawing->add_vertex({Number::decimal(5, 1), 1 + Number::decimal(v, 18)});
    star.graph.edges.push_back({0, v});
  }
  const pairs::Figure figure(star.graph, *star.drawing, {}, NodeModel::points);
  CHECK(pairs::tally(figure, {}, {.patience = 100}).end == pairs::Tally::End::gave_up);
  check_values(star, {"planar", "max_edge_crossings == 0", "edges-clear"});
}

}  // namespace
}  // namespace certidraw
