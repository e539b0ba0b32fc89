// Bulatovic 2020, chapter 3: outer-1-plane graphs with straight lines or one bend.
#include <fmt/core.h>

#include <algorithm>

#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "draw/area/spines.hpp"
#include "graph/outer1/least_depth.hpp"
#include "ledger/outer1_fault.hpp"
#include "ledger/topics.hpp"

namespace certidraw::outer1 {
namespace {

HalfSkeleton half_of(const Document& document, Side (*root)(const Dissection&)) {
  const Dissection dissection = dissect(accept(embedding_of(document)), Fill::triangles);
  return half_skeleton(root_at(dissection, root(dissection)));
}

/// The drawer mostly prefers a drawing without bends, so this puts the diagonals into one that needs them.
Assertion diagonals_fit_in(int times_the_area) {
  return that(
      fmt::format("the missing diagonals go into a spine drawing with one bend, in {} times its area",
                  times_the_area),
      [=](const Document& document) {
        const HalfSkeleton half = half_of(document, deepest_root);
        const Placement placement = place_on_spines(half.triangles);
        const std::string area = fmt::format("area <= {}*{}", times_the_area, area_of(placement).to_string());
        return outer1_fault(document.graph, half.triangles.order,
                            add_missing_diagonals(document.graph, half, placement), {"max_bends <= 1", area});
      });
}

/// The poles take one row more than the enclosing triangle.
Assertion zigzag_fits(const std::string& share) {
  return that(fmt::format("the zigzag construction is straight and fits {} times that triangle", share),
              [=](const Document& document) -> Fault {
                const Skeleton triangles = half_of(document, shallowest_root).triangles;
                const int height = depth_of(triangles) - 1;
                if (height > kMaxZigzagHeight) return std::nullopt;
                const std::string bound = fmt::format("{}*(10*2^{} - {} - 7)", share, height / 2, height);
                return outer1_fault(document.graph, triangles.order,
                                    to_drawing(triangles.order, place_zigzag(triangles, height)),
                                    {"straight", "rows <= " + bound + " + 1", "columns <= 2*" + bound});
              });
}

Document without_every_third_edge(Document document) {
  std::vector<Edge> kept;
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    if (e % 3 != 0) kept.push_back(document.graph.edges[e]);
  }
  document.graph.edges = std::move(kept);
  return document;
}

Specimens thinned_out(const Specimens& whole) {
  return {whole.what + " without every third edge", [=] {
            std::vector<Document> documents = whole.make();
            for (Document& document : documents) document = without_every_third_edge(std::move(document));
            return documents;
          }};
}

Dissection dissect_evenly(const Outer1Plane& graph) { return dissect(graph, Fill::maximal); }

Assertion subgraph_is_no_deeper(const std::string& method, Dissection (*augment_by)(const Outer1Plane&)) {
  return that(method + " makes the graph without every third edge no deeper than the whole",
              [=](const Document& document) -> Fault {
                const auto depth = [&](const Document& part) {
                  const Dissection dissection = augment_by(accept(embedding_of(part)));
                  return depth_of(root_at(dissection, shallowest_root(dissection)));
                };
                Document whole = document;
                whole.order = accept(embedding_of(document)).order;
                const int thinned = depth(without_every_third_edge(whole));
                if (thinned <= depth(whole)) return std::nullopt;
                return fmt::format("the depth rises from {} to {}", depth(whole), thinned);
              });
}

}  // namespace
}  // namespace certidraw::outer1

namespace certidraw {

std::vector<Theorem> outer1_theorems() {
  using namespace outer1;
  const std::string few_rows = "rows <= 4*n^0.631";
  const std::string few_columns = "columns <= 8*n^0.631";
  const std::string near_linear = "area <= 16*n*2^sqrt(2*log2(n))*sqrt(log2(n))";
  const Specimens balanced = shaped("maximal-outer-1-planar", "balanced", {1000});
  const Specimens deep = shaped("maximal-outer-1-planar", "path", {2000});
  const Specimens complete = shaped("complete-outer-1-planar", "complete", {10, 28, 82, 244, 730, 2188});
  const Specimens partly_complete = shaped("complete-outer-1-planar", "complete", {60, 200, 600});
  const Specimens complete_outerplanar = shaped("complete-outerplanar", "complete", {768, 1025});
  std::vector<Theorem> entries = {
      {.id = "bulatovic-theorem-10",
       .source = "Bulatovic 2020, Theorem 10",
       .statement = "A straight-line drawing of a half-skeleton gives a drawing of the whole graph with one "
                    "bend an edge, in 4 times the area.",
       .check = each_of({drawer_check("o1p-one-bend", "outer-1-planar"),
                         on_class_and(diagonals_fit_in(4), "maximal-outer-1-planar", balanced)}),
       .controls = {on_each(diagonals_fit_in(2), balanced)}},
      {.id = "bulatovic-corollary-1",
       .source = "Bulatovic 2020, Corollary 1",
       .statement =
           "An outer-1-plane graph has a drawing with one bend an edge in area O(n·2^√(2 log n)·√log n).",
       .check = on_class_and(keeps("o1p-one-bend", {"max_bends <= 1", near_linear}), "outer-1-planar", deep),
       .controls = {held_to(kQuadraticDrawer, near_linear, deep)}},
      {.id = "bulatovic-theorem-11",
       .source = "Bulatovic 2020, Theorem 11",
       .statement =
           "A maximal outer-1-plane graph has a straight-line drawing on n columns and depth + 1 rows.",
       .check = on_class_and(keeps("o1p-trapezoid", {"columns == n", "rows == depth + 1"}),
                             "maximal-outer-1-planar", balanced),
       .controls = {held_to(kQuadraticDrawer, "columns <= n", balanced),
                    held_to(kQuadraticDrawer, "rows <= depth + 1", balanced)}},
      {.id = "bulatovic-corollary-2",
       .source = "Bulatovic 2020, Corollary 2",
       .statement = "From the root edge of least depth, the area is (depth + 1)·n.",
       .note = "The verifier finds that root for itself. For a graph that is not maximal, the depth is that "
               "of the augmentation.",
       .check = on_class_and(keeps("o1p-trapezoid", {"area <= (depth + 1)*n"}), "outer-1-planar", balanced),
       .controls = {held_to("o1p-trapezoid", "area <= depth*n", balanced)}},
      {.id = "bulatovic-theorem-13",
       .source = "Bulatovic 2020, Theorem 13",
       .statement = "A complete outer-plane graph has a straight-line drawing with O(√n) rows and columns "
                    "(Di Battista and Frati 2009).",
       .check = on_class_and(keeps("outer-complete", {"rows <= 4*sqrt(n)", "columns <= 9*sqrt(n)"}),
                             "complete-outerplanar", complete_outerplanar,
                             {.least_exhaustive = 50, .cases_divisor = 20}),
       .controls = {held_to(kQuadraticDrawer, "rows <= 4*sqrt(n)", complete_outerplanar),
                    held_to("o1p-trapezoid", "columns <= 9*sqrt(n)", complete_outerplanar)}},
      {.id = "bulatovic-theorem-15",
       .source = "Bulatovic 2020, Theorem 15",
       .statement = "A binary tree of height h has a zigzag star-shaped drawing in a triangle of height "
                    "10·2^⌊h/2⌋ − h − 7.",
       .note = "The construction's h_max must be read as a length, not as a number of rows. The tree is "
               "checked through the outerplanar graph whose dual it is, for h up to 54.",
       .check = on_class_and(zigzag_fits("1"), "maximal-outerplanar", complete_outerplanar),
       .controls = {on_each(zigzag_fits("0.5"), complete_outerplanar)}},
      {.id = "bulatovic-theorem-16",
       .source = "Bulatovic 2020, Theorem 16",
       .statement =
           "A quadrangular outer-1-plane graph has a straight-line drawing with O(2^depth) rows and columns.",
       .note = "The bare construction is checked too, since the drawer takes trapezoids on deep graphs.",
       .check = each_of({on_class_and(keeps("o1p-zigzag", {"rows <= 3*2^depth", "columns <= 6*2^depth"}),
                                      "quadrangular-outer-1-planar", complete),
                         on_class(zigzag_fits("1"), "quadrangular-outer-1-planar")}),
       .controls = {held_to(kQuadraticDrawer, "rows <= 3*2^depth", complete),
                    held_to("o1p-trapezoid", "columns <= 6*2^depth", complete)}},
      {.id = "bulatovic-corollary-4",
       .source = "Bulatovic 2020, Corollary 4",
       .statement =
           "A complete outer-1-plane graph has a straight-line drawing with O(n^0.63) rows and columns.",
       .note = "The exponent is log₃ 2 = 0.6309..., rounded down in the thesis; the opening of chapter 3 "
               "misprints it as 1.63.",
       .check = on_each(keeps("o1p-zigzag", {few_rows, few_columns}), complete),
       .controls = {held_to(kQuadraticDrawer, few_rows, complete),
                    held_to("o1p-trapezoid", few_columns, complete)}},
      {.id = "bulatovic-subgraphs",
       .source = "Bulatovic 2020, chapter 3",
       .statement = "The bounds for a maximal graph hold for its subgraphs.",
       .note = "A drawer is given only the subgraph and its order, so it has to find the shallowest maximal "
               "graph that contains it.",
       .check =
           each_of({on_class_and(subgraph_is_no_deeper("the drawers' augmentation", dissect_to_least_depth),
                                 "maximal-outer-1-planar", balanced),
                    on_class_and(keeps("o1p-zigzag", {"columns <= 6*2^depth"}), "outer-1-planar", balanced),
                    on_each(keeps("o1p-zigzag", {few_rows, few_columns}), thinned_out(partly_complete))}),
       .controls = {on_class(subgraph_is_no_deeper("cutting each face evenly", dissect_evenly),
                             "maximal-outer-1-planar")}},
  };
  entries.push_back(
      restated(entries, "bulatovic-theorem-11", "bulatovic-theorem-1", "Bulatovic 2020, Theorem 1"));
  entries.push_back(
      restated(entries, "bulatovic-corollary-4", "bulatovic-theorem-2", "Bulatovic 2020, Theorem 2"));
  entries.push_back(
      restated(entries, "bulatovic-theorem-13", "bulatovic-theorem-6", "Bulatovic 2020, Theorem 6"));
  return entries;
}

}  // namespace certidraw
