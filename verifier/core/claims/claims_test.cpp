#include <doctest/doctest.h>

#include "claims/obstruction.hpp"
#include "claims/verify.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

/// "holds", "undecided" or the witness's kind; the same from both engines.
std::string result(const Document& document, const std::string& claim, const Document* reference = nullptr) {
  std::vector<std::string> results;
  for (const Engine engine : {Engine::sweep, Engine::arrangement}) {
    const Report report = verify(document, {claim}, {.engine = engine, .reference = reference});
    const CheckedClaim* culprit = report.culprit();
    results.emplace_back(culprit && culprit->outcome.witness ? culprit->outcome.witness->kind
                                                             : to_string(report.verdict()));
  }
  return results[0] == results[1] ? results[0] : results[0] + " or " + results[1];
}

/// A square 0 1 2 3 with the diagonal 0–2, and two leaves at vertex 2.
Document flag() {
  return {.graph = {6, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}, {2, 4}, {2, 5}}},
          .drawing = Drawing{{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {8, 5}, {5, 8}}},
          .order = Order{0, 1, 2, 4, 5, 3}};
}

Document moved(Document document, Vertex v, const Point& to) {
  document.drawing->point(v) = to;
  return document;
}

Document bent(Document document, EdgeId e, std::vector<Point> path) {
  path.insert(path.begin(), document.drawing->point(document.graph.edges[e].u));
  path.push_back(document.drawing->point(document.graph.edges[e].v));

  document.drawing->set_path(e, std::move(path));
  return document;
}

/// Two boxes, one above the other, and a point beside the lower.
Document shelves() {
  Drawing drawing{{{0, 0}, {1, 2}, {5, 0}}};
  drawing.set_right(0, 3);
  drawing.set_right(1, 4);
  drawing.set_path(0, {{2, 0}, {2, 2}});
  drawing.set_path(1, {{3, 0}, {5, 0}});
  return {.graph = {3, {{0, 1}, {0, 2}}}, .drawing = drawing};
}

TEST_CASE("a reference's rotations outrank the document's own") {
  Document star{.graph = {5, {{0, 1}, {0, 2}, {0, 3}, {0, 4}}},
                .drawing = Drawing{{{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}}};
  star.rotations = {{1, 2, 3, 4}, {0}, {0}, {0}, {0}};
  Document reference{.graph = star.graph, .rotations = star.rotations};
  CHECK(result(star, "embedding", &reference) == "holds");
  reference.rotations[0] = {1, 3, 2, 4};
  CHECK(result(star, "embedding", &reference) == "rotation");
}

TEST_CASE("a sound drawing passes, also as a mirror image") {
  Document mirrored = flag();
  for (Point& point : mirrored.drawing->edit_points()) point.x = 8 - point.x;
  for (const char* claim : {"planar", "one-planar", "outer", "embedding", "grid", "straight", "contest"}) {
    CAPTURE(claim);
    CHECK(result(flag(), claim) == "holds");
    CHECK(result(mirrored, claim) == "holds");
  }
}

TEST_CASE("each kind of damage fails its claim") {
  CHECK(result(moved(flag(), 4, {4, 2}), "planar") == "overlap");
  CHECK(result(moved(flag(), 4, {2, 0}), "planar") == "vertex-on-edge");
  CHECK(result(moved(flag(), 4, {0, 4}), "one-planar") == "coincident-vertices");
  CHECK(result(moved(flag(), 4, {2, -2}), "planar") == "crossing");
  CHECK(result(moved(flag(), 4, {2, -2}), "one-planar") == "holds");
  CHECK(result(moved(moved(flag(), 4, {2, -2}), 5, {3, -2}), "one-planar") == "crossed-twice");
  CHECK(result(moved(flag(), 4, {3, 1}), "planar") == "holds");
  CHECK(result(moved(flag(), 4, {3, 1}), "outer") == "enclosed-vertex");
  CHECK(result(moved(moved(flag(), 4, {5, 8}), 5, {8, 5}), "embedding") == "rotation");
  CHECK(result(moved(flag(), 4, {2, -2}), "embedding") == "extra-crossing");
  CHECK(result(moved(flag(), 4, {8, Number(9) / 2}), "grid") == "off-grid");
  CHECK(result(bent(flag(), 5, {{6, Number(7) / 2}}), "grid") == "off-grid");
  CHECK(result(bent(flag(), 5, {{6, 3}}), "straight") == "bend");
  CHECK(result(bent(flag(), 5, {{6, 3}}), "max_bends <= 0") == "bound");
  CHECK(result(bent(flag(), 0, {{1, 0}, {1, 0}, {3, 0}}), "straight") == "holds");
  CHECK(result(bent(flag(), 0, {{3, 0}, {1, 0}}), "planar") == "self-intersection");
  CHECK(result(flag(), "orthogonal") == "slanted-piece");
  CHECK(result(flag(), "layered") == "same-row");
}

TEST_CASE("the outer face is part of an embedding") {
  const Document inside_out = bent(flag(), 0, {{-1, -1}, {-1, 10}, {10, 10}, {10, 0}});
  CHECK(result(inside_out, "planar") == "holds");
  CHECK(result(inside_out, "embedding") == "outer-face");
  const Document reference = flag();
  CHECK(result(inside_out, "embedding", &reference) == "outer-face");
  CHECK(result(moved(flag(), 4, {20, 1}), "embedding", &reference) == "holds");
}

TEST_CASE("crossings that change places along an edge change the outer face") {
  const auto comb = [](int first, int second) {
    return Document{.graph = {6, {{0, 3}, {1, 5}, {2, 4}}},
                    .drawing = Drawing{{{0, 0}, {first, -1}, {second, -1}, {3, 0}, {second, 1}, {first, 1}}},
                    .order = Order{0, 1, 2, 3, 4, 5}};
  };
  const Document reference = comb(1, 2);
  CHECK(result(comb(1, 2), "embedding") == "holds");
  CHECK(result(comb(2, 1), "embedding") == "outer-face");
  CHECK(result(comb(2, 1), "embedding", &reference) == "outer-face");
  // The long edge comes round from the other side, which makes the mirror image.
  const Document back = bent(moved(moved(comb(2, 1), 0, {4, 3}), 3, {0, 0}), 0, {{4, 0}});
  CHECK(result(back, "embedding") == "holds");
  CHECK(result(back, "embedding", &reference) == "holds");
}

TEST_CASE("an order leaves open on which side of a crossing a third edge passes") {
  const auto hexagon = [](int y) {
    return Document{.graph = {6, {{0, 3}, {1, 4}, {2, 5}}},
                    .drawing = Drawing{{{0, 0}, {4, 0}, {6, y}, {4, 4}, {0, 4}, {-2, y}}},
                    .order = Order{0, 1, 2, 3, 4, 5}};
  };
  for (const int y : {1, 2, 3}) CHECK(result(hexagon(y), "embedding") == "holds");
  const Document reference = hexagon(1);
  CHECK(result(hexagon(3), "embedding", &reference) == "outer-face");
}

TEST_CASE("a document's own order does not stand in for a faulty reference drawing") {
  Document reference = moved(flag(), 4, {2, 0});
  CHECK(result(flag(), "embedding", &reference) == "holds");
  reference.order.reset();
  CHECK(result(flag(), "embedding", &reference) == "undecided");
  reference.drawing = Drawing{std::vector<Point>(6)};
  CHECK(result(flag(), "embedding", &reference) == "holds");
}

TEST_CASE("crossings are counted on for as long as that can help") {
  Document complete{.graph = {12}, .drawing = Drawing()};
  for (Vertex v = 0; v < 12; ++v) {
    complete.drawing->add_vertex({v, v * v});
    for (Vertex u = 0; u < v; ++u) complete.graph.edges.push_back({u, v});
  }
  CHECK(result(complete, "crossings == 495") == "holds");
  CHECK(result(complete, "(-1)^crossings == -1") == "holds");
  CHECK(result(moved(flag(), 1, {0, 0}), "1/(log2(3) - log2(3)) < crossings") == "undecided");
}

TEST_CASE("a drawing of another graph is told") {
  const Document reference = flag();
  Document other = flag();
  other.graph.edges.pop_back();
  CHECK(result(other, "planar", &reference) == "missing-edge");
  CHECK(result(reference, "planar", &other) == "extra-edge");
  other.graph.edges.push_back({5, 2});
  CHECK(result(other, "planar", &reference) == "holds");
}

TEST_CASE("the contest's limits are inclusive") {
  Document entry = bent(flag(), 5, {{6, 3}});
  entry.limits = {8, 8, 1};
  CHECK(result(entry, "contest") == "holds");
  CHECK(result(moved(entry, 5, {5, 9}), "contest") == "out-of-bounds");
  CHECK(result(moved(entry, 3, {-1, 4}), "contest") == "out-of-bounds");
  Document task = entry;
  CHECK(result(entry, "contest", &task) == "holds");
  task.limits.width = 7;
  CHECK(result(entry, "contest", &task) == "out-of-bounds");
  entry.limits.bends.reset();
  CHECK(result(entry, "contest") == "bend");
}

TEST_CASE("boxes") {
  CHECK(result(shelves(), "visibility") == "holds");
  CHECK(result(shelves(), "orthogonal") == "holds");
  CHECK(result(shelves(), "straight") == "box");
  Document damaged = shelves();
  damaged.drawing->edit_path(0).back() = {3, 2};
  CHECK(result(damaged, "visibility") == "slanted-piece");
  damaged.drawing->set_path(0, {{0, 0}, {0, 2}});  // it misses the upper box
  CHECK(result(damaged, "visibility") == "detached-edge");
}

TEST_CASE("measures have their exact values") {
  for (const char* claim :
       {"n == 6", "m == 7", "max_degree == 5", "odd == 4", "rows == 9", "columns == 9", "area == 81",
        "layers == 4", "crossings == 0", "total_bends == 0", "segments == 7", "slopes == 5",
        "ratio == sqrt(2)", "length_ratio^2 == 2", "ratio > 1.414213562373095048801688"}) {
    CAPTURE(claim);
    CHECK(result(flag(), claim) == "holds");
  }
  CHECK(result(moved(flag(), 4, {8, 4}), "segments == 6") == "holds");
  CHECK(result(bent(flag(), 0, {{0, -4}, {4, -4}}), "ratio == 3") == "holds");
  CHECK(result(bent(flag(), 0, {{0, -4}, {4, -4}}), "length_ratio == 3") == "holds");
  CHECK(result(flag(), "ratio > 1.414213562373095048801689") == "bound");
  CHECK(result(flag(), "ratio < sqrt(2)") == "bound");
}

TEST_CASE("expressions are decided exactly, or not at all") {
  for (const char* claim :
       {"0.1 + 0.2 == 0.3", "2^64 + 1 > 2^64", "-2^2 == -4", "2^3^2 == 512", "7 - 2 - 1 == 4",
        "log2(1024) == 10", "floor(log2(2^80 - 1)) == 79", "ceil(sqrt(10^40 + 1)) == 10^20 + 1",
        "sqrt(2)*sqrt(8) == 4", "min(1, 2) < max(1, 2) <= 2", "log2(3) < 1.5849625007211562",
        "8^(1/3) <= 2.0001"}) {
    CAPTURE(claim);
    CHECK(result(flag(), claim) == "holds");
  }
  for (const char* claim : {"1 < 2 < 2", "log2(3) < 1.5849625007211561", "sqrt(2) + sqrt(3) == sqrt(10)"}) {
    CAPTURE(claim);
    CHECK(result(flag(), claim) == "bound");
  }
  for (const char* claim :
       {"1/0 > 0", "log2(0) < 1", "sqrt(-1) < 1", "log2(3) + log2(5) < log2(15)", "tree_height >= 0"}) {
    CAPTURE(claim);
    CHECK(result(flag(), claim) == "undecided");
  }
  for (const char* claim :
       {"plane", "rows", "rows <=", "rows = = 3", "(1 < 2", "height < 3", "log2() < 1", ""}) {
    CAPTURE(claim);
    CHECK_THROWS_AS(require_valid_claim(claim), InputError);
  }
}

TEST_CASE("numbers never overflow") {
  const Number top = INT64_MAX;
  CHECK((top + 1).to_string() == "9223372036854775808");
  CHECK((-Number(INT64_MIN)).to_string() == "9223372036854775808");
  CHECK(Number(INT64_MIN) / -1 == top + 1);
  CHECK(top * top / top == top);
  CHECK(Number::parse("-1.25e1") == Number(-25) / 2);
  CHECK((Number(-25) / 2).floor() == -13);
  CHECK_FALSE(Number::parse("1/0"));
  CHECK_FALSE(Number::parse("1e999999999"));
  CHECK(word_sqrt(power(2, 62) - 1) == (std::int64_t{1} << 31) - 1);
  CHECK_FALSE(word_sqrt(power(2, 62)));
}

TEST_CASE("a false obstruction is not believed") {
  const Graph k4{5, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 4}, {4, 3}}};
  CHECK(check_obstruction(k4, {"K4", {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5, 6}}) == Verdict::holds);
  CHECK(check_obstruction(k4, {"K4", {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}) == Verdict::fails);
  CHECK(check_obstruction(k4, {"K5", {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5, 6}}) == Verdict::fails);
  CHECK(check_obstruction(k4, {"cycle", {}, {0, 1, 3}}) == Verdict::holds);
  CHECK(check_obstruction(k4, {"cycle", {}, {0, 0}}) == Verdict::fails);
  CHECK(check_obstruction(k4, {"cycle", {}, {0, 3}}) == Verdict::fails);
}

}  // namespace
}  // namespace certidraw
