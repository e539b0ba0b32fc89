#include <doctest/doctest.h>

#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <random>

#include "claims/verify.hpp"
#include "engines/agreement.hpp"

namespace certidraw {
namespace {

using namespace oracle;

TEST_CASE("the engines agree with the oracle on crowded drawings, also sheared past 2^64") {
  const char* more = std::getenv("CERTIDRAW_ROUNDS");
  const int rounds = more ? std::stoi(more) : 3000;
  std::mt19937 random(1);
  std::map<std::string, int> seen;
  for (int round = 0; round < rounds; ++round) {
    CAPTURE(round);
    const Document document = crowded([&](int bound) { return static_cast<int>(random() % bound); });
    compare_with_oracle(document.graph, *document.drawing, seen);
    if (round % 10 == 0)
      compare_with_oracle(document.graph, sheared(*document.drawing, power(2, 70) + 1, power(3, 50) / 7),
                          seen);
    if (round % 4 != 0) continue;
    // Both sides of each limit of the machine words: products of crossings, crossings, and coordinates.
    const unsigned bits = std::array{24, 30, 39, 40, 41, 59, 60, 61}[random() % 8];
    const Drawing large = sheared(*document.drawing, power(2, bits) - random() % 2, random() % 1000);
    ++seen[fmt::format("{} at {} bits", sweep_on_words(document.graph, large, kEverything) ? "words" : "CGAL",
                       bits)];
    compare_with_oracle(document.graph, large, seen);
  }
  for (const char* kind :
       {"plane", "crossing", "triple point", "enclosed", "touch", "overlap", "vertex-on-edge",
        "coincident-vertices", "self-intersection", "zero-length-edge"}) {
    CAPTURE(kind);
    CHECK(seen[kind] >= 10);
  }
  for (const char* path :
       {"words at 30 bits", "words at 41 bits", "CGAL at 41 bits", "words at 60 bits", "CGAL at 60 bits"}) {
    CAPTURE(path);
    CHECK(seen[path] >= 5);
  }
}

TEST_CASE("the engines agree with the oracle where doubles overflow or underflow") {
  std::mt19937 random(2);
  std::map<std::string, int> seen;
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const Document document = crowded([&](int bound) { return static_cast<int>(random() % bound); });
    const Number size = power(2, std::array{339, 345, 511, 1021, 1073, 1500}[random() % 6]) + random() % 2;
    const Number scale = random() % 3 == 0 ? 1 / size : size;
    const Number lean = std::array{Number(0), Number(1), size, 1 / size}[random() % 4];
    compare_with_oracle(document.graph, sheared(*document.drawing, scale, lean), seen);
  }
  CHECK(seen["crossing"] >= 30);
}

TEST_CASE("the engines agree with the oracle on both sides of the orientation filter's bound") {
  std::mt19937 random(3);
  std::map<std::string, int> seen;
  for (int round = 0; round < 1800; ++round) {
    CAPTURE(round);
    // Degenerate meetings, missed by between 2^-25 and 2^-70 of the coordinates, in decimals and in doubles.
    Document document = crowded([&](int bound) { return static_cast<int>(random() % bound); });
    if (document.drawing->has_boxes()) document.drawing->clear_boxes();
    document.drawing->clear_routes();
    const Number miss =
        random() % 2 == 0 ? 1 / power(2, 25 + random() % 46) : 1 / power(10, 8 + random() % 14);
    const Number scale = std::array{Number(1), Number::decimal(1, 1), power(2, 396), 1 / power(2, 402),
                                    1 / power(2, 1060)}[random() % 5];
    const Number offset = std::array{Number(0), Number::decimal(3, 1), Number(1000)}[random() % 3];
    document.drawing->move_points([&](Point& at) {
      for (Number* value : {&at.x, &at.y})
        *value = (*value + offset + miss * (static_cast<int>(random() % 3) - 1)) * scale;
    });
    compare_with_oracle(document.graph, *document.drawing, seen);
  }
  CHECK(seen["crossing"] >= 100);
  CHECK(seen["plane"] >= 100);
}

TEST_CASE("an engine stops near its limit in a lattice of four million crossings") {
  constexpr int kLines = 2000;
  Document lattice{.drawing = Drawing()};
  for (int i = 0; i < 2 * kLines; ++i) {
    const int at = i % kLines + 1;
    lattice.graph.edges.push_back({2 * i, 2 * i + 1});
    for (const int end : {0, kLines + 1})
      lattice.drawing->add_vertex(i < kLines ? Point{end, at} : Point{at, end});
  }
  lattice.graph.n = 4 * kLines;
  for (const auto engine : kEngines) {
    const Survey survey = engine(lattice.graph, *lattice.drawing, {.crossing_limit = 0});
    CHECK_FALSE(survey.complete);
    CHECK(survey.crossing_count > 0);
    CHECK(survey.crossing_count < 5000);
  }
  const Report report = verify(lattice, {"crossings <= 10000"}, {.measures = true, .crossings_to_count = 5});
  CHECK(report.verdict() == Verdict::fails);
  CHECK(report.measures[8].name == "crossings_at_least");
}

}  // namespace
}  // namespace certidraw
