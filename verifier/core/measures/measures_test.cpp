// Small drawings with values worked out by hand, for the cases that random drawings seldom decide.

#include <doctest/doctest.h>

#include "claims/claim.hpp"
#include "oracles/curves.hpp"

namespace certidraw {
namespace {

using oracle::document_of;

constexpr VerifyOptions kWithShapes{.nodes = NodeModel::shapes};

/// In one call, so that the claims share their results.
void check_all_hold(const Document& document, const std::vector<std::string>& claims,
                    const VerifyOptions& options = {}) {
  for (const CheckedClaim& claim : verify(document, claims, options).claims)
    CHECK_MESSAGE(claim.outcome.verdict == Verdict::holds, show(claim, document));
}

Witness witness_of(const Document& document, const std::string& claim, const VerifyOptions& options = {}) {
  return verify(document, {claim}, options).claims[0].outcome.witness.value();
}

Document with_shapes(Graph graph, std::vector<Point> centres, const Shape& shape) {
  Document document{.graph = std::move(graph), .drawing = Drawing{std::move(centres)}};
  for (Vertex v = 0; v < document.graph.n; ++v) document.drawing->set_shape(v, shape);
  return document;
}

const Shape kDiamond{Shape::Kind::polygon, 2, 2, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

TEST_CASE("drawings without edges or vertices have their measures") {
  const std::vector<std::string> common{
      "ratio == 1",     "length_ratio == 1",    "edge_length_deviation == 1", "aspect_ratio == 1",
      "stress == 0",    "crossing_angle == 90", "angular_resolution == 360",  "edge_node_gap > 10^9",
      "max_bends == 0", "segments == 0",        "max_edge_crossings == 0",    "max_degree == 0"};
  const Document empty{.drawing = Drawing()};
  check_all_hold(empty, common);
  check_all_hold(empty, {"area == 0", "layers == 0", "node_gap > 10^9"});
  const Document two{.graph = {2}, .drawing = Drawing{{{0, 0}, {3, 0}}}};
  check_all_hold(two, common);
  check_all_hold(two, {"area == 4", "layers == 1", "node_gap == 3"});
}

TEST_CASE("what is known of points does not answer for shapes") {
  const Document document = with_shapes({3, {{0, 1}}}, {{0, 0}, {9, 0}, {1, 1}}, kDiamond);
  std::vector<std::string> claims{"node_gap == sqrt(2)", "edge_node_gap == 1", "crossings == 0",
                                  "node_overlaps == 1", "edges_through_nodes == 0"};
  check_all_hold(document, claims);
  std::reverse(claims.begin(), claims.end());
  check_all_hold(document, claims);
  const std::vector<Reading> readings = verify(document, {}, {.measures = true}).measures;
  std::map<std::string, std::string> texts;
  for (const Reading& reading : readings) texts[reading.name] = reading.text;
  CHECK(texts["node_overlaps"] == "1");
  CHECK(texts["edge_node_gap"] == "1");
}

TEST_CASE("a curve leaves its vertex towards the first control point that differs") {
  // The line ends at (0, 0) from the right, and the curve from the upper left.
  for (const oracle::Bezier& curve : {oracle::Bezier{{-9, 0}, {-7, 9}, {-2, 2}, {0, 0}},
                                      {{-9, 0}, {-2, 2}, {0, 0}, {0, 0}},
                                      {{-9, 0}, {-2, 2}, {0, 0}}}) {
    Document document = document_of({{curve}});
    document.drawing->add_vertex({5, 0});
    document.graph = {3, {{0, 1}, {2, 1}}};
    check_all_hold(document, {"angular_resolution == 135"});
    document.graph.edges[0] = {1, 0};
    document.drawing->reverse_route(0);
    check_all_hold(document, {"angular_resolution == 135"});
  }
}

TEST_CASE("polygons are measured at their corners and sides, and have faces") {
  Document document =
      with_shapes({4, {{0, 1}, {1, 2}, {2, 0}}}, {{0, 0}, {20, 0}, {0, 20}, {4, 3}}, kDiamond);
  check_all_hold(document,
                 {"node_gap == 5/sqrt(2)", "edge_node_gap == 2", "area == 23^2", "planar",
                  "length_ratio == 19*sqrt(2)/18", "ratio == 19*sqrt(2)/18"},
                 kWithShapes);
  CHECK(witness_of(document, "outer", kWithShapes).vertices == std::vector{3});
  document.drawing->point(3) = {4, -3};
  check_all_hold(document, {"outer", "rows == 26"}, kWithShapes);
}

TEST_CASE("the extreme one of values that differ by 10^-30 is found, in any order") {
  const Number hair = 1 / power(10, 30);
  for (int odd = 0; odd < 3; ++odd) {
    CAPTURE(odd);
    // Three right angles, each with a vertex beside it. In one, an arm and that vertex have moved.
    Document corners{.graph = {12}, .drawing = Drawing()};
    for (int i = 0; i < 3; ++i) {
      const Number x = 100 * i;
      const Number less = i == odd ? hair : 0;
      for (const Point& at : {Point{x, 0}, {x + 8, 0}, {x + less, 8}, {x - 1 + less, 0}})
        corners.drawing->add_vertex(at);
      corners.graph.edges.insert(corners.graph.edges.end(), {{4 * i, 4 * i + 1}, {4 * i, 4 * i + 2}});
    }
    check_all_hold(corners,
                   {"node_gap == 1 - 1/10^30", "edge_node_gap == 1 - 1/10^30", "angular_resolution < 90"});

    std::vector<oracle::Chain> bent;
    for (int i = 0; i < 3; ++i) {
      const Point bend{1 + i, 20 * i};
      bent.push_back({{{0, 20 * i}, bend}, {bend, {bend.x, bend.y + 9 - i + (i == odd ? hair : 0)}}});
    }
    check_all_hold(document_of(bent), {"length_ratio == 1 + 1/10^31"});
  }
}

TEST_CASE("the sharpest crossing is found among edges with shapes, after a plain count") {
  const Number hair = 1 / power(10, 30);
  for (int sharp = 0; sharp < 3; ++sharp) {
    std::vector<oracle::Chain> chains{{{{0, 0}, {100, 0}}}};
    for (int i = 0; i < 3; ++i)
      chains.push_back({{{10 + 30 * i, -5}, {20 + 30 * i - (i == sharp ? 0 : hair), 5}}});
    Document document = document_of(chains);
    const std::vector<std::string> claims{"crossings == 3", "max_edge_crossings == 3",
                                          "crossing_angle == 45"};
    check_all_hold(document, claims);
    document.drawing->set_shape(0, kDiamond);
    check_all_hold(document, claims, kWithShapes);
  }
}

TEST_CASE("a curve crosses at the angle of its tangent, not of its chord") {
  // The parabola x = y² has an upright chord, but meets y = 1/2 at 45°. The last line meets that at 63°.
  const Number half = Number(1) / 2;
  check_all_hold(
      document_of({{{{-9, half}, {20, half}}}, {{{9, -3}, {-9, 0}, {9, 3}}}, {{{-5, 0}, {-4, 2}}}}),
      {"crossing_angle == 45"});
}

TEST_CASE("what meets is counted once for each pair, and what is hidden not at all") {
  const oracle::Chain step{{{0, 0}, {4, 0}}, {{4, 0}, {4, 4}}};
  check_all_hold(document_of({step, step}), {"edge_overlaps == 1", "proper_crossings == 0"});
  check_all_hold(with_shapes({5}, {{0, 0}, {1, 1}, {2, 2}, {3, 3}, {4, 4 + 1 / power(10, 30)}}, kDiamond),
                 {"node_overlaps == 3"});
  check_all_hold(with_shapes({3, {{0, 1}, {0, 2}}}, {{0, 0}, {1, 0}, {0, 9}}, kDiamond),
                 {"angular_resolution == 360"}, kWithShapes);
  // The second is the parabola y = x² from -1 to 1.
  check_all_hold(document_of({{{{0, 5}, {1, 5}}}, {{{-1, 1}, {0, -1}, {1, 1}}}, {{{0, 9}, {1, 9}, {1, 10}}}}),
                 {"2.9578 < length_ratio < 2.9579"});
}

TEST_CASE("a report warns of what is off the grid, and leaves out what is costly") {
  const auto warnings_for = [](const Number& y) {
    return verify(document_of({{{{0, 0}, {1, y}}}}), {"rows <= 9"}).warnings.size();
  };
  CHECK(warnings_for(2) == 0);
  CHECK(warnings_for(Number(1) / 2) == 1);

  Document row{.graph = {12000}, .drawing = Drawing()};
  for (Vertex v = 0; v < row.graph.n; ++v) row.drawing->add_vertex({v, 0});
  const Report report = verify(row, {"stress == 0"}, {.measures = true});
  CHECK(report.verdict() == Verdict::holds);
  CHECK(report.warnings ==
        std::vector<std::string>{"left out to save time: stress; a claim on one computes it"});
}

TEST_CASE("claims are equal up to the spaces round them") {
  CHECK(Claim(" planar") == Claim("planar "));
  CHECK_FALSE(Claim("planar") == Claim("outer"));
}

}  // namespace
}  // namespace certidraw
