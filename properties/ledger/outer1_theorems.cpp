#include <fmt/core.h>

#include <algorithm>

#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "draw/area/spines.hpp"
#include "draw/orthogonal/boxes.hpp"
#include "draw/orthogonal/points.hpp"
#include "generate/outer1_families.hpp"
#include "graph/classes/classes.hpp"
#include "ledger/ledger.hpp"

namespace certidraw::outer1 {
namespace {

using Fault = std::optional<std::string>;
using Check = std::function<Evidence(const Effort&)>;

Check holds_on(std::string class_name, Fault (*fault)(const Document&)) {
  return [class_name = std::move(class_name), fault](const Effort& effort) {
    return try_on_class(statement_subject(fault), class_name, effort);
  };
}

Check each_of(Check first, Check second) {
  return [first = std::move(first), second = std::move(second)](const Effort& effort) {
    return both(first(effort), second(effort));
  };
}

/// The first claim that a construction's drawing misses, where every one of them keeps the embedding.
Fault fault_in(const Graph& graph, const Order& order, Drawing drawing, std::vector<std::string> claims) {
  Document document{graph};
  document.order = order;
  document.drawing = std::move(drawing);
  claims.insert(claims.end(), {"one-planar", "outer", "embedding", "grid"});
  const Report report = verify(document, claims);
  return report.culprit() != nullptr ? Fault(show(*report.culprit(), document)) : std::nullopt;
}

HalfSkeleton half_of(const Document& document, Side (*root)(const Dissection&)) {
  const Dissection dissection = dissect(accept(embedding_of(document)), Fill::triangles);
  return half_skeleton(root_at(dissection, root(dissection)));
}

/// The drawer mostly prefers a drawing without bends, so this puts the diagonals into one that needs them.
Fault one_bend_fault(const Document& document) {
  const HalfSkeleton half = half_of(document, deepest_root);
  const Placement placement = place_on_spines(half.triangles);
  return fault_in(document.graph, half.triangles.order,
                  add_missing_diagonals(document.graph, half, placement),
                  {"max_bends <= 1", "area <= 4*" + area_of(placement).to_string()});
}

/// The poles take one row more than the enclosing triangle, and one column more.
Fault zigzag_fault(const Document& document) {
  const Skeleton triangles = half_of(document, shallowest_root).triangles;
  const int height = depth_of(triangles) - 1;
  if (height > kMaxZigzagHeight) return std::nullopt;
  const std::string bound = fmt::format("(10*2^{} - {} - 7)", height / 2, height);
  return fault_in(document.graph, triangles.order,
                  to_drawing(triangles.order, place_zigzag(triangles, height)),
                  {"straight", "rows <= " + bound + " + 1", "columns <= 2*" + bound});
}

Fault boxes_fault(const Document& document) {
  const orthogonal::Layout boxes = orthogonal::draw_boxes(accept(embedding_of(document)));
  for (const orthogonal::Route& route : boxes.routes) {
    if (route.bends() > 2 && (route.crosses == kNone || boxes.routes[route.crosses].bends() > 2))
      return "the edges with more than 2 bends are the missing diagonals of no half-skeleton";
  }
  return fault_in(document.graph, boxes.order, to_drawing(document.graph, boxes),
                  drawer("o1p-box").offers[0].claims);
}

/// The bare construction, which the clean-up would flatter.
Fault points_fault(const Document& document) {
  const orthogonal::Layout points = boxes_to_points(orthogonal::draw_boxes(accept(embedding_of(document))));
  return fault_in(document.graph, points.order, to_drawing(document.graph, points),
                  drawer("o1p-orthogonal").offers[0].claims);
}

/// Leaves out one edge of each crossing: in every way for up to 6 crossings, and otherwise in 64 random ones.
Fault missing_diagonals_fault(const Document& document) {
  const std::vector<Chord> chords = accept(embedding_of(document)).chords;
  Random random(1);
  for (unsigned way = 0; way < 64; ++way) {
    Graph missing{document.graph.n};
    for (int i = 0; i < std::ssize(chords); ++i) {
      if (chords[i].crosses < i) continue;
      const bool first = missing.m() < 6 ? (way >> missing.m() & 1U) != 0 : random.percent(50);
      missing.edges.push_back(document.graph.edges[chords[first ? i : chords[i].crosses].edge]);
    }
    if (!graph_class("forest").contains(missing))
      return "the missing diagonals of a half-skeleton close a cycle";
  }
  return std::nullopt;
}

/// One graph for each depth, since small random sizes would reach only the first three.
Evidence check_complete_quadrangular(const Effort& effort) {
  std::vector<Document> graphs;
  Random random(effort.seed);
  for (std::int64_t sides = 3; sides <= std::int64_t{50} * effort.max_n; sides *= 3)
    graphs.push_back(complete_family().shapes[0].make(random, static_cast<int>(sides) + 1));
  return try_on_all(drawer_subject(drawer("o1p-zigzag"), {}, {"rows <= 4*n^0.631", "columns <= 8*n^0.631"}),
                    graphs);
}

}  // namespace
}  // namespace certidraw::outer1

namespace certidraw {

std::vector<Theorem> outer1_theorems() {
  using namespace outer1;
  return {
      {"bulatovic-theorem-10", "Bulatovic 2020, Theorem 10",
       "A straight-line drawing of a half-skeleton gives a drawing of the whole graph with one bend an edge, "
       "in 4 "
       "times the area.",
       Status::holds,
       "Checked on `o1p-one-bend`, and on the spine drawing whether or not that is the smallest.",
       each_of(drawer_check("o1p-one-bend", "outer-1-planar"),
               holds_on("maximal-outer-1-planar", one_bend_fault))},
      {"bulatovic-theorem-11", "Bulatovic 2020, Theorem 11",
       "A maximal outer-1-plane graph has a straight-line drawing on n columns and depth + 1 rows.",
       Status::holds, "Checked on `o1p-trapezoid` with equality, both poles on one row.",
       drawer_check("o1p-trapezoid", "maximal-outer-1-planar", {"columns == n", "rows == depth + 1"})},
      {"bulatovic-corollary-2", "Bulatovic 2020, Corollary 2",
       "From the root edge of least depth, the area is (depth + 1)·n.", Status::holds,
       "The verifier finds the least depth for itself. For a graph that is not maximal it is that of the "
       "augmentation.",
       drawer_check("o1p-trapezoid", "outer-1-planar", {"area <= (depth + 1)*n"})},
      {"bulatovic-theorem-13", "Bulatovic 2020, Theorem 13",
       "A complete outer-plane graph has a straight-line drawing with O(√n) rows and columns (Di Battista "
       "and "
       "Frati).",
       Status::holds, "Checked on `outer-complete` as `rows <= 4*sqrt(n)` and `columns <= 9*sqrt(n)`.",
       [](Effort effort) {
         effort.max_n *= 5;
         return drawer_check("outer-complete", "complete-outerplanar")(effort);
       }},
      {"bulatovic-theorem-15", "Bulatovic 2020, Theorem 15",
       "A binary tree of height h has a zigzag star-shaped drawing in a triangle of height "
       "10·2^⌊h/2⌋ − h − 7.",
       Status::holds,
       "The construction's h_max must be read as a length, not as a number of rows. Checked through the "
       "outerplanar graph whose dual tree it is, for h up to 54.",
       holds_on("maximal-outerplanar", zigzag_fault)},
      {"bulatovic-theorem-16", "Bulatovic 2020, Theorem 16",
       "A quadrangular outer-1-plane graph has a straight-line drawing with O(2^depth) rows and columns.",
       Status::holds,
       "Checked on `o1p-zigzag` as `rows <= 3*2^depth` and `columns <= 6*2^depth`, and on the zigzag "
       "construction also where the drawer takes trapezoids instead.",
       each_of(drawer_check("o1p-zigzag", "quadrangular-outer-1-planar"),
               holds_on("quadrangular-outer-1-planar", zigzag_fault))},
      {"bulatovic-corollary-4", "Bulatovic 2020, Corollary 4",
       "If the graph is also complete, that is O(n^0.63) rows and columns.", Status::holds,
       "The exponent is log₃ 2 = 0.6309..., rounded down in the thesis; the opening of chapter 3 misprints "
       "it "
       "as 1.63. Checked as `rows <= 4*n^0.631` and `columns <= 8*n^0.631`.",
       check_complete_quadrangular},
      {"bulatovic-theorem-17", "Bulatovic 2020, Theorem 17",
       "An outer-plane graph has an orthogonal box drawing with 2 bends an edge, 3·log2(n) − 1 rows and "
       "2.5n − 4 columns (Biedl).",
       Status::holds, "Checked on `outer-box`.", drawer_check("outer-box", "outerplanar")},
      {"bulatovic-theorem-18", "Bulatovic 2020, Theorem 18",
       "An outer-1-plane graph has an orthogonal box drawing on 5·log2(n) − 3 rows, with 4 bends on the "
       "missing "
       "diagonals of a half-skeleton and 2 on other edges.",
       Status::holds,
       "Checked on `o1p-box`, before and after its clean-up. The drawer chooses the half-skeleton; the "
       "thesis "
       "allows any.",
       each_of(drawer_check("o1p-box", "outer-1-planar"), holds_on("maximal-outer-1-planar", boxes_fault))},
      {"bulatovic-theorem-19", "Bulatovic 2020, Theorem 19",
       "At degree 4 or less, boxes become points with 8 bends an edge, on three times the rows.",
       Status::holds,
       "The printed statement leaves the limit on the degree to its chapter. Checked on `o1p-orthogonal`.",
       drawer_check("o1p-orthogonal", "outer-1-planar-deg4",
                    {"max_bends <= 8", "rows <= 3*(5*log2(n) - 3)"})},
      {"bulatovic-lemma-7", "Bulatovic 2020, Lemma 7",
       "The missing diagonals of any half-skeleton form a forest.", Status::holds,
       "On every half-skeleton of a graph with up to 6 crossings, and on 64 of a larger one.",
       holds_on("maximal-outer-1-planar", missing_diagonals_fault)},
      {"bulatovic-theorem-20", "Bulatovic 2020, Theorem 20", "7 bends an edge suffice, in O(n log n) area.",
       Status::holds, "Checked on `o1p-orthogonal`.",
       drawer_check("o1p-orthogonal", "outer-1-planar-deg4", {"max_bends <= 7", "area <= 83*n*log2(n)"})},
      {"bulatovic-six-bends", "Bulatovic 2020, Open Problem 3",
       "Open problem: 6 bends an edge suffice, in O(n log n) area.", Status::holds,
       "Checked on `o1p-orthogonal` before its clean-up; [outer-1-planar.md](proofs/outer-1-planar.md) has "
       "the "
       "argument.",
       holds_on("outer-1-planar-deg4", points_fault)},
  };
}

}  // namespace certidraw
