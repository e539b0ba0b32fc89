#include <doctest/doctest.h>

#include "claims/verify.hpp"

namespace certidraw {
namespace {

/// "holds", "undecided", or the witness's detail.
std::string fewest_bends(const Document& document) {
  const Outcome outcome = verify(document, {"min-bends"}).claims[0].outcome;
  return outcome.witness ? outcome.witness->detail : to_string(outcome.verdict);
}

Document with_bends(Document document, EdgeId e, std::vector<Point> path) {
  path.insert(path.begin(), document.drawing->point(document.graph.edges[e].u));
  path.push_back(document.drawing->point(document.graph.edges[e].v));
  document.drawing->set_path(e, std::move(path));
  return document;
}

TEST_CASE("a triangle needs one bend, and a square none") {
  const Document triangle{.graph = {3, {{0, 1}, {1, 2}, {2, 0}}},
                          .drawing = Drawing{{{0, 0}, {4, 0}, {4, 4}}}};
  CHECK(fewest_bends(with_bends(triangle, 2, {{0, 4}})) == "holds");
  CHECK(fewest_bends(with_bends(triangle, 2, {{2, 4}, {2, 2}, {0, 2}})) ==
        "the drawing has 3 bends, and the fewest is 1");
  CHECK(fewest_bends(with_bends(triangle, 2, {{4, 6}, {0, 6}})) ==
        "the drawing has 2 bends, and the fewest is 1");

  const Document square{.graph = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
                        .drawing = Drawing{{{0, 0}, {2, 0}, {4, 0}, {4, 4}}}};
  CHECK(fewest_bends(with_bends(square, 3, {{0, 4}})) == "the drawing has 1 bend, and the fewest is 0");
}

TEST_CASE("K4 needs four bends") {
  Document k4{.graph = {4, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 3}, {3, 1}}},
              .drawing = Drawing{{{0, 0}, {-2, 0}, {0, 2}, {2, 0}}}};
  k4 = with_bends(with_bends(k4, 3, {{-2, 2}}), 4, {{2, 2}});
  CHECK(fewest_bends(with_bends(k4, 5, {{2, -2}, {-2, -2}})) == "holds");
  CHECK(fewest_bends(with_bends(k4, 5, {{3, 0}, {3, -2}, {-2, -2}})) ==
        "the drawing has 5 bends, and the fewest is 4");
}

}  // namespace
}  // namespace certidraw
