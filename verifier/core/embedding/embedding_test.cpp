#include <doctest/doctest.h>

#include <random>

#include "oracles/embeddings.hpp"

namespace certidraw::embedding_test {
namespace {

using oracle::compared, oracle::mirrored;

TEST_CASE("embeddings are compared as the oracle compares them") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  std::map<std::string, int> seen;
  for (int round = 0; round < 3000; ++round) {
    CAPTURE(round);
    REQUIRE_NOTHROW(
        ++seen[oracle::compare_embeddings([&](int bound) { return static_cast<int>(random() % bound); })]);
  }
  for (const std::string kind : {"holds", "wrong-face", "rotation", "outer-face", "extra-crossing"}) {
    CAPTURE(kind);
    CHECK(seen[kind] > 0);
  }
}

/// A triangle 0 1 2 round everything, with further vertices and edges.
Document framed(const std::vector<Point>& points, const std::vector<Edge>& edges) {
  Document document{.graph = {3, {{0, 1}, {1, 2}, {2, 0}}},
                    .drawing = Drawing{{{-50, -50}, {50, -50}, {0, 50}}}};
  for (const Point& point : points) document.drawing->add_vertex(point);
  document.graph.n = document.drawing->vertex_count();
  document.graph.edges.insert(document.graph.edges.end(), edges.begin(), edges.end());
  return document;
}

TEST_CASE("crossings keep their order where the outer face does not meet them") {
  const auto three_lines = [](int y) {
    return framed({{0, 0}, {4, 0}, {6, y}, {4, 4}, {0, 4}, {-2, y}}, {{3, 6}, {4, 7}, {5, 8}});
  };
  CHECK(compared(mirrored(three_lines(1)), three_lines(1)) == "holds");
  CHECK(compared(three_lines(3), three_lines(1)) == "crossing-order");
  CHECK(compared(three_lines(2), three_lines(1)) == "crossing-order");
}

TEST_CASE("an enclosed component is not mirrored on its own") {
  const auto inner_triangle = [](int x) {
    return framed({{0, 0}, {0, 4}, {x, 2}}, {{3, 4}, {4, 5}, {5, 3}});
  };
  CHECK(compared(inner_triangle(5), inner_triangle(3)) == "holds");
  CHECK(compared(inner_triangle(-3), inner_triangle(3)) == "outer-face");
}

TEST_CASE("faces are told apart at boxes, bends and crossings on bends") {
  // Two edges leave the box 3 and cross at a bend of both, which closes a face above the box.
  const auto with_lone_vertex = [](const Point& lone) {
    Document document = framed({{0, 0}, {8, 8}, {0, 8}, lone}, {{3, 4}, {5, 3}});
    document.drawing->set_right(3, 8);
    document.drawing->set_path(3, {{0, 0}, {0, 2}, {4, 4}, {8, 8}});
    document.drawing->set_path(4, {{0, 8}, {4, 4}, {8, 2}, {8, 0}});
    return document;
  };
  const Document inside = with_lone_vertex({4, 1});
  const Document outside = with_lone_vertex({-5, 1});
  for (const Point& lone : {Point{4, 2}, Point{4, 3}, Point{7, 2}}) {
    CHECK(compared(with_lone_vertex(lone), inside) == "holds");
    CHECK(compared(with_lone_vertex(lone), outside) == "wrong-face");
  }
  for (const Point& lone : {Point{9, 0}, Point{9, 2}, Point{5, 4}, Point{4, 5}, Point{4, 8}, Point{1, 3}}) {
    CHECK(compared(with_lone_vertex(lone), inside) == "wrong-face");
    CHECK(compared(with_lone_vertex(lone), outside) == "holds");
  }
}

}  // namespace
}  // namespace certidraw::embedding_test
