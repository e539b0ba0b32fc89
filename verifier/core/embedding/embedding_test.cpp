// The oracle describes a straight-line drawing by brute force: every walk along a face, as the names of its
// nodes, with the sign of its area and the vertices that it winds round. Two drawings have the same embedding
// exactly when those descriptions are equal.

#include <doctest/doctest.h>

#include <random>

#include "claims/verify.hpp"
#include "engines/oracle.hpp"

namespace certidraw::embedding_test {
namespace {

/// A vertex v is {-1 - v}, and a crossing is the set of its edges.
using NodeName = std::set<int>;
using Description = std::set<std::tuple<std::vector<NodeName>, bool, std::set<Vertex>>>;

bool winds_round(const std::vector<Point>& walk, const Point& p) {
  bool inside = false;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    const auto [a, b] = std::minmax(walk[i], walk[(i + 1) % walk.size()]);
    if (a.x <= p.x && p.x < b.x && oracle::cross(a, b, p) > 0) inside = !inside;
  }
  return inside;
}

std::map<Point, NodeName> nodes_of(const Graph& graph, const Drawing& drawing) {
  std::map<Point, NodeName> names;
  for (Vertex v = 0; v < graph.n; ++v) names[drawing.point(v)] = {-1 - v};
  const oracle::Picture picture(graph, drawing);
  for (const auto& [e, f, point] : picture.crossings()) names[point].insert({e, f});
  return names;
}

Description describe(const Document& document) {
  const Drawing& drawing = *document.drawing;
  const std::map<Point, NodeName> names = nodes_of(document.graph, drawing);
  std::map<Point, std::vector<Point>> around;
  for (const Edge edge : document.graph.edges) {
    const Point* last = nullptr;
    for (const auto& node : names) {
      if (!oracle::Stroke{drawing.point(edge.u), drawing.point(edge.v)}.holds(node.first)) continue;
      if (last != nullptr) {
        around[node.first].push_back(*last);
        around[*last].push_back(node.first);
      }
      last = &node.first;
    }
  }
  std::set<std::pair<Point, Point>> unwalked;
  for (auto& node : around) {
    std::sort(node.second.begin(), node.second.end(),
              [&](const Point& a, const Point& b) { return oracle::turns_before(node.first, a, b); });
    for (const Point& next : node.second) unwalked.emplace(node.first, next);
  }
  Description description;
  while (!unwalked.empty()) {
    std::vector<Point> walk;
    std::vector<NodeName> named;
    Number area;
    for (std::pair<Point, Point> dart = *unwalked.begin(); unwalked.erase(dart) == 1;) {
      walk.push_back(dart.first);
      named.push_back(names.at(dart.first));
      area += oracle::cross({0, 0}, dart.first, dart.second);
      const std::vector<Point>& turn = around.at(dart.second);
      const std::size_t back = std::find(turn.begin(), turn.end(), dart.first) - turn.begin();
      dart = std::pair<Point, Point>(dart.second, turn[(back + turn.size() - 1) % turn.size()]);
    }
    std::vector<NodeName> least = named;
    for (std::size_t i = 0; i < named.size(); ++i) {
      std::rotate(named.begin(), named.begin() + 1, named.end());
      if (named < least) least = named;
    }
    std::set<Vertex> inside;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      const Point& point = drawing.point(v);
      if (std::find(walk.begin(), walk.end(), point) == walk.end() && winds_round(walk, point))
        inside.insert(v);
    }
    description.emplace(least, area > 0, inside);
  }
  return description;
}

Document mirrored(Document document) {
  document.drawing->move_points([](Point& point) { point.x = -point.x; });
  return document;
}

/// "holds", "undecided" or the witness's kind.
std::string compared(const Document& document, const Document& reference, Engine engine = Engine::sweep) {
  const Outcome outcome =
      verify(document, {"embedding"}, {.engine = engine, .reference = &reference}).claims.back().outcome;
  return outcome.witness ? outcome.witness->kind : to_string(outcome.verdict);
}

bool is_faulty(const Document& document) {
  return oracle::Picture(document.graph, *document.drawing).faulty();
}

constexpr int kSide = 10;

Point inner_point(std::mt19937& random) { return {1 + random() % (kSide - 1), 1 + random() % (kSide - 1)}; }

/// A square, often with diagonals, and a sparse graph inside it that is seldom joined to it.
Document sample(std::mt19937& random) {
  Document document{.graph = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
                    .drawing = Drawing{{{0, 0}, {kSide, 0}, {kSide, kSide}, {0, kSide}}}};
  const auto add_edge = [&](Edge edge) {
    document.graph.edges.push_back(edge);
    if (edge.u == edge.v || is_faulty(document)) document.graph.edges.pop_back();
  };
  if (random() % 2 == 0) add_edge({0, 2});
  if (random() % 4 == 0) add_edge({3, 1});
  for (auto tries = 1 + random() % 7; tries > 0; --tries) {
    Document larger = document;
    ++larger.graph.n;
    larger.drawing->add_vertex(inner_point(random));
    if (!is_faulty(larger)) document = larger;
  }
  const int first = random() % 4 == 0 ? 0 : 4;
  const auto any_vertex = [&] { return static_cast<Vertex>(first + random() % (document.graph.n - first)); };
  for (auto tries = random() % 8; tries > 0 && document.graph.n > first; --tries)
    add_edge({any_vertex(), any_vertex()});
  return document;
}

TEST_CASE("embeddings are compared as the oracle compares them") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  std::map<std::string, int> seen;
  for (int round = 0; round < 3000; ++round) {
    const Document reference = sample(random);
    Document document = reference;
    Point& moved = document.drawing->point(document.graph.n - 1 - static_cast<int>(random() % 3));
    moved =
        round % 3 == 0 ? inner_point(random) : Point{moved.x + random() % 5 - 2, moved.y + random() % 5 - 2};
    if (is_faulty(document)) continue;
    const Description wanted = describe(reference);
    const bool same = describe(document) == wanted || describe(mirrored(document)) == wanted;
    if (round % 2 == 0) document = mirrored(document);
    const std::string result =
        compared(document, reference, round % 7 == 0 ? Engine::arrangement : Engine::sweep);
    CAPTURE(round);
    CAPTURE(result);
    REQUIRE((result == "holds") == same);
    ++seen[result];
  }
  CHECK(seen["undecided"] == 0);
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
