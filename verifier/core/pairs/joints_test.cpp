#include <doctest/doctest.h>

#include <random>

#include "oracles/curves.hpp"

namespace certidraw {
namespace {

const Number kHair = 1 / power(10, 30);

/// With shapes: "holds", "undecided" or the witness's kind.
std::string result_of(const Document& document, const std::string& claim) {
  return oracle::ending(document, {claim}, {.nodes = NodeModel::shapes});
}

/// Vertex 0 lies at the origin and has the shape. The others are points.
Document with_node(Shape shape, const std::vector<Point>& points, std::vector<Edge> edges) {
  Document document{.graph = {1 + static_cast<int>(points.size()), std::move(edges)},
                    .drawing = Drawing{{{0, 0}}},
                    .directed = true};
  for (const Point& point : points) document.drawing->add_vertex(point);
  document.drawing->set_shape(0, std::move(shape));
  return document;
}

const Shape kOffCentre{Shape::Kind::polygon, 12, 2, {{4, -1}, {6, -1}, {6, 1}, {4, 1}}};

TEST_CASE("an edge from the centre of a polygon that does not hold it") {
  for (const Edge edge : {Edge{0, 1}, Edge{1, 0}}) {
    // Through the polygon it needs no joint, and away from it it gets one.
    for (const int x : {9, -9}) {
      CAPTURE(x);
      CHECK(result_of(with_node(kOffCentre, {{x, 0}}, {edge}), "planar") == "holds");
      CHECK(result_of(with_node(kOffCentre, {{x, 0}, {2, -5}, {2, 5}}, {edge, {2, 3}}), "crossings == 1") ==
            "holds");
      const auto with_upright = [&](const Number& at) {
        return with_node(kOffCentre, {{x, 0}, {at, -5}, {at, 5}}, {edge, {2, 3}});
      };
      CHECK(result_of(with_upright(0), "planar") == (x > 0 ? "touch" : "crossing"));
      CHECK(result_of(with_upright(-kHair), "planar") == (x > 0 ? "holds" : "crossing"));
    }
    // Two such edges meet outside the node.
    CHECK(result_of(with_node(kOffCentre, {{10, 1}, {10, -1}}, {edge, {0, 2}}), "planar") == "touch");
    CHECK(result_of(with_node(kOffCentre, {{10, 1}, {10, -1}}, {edge, {2, 0}}), "planar") == "touch");
  }
}

TEST_CASE("a route that passes through its node has no joint, and one that misses it by 10^-30 has") {
  for (const Shape::Kind kind : {Shape::Kind::rectangle, Shape::Kind::ellipse}) {
    for (const Number& y : {Number(0), Number(1), 1 + kHair}) {
      // The short edge lies between the route's start and the node.
      Document document =
          with_node({kind, 2, 2}, {{9, y}, {-3, Number(1) / 2}, {-4, Number(1) / 2}}, {{0, 1}, {2, 3}});
      document.drawing->set_path(0, {{-7, y}, {9, y}});
      const bool joint_is_crossed = y > 1 && kind == Shape::Kind::ellipse;
      CHECK(result_of(document, "planar") == (joint_is_crossed ? "crossing" : "holds"));
    }
  }
}

TEST_CASE("a loose end may not lie on its own edge") {
  Document document = with_node({Shape::Kind::rectangle, 2, 2}, {{-4, -9}}, {{0, 1}});
  for (const Number& x : {Number(-4), -4 + kHair}) {
    document.drawing->set_path(0, {{x, 0}, {4, 0}, {4, 4}, {-4, 4}, {-4, -9}});
    CHECK(result_of(document, "planar") == (x == -4 ? "self-intersection" : "holds"));
  }
  // One cubic that comes back to where it starts, through the node.
  document.drawing->point(1) = {0, -9};
  document.drawing->set_route(0, {{{0, -3}, {-4, 1}, {4, 1}, {0, -3}, {0, -9}}, {3, 1}});
  CHECK(result_of(document, "planar") == "self-intersection");
}

TEST_CASE("a loop is joined at both ends") {
  Document document = with_node({Shape::Kind::rectangle, 2, 2}, {{2, -1}, {2, 1}}, {{0, 0}, {1, 2}});
  document.drawing->set_path(0, {{0, 1}, {0, 5}, {5, 5}, {5, 0}});
  CHECK(result_of(document, "planar") == "crossing");
  document.drawing->reverse_route(0);
  CHECK(result_of(document, "planar") == "crossing");
}

TEST_CASE("a bend on a node's outline counts if both its lines show") {
  for (const Shape::Kind kind : {Shape::Kind::rectangle, Shape::Kind::ellipse}) {
    Document document = with_node({kind, 2, 2}, {{9, 1}}, {{1, 0}});
    for (const Number& x : {1 + kHair, Number(1), 1 - kHair}) {
      document.drawing->set_path(0, {{9, 1}, {x, 0}, {5, 5}});
      CHECK(result_of(document, "total_bends == 1") == (x >= 1 ? "holds" : "bound"));
      document.drawing->set_path(0, {{9, 1}, {x, 0}, {0, 0}});
      CHECK(result_of(document, "straight") == (x > 1 ? "bend" : "holds"));
    }
  }
}

TEST_CASE("tips belong to the extent") {
  Document document = with_node({}, {{9, 0}}, {{0, 1}});
  document.drawing->set_route(0, {{{1, 0}, {8, 0}}, {}, Point{1, -2}, Point{8, 3 + kHair}});
  CHECK(result_of(document, "rows == 6 + 1/10^30") == "holds");
  CHECK(verify(document, {"rows <= 6"}).claims[0].outcome.witness.value().detail ==
        "rows is 6; the left side is larger in later digits");
}

TEST_CASE("a route that rises from its target to its source is not upward") {
  Document document = with_node({Shape::Kind::rectangle, 2, 2}, {{0, -9}}, {{0, 1}});
  document.drawing->set_shape(1, {Shape::Kind::rectangle, 2, 2});
  document.drawing->set_path(0, {{0, -8}, {0, -1}});
  CHECK(result_of(document, "upward") == "against-flow");
}

/// A few nodes of every kind on a small grid, and edges that start and end anywhere near them.
Document untidy(const oracle::Below& below) {
  const auto anywhere = [&] { return Point{below(12), below(12)}; };
  Document document{.graph = {2 + below(3)}, .drawing = Drawing()};
  Drawing& drawing = *document.drawing;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    drawing.add_vertex(anywhere());
    Shape shape{static_cast<Shape::Kind>(below(3)), 2 * below(3), 2 * below(3)};
    for (int i = 0; i < 4 && shape.kind == Shape::Kind::polygon; ++i)
      shape.corners.push_back({below(5) - 2, below(5) - 2});
    drawing.set_shape(v, std::move(shape));
  }
  const auto near = [&](Vertex v) {
    const Point& centre = drawing.point(v);
    return below(2) == 0 ? centre : Point{centre.x + below(5) - 2, centre.y + below(5) - 2};
  };
  for (EdgeId e = 0, m = 1 + below(3); e < m; ++e) {
    const Edge edge{below(document.graph.n), below(document.graph.n)};
    document.graph.edges.push_back(edge);
    Route route{{near(edge.u)}};
    for (int bends = below(3); bends > 0; --bends) route.points.push_back(anywhere());
    route.points.push_back(near(edge.v));
    if (route.points.size() == 3 && below(2) == 0) route.degrees = {2};
    if (below(6) == 0) route.target_tip = near(edge.v);
    drawing.set_route(e, std::move(route));
  }
  return document;
}

/// With its edges reversed, and so large that no filter answers.
Document reversed_and_enlarged(Document document) {
  const Number scale = power(2, 402);
  const auto enlarge = [&](Point& at) { at = {at.x * scale, at.y * scale}; };
  document.drawing->move_points(enlarge);
  for (Vertex v = 0; v < document.graph.n; ++v) {
    Shape shape = *document.drawing->shape(v);
    shape.width *= scale;
    shape.height *= scale;
    for (Point& corner : shape.corners) enlarge(corner);
    document.drawing->set_shape(v, std::move(shape));
  }
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    std::swap(document.graph.edges[e].u, document.graph.edges[e].v);
    document.drawing->reverse_route(e);
  }
  return document;
}

TEST_CASE("no count depends on the filters, or on the end at which an edge starts") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  std::map<std::string, int> positive;
  for (int round = 0; round < 200; ++round) {
    const Document document = untidy([&](int bound) { return static_cast<int>(random() % bound); });
    const Document other = reversed_and_enlarged(document);
    const VerifyOptions options{.nodes = round % 4 == 0 ? NodeModel::points : NodeModel::shapes};
    for (const char* measure : {"crossings", "proper_crossings", "edge_overlaps", "node_overlaps",
                                "edges_through_nodes", "total_bends", "segments"}) {
      CAPTURE(round);
      CAPTURE(std::string(measure));
      const std::int64_t count = oracle::count_of(document, measure, options);
      REQUIRE(count == oracle::count_of(other, measure, options));
      positive[measure] += count > 0 ? 1 : 0;
    }
  }
  for (const auto& entry : positive) CHECK_MESSAGE(entry.second > 0, entry.first);
}

}  // namespace
}  // namespace certidraw
