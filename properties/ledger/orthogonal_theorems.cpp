// Bulatovic 2020, chapter 4: orthogonal drawings of outer-1-plane graphs.
#include <fmt/core.h>

#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/points.hpp"
#include "graph/forest.hpp"
#include "graph/k_trees.hpp"
#include "ledger/outer1_fault.hpp"
#include "ledger/topics.hpp"

namespace certidraw::outer1 {
namespace {

Fault boxes_fault(const Document& document) {
  const orthogonal::Layout boxes = orthogonal::draw_boxes(accept(embedding_of(document)));
  for (const orthogonal::Route& route : boxes.routes) {
    if (route.bends() > 2 && (route.crosses == kNone || boxes.routes[route.crosses].bends() > 2))
      return "the edges with more than 2 bends are the missing diagonals of no half-skeleton";
  }
  return outer1_fault(document.graph, boxes.order, to_drawing(document.graph, boxes),
                      drawer("o1p-box").offers[0].claims);
}

/// The bare construction, which the clean-up would flatter.
Assertion points_have_bends(int most) {
  return that(
      fmt::format("before its clean-up, `o1p-orthogonal` keeps its claims and `max_bends <= {}`", most),
      [most](const Document& document) {
        const orthogonal::Layout points =
            boxes_to_points(orthogonal::draw_boxes(accept(embedding_of(document))));
        std::vector<std::string> claims = drawer("o1p-orthogonal").offers[0].claims;
        claims.push_back(fmt::format("max_bends <= {}", most));
        return outer1_fault(document.graph, points.order, to_drawing(document.graph, points), claims);
      });
}

/// Leaves out one edge of each crossing: in every way if there are few crossings, and otherwise at random.
Assertion missing_diagonals_form(const std::string& kind, bool (*is_of_kind)(const Graph&)) {
  constexpr int kCrossingsListed = 6;
  constexpr unsigned kWays = 1U << kCrossingsListed;
  return that(
      fmt::format("the missing diagonals of up to {} half-skeletons form {}", kWays, kind),
      [=](const Document& document) -> Fault {
        const std::vector<Chord> chords = accept(embedding_of(document)).chords;
        Random random(1);
        for (unsigned way = 0; way < kWays; ++way) {
          Graph missing{document.graph.n};
          for (int i = 0; i < std::ssize(chords); ++i) {
            if (chords[i].crosses < i) continue;  // uncrossed, or the second of its pair
            const bool takes_first =
                missing.m() < kCrossingsListed ? ((way >> missing.m()) & 1U) != 0 : random.percent(50);
            missing.edges.push_back(document.graph.edges[chords[takes_first ? i : chords[i].crosses].edge]);
          }
          if (!is_of_kind(missing)) return "the missing diagonals of a half-skeleton are not " + kind;
        }
        return std::nullopt;
      });
}

bool has_no_cycle(const Graph& graph) { return !obstruction(recognise_forest(graph)); }

bool is_matching(const Graph& graph) { return !refuse_degree_above(graph, 1); }

}  // namespace
}  // namespace certidraw::outer1

namespace certidraw {

std::vector<Theorem> orthogonal_theorems() {
  using namespace outer1;
  const std::string outer_rows = "rows <= 3*log2(n) - 1";
  const std::string box_rows = "rows <= 5*log2(n) - 3";
  const std::string point_rows = "rows <= 3*(5*log2(n) - 3)";
  const std::string point_area = "area <= 83*n*log2(n)";
  const Specimens outerplanar = shaped("maximal-outerplanar", "balanced", {1025});
  const Specimens flanked = shaped("maximal-outer-1-planar", "flanked", {1000});
  const Specimens low_degree = shaped("outer-1-planar-deg4", "uniform", {1000, 2000});
  std::vector<Theorem> entries = {
      {.id = "bulatovic-theorem-17",
       .source = "Bulatovic 2020, Theorem 17",
       .statement = "An outer-plane graph has an orthogonal box drawing with 2 bends an edge, 3·log2(n) − 1 "
                    "rows and 2.5n − 4 columns (Biedl 2011).",
       .check = on_class_and(keeps("outer-box", {"max_bends <= 2", outer_rows, "columns <= 2.5*n - 4"}),
                             "outerplanar", outerplanar),
       .controls = {held_to(kQuadraticDrawer, outer_rows, outerplanar),
                    held_to("outer-box", "max_bends <= 1", outerplanar),
                    held_to("outer-box", "columns <= 1.5*n", outerplanar)}},
      {.id = "bulatovic-theorem-18",
       .source = "Bulatovic 2020, Theorem 18",
       .statement = "An outer-1-plane graph has an orthogonal box drawing on 5·log2(n) − 3 rows, with 4 "
                    "bends on the missing diagonals of a half-skeleton and 2 on other edges.",
       .note = "The drawer chooses the half-skeleton; the thesis allows any.",
       .check =
           each_of({on_class_and(keeps("o1p-box", {"max_bends <= 4", box_rows}), "outer-1-planar", flanked),
                    on_class_and(
                        that("before the clean-up too, and only one edge of a crossing has more than 2 bends",
                             boxes_fault),
                        "maximal-outer-1-planar", flanked)}),
       .controls = {held_to(kQuadraticDrawer, box_rows, flanked),
                    held_to("o1p-box", "max_bends <= 2", flanked)}},
      {.id = "bulatovic-theorem-19",
       .source = "Bulatovic 2020, Theorem 19",
       .statement = "At degree 4 or less, boxes become points with 8 bends an edge, on three times the rows.",
       .note = "The printed statement leaves the limit on the degree to its chapter.",
       .check = on_class_and(keeps("o1p-orthogonal", {"max_bends <= 8", point_rows}), "outer-1-planar-deg4",
                             low_degree),
       .controls = {held_to(kQuadraticDrawer, point_rows, low_degree)}},
      {.id = "bulatovic-lemma-7",
       .source = "Bulatovic 2020, Lemma 7",
       .statement = "The missing diagonals of any half-skeleton form a forest.",
       .check = on_class(missing_diagonals_form("a forest", has_no_cycle), "maximal-outer-1-planar"),
       .controls = {on_class(missing_diagonals_form("a matching", is_matching), "maximal-outer-1-planar")}},
      {.id = "bulatovic-theorem-20",
       .source = "Bulatovic 2020, Theorem 20",
       .statement = "At degree 4 or less, 7 bends an edge suffice between points, in O(n log n) area.",
       .check = on_class_and(keeps("o1p-orthogonal", {"max_bends <= 7", point_area}), "outer-1-planar-deg4",
                             low_degree),
       .controls = {held_to(kQuadraticDrawer, point_area, low_degree),
                    held_to("o1p-orthogonal", "max_bends <= 3", low_degree)}},
      {.id = "bulatovic-six-bends",
       .source = "Bulatovic 2020, Open Problem 3",
       .statement = "Open problem: 6 bends an edge suffice, in O(n log n) area.",
       .status = Status::settled,
       .note = "See the [proof](proofs/outer-1-planar.md).",
       .check = on_class_and(points_have_bends(6), "outer-1-planar-deg4", low_degree),
       .controls = {on_each(points_have_bends(5), low_degree)}},
  };
  entries.push_back(
      restated(entries, "bulatovic-theorem-20", "bulatovic-theorem-3", "Bulatovic 2020, Theorem 3"));
  return entries;
}

}  // namespace certidraw
