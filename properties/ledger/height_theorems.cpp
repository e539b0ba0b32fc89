// Demontigny 2016, chapters 2 to 6 and 8: the height of maximal outerplanar graphs, by their umbrella depth.
#include <fmt/core.h>

#include <algorithm>

#include "draw/pipeline/pipeline.hpp"
#include "draw/restyle/row_orders.hpp"
#include "draw/restyle/same_rows.hpp"
#include "draw/rows/row_search.hpp"
#include "graph/outerplanar/umbrellas.hpp"
#include "ledger/root_edges.hpp"
#include "ledger/topics.hpp"
#include "optimality/parameters/dual_tree.hpp"

namespace certidraw {
namespace {

/// A way to change the style of a drawing.
struct Conversion {
  const char* what;
  Drawing (*convert)(const Graph&, const Drawing&, Style);
};

Drawing restyled_and_mirrored(const Graph& graph, const Drawing& drawing, Style style) {
  const Drawing restyled = restyle_on_same_rows(graph, drawing, style);
  Drawing mirrored = restyled;
  mirrored.move_points([](Point& point) { point.x = -point.x; });
  for (Vertex v = 0; v < graph.n && restyled.has_boxes(); ++v) {
    mirrored.point(v).x = -restyled.right(v);
    mirrored.set_right(v, -restyled.point(v).x);
  }
  return mirrored;
}

Drawing drawn_afresh(const Graph& graph, const Drawing&, Style style) {
  const char* name = style == Style::box ? "outer-umbrella" : kQuadraticDrawer;
  return *draw_and_verify(drawer(name), {graph}, {.style = style}).document.drawing;
}

/// `to` is Style::box or Style::straight.
Assertion keeps_rows(const std::string& drawer_name, Conversion conversion, Style to) {
  const std::string claim = to == Style::box ? "visibility" : "straight";
  return that(
      fmt::format("of the drawing of `{}`, {} is `planar` and `{}`, with the same y and order in each row",
                  drawer_name, conversion.what, claim),
      [=](const Document& input) -> Fault {
        Document document = draw_and_verify(drawer(drawer_name), {input.graph}, {}).document;
        const RowOrders before = read_rows(input.graph, *document.drawing);
        document.drawing = conversion.convert(input.graph, *document.drawing, to);
        const Report report = verify(document, {"planar", claim});
        if (report.culprit() != nullptr) return show(*report.culprit(), document);
        if (read_rows(input.graph, *document.drawing) != before) return "the rows are not the same";
        return std::nullopt;
      });
}

/// min-height and the verifier both build on Theorem 5.5, so this asks the SAT search alone.
Assertion no_drawing_on_depth_plus(int more) {
  return that(fmt::format("a SAT search finds no drawing on ud + {} rows", more),
              [more](const Document& input) -> Fault {
                const int rows = static_cast<int>(umbrella_depth(input).value()) + more;
                if (rows == 0 || RowSearch(input.graph, rows).is_impossible()) return std::nullopt;
                return fmt::format("there is a drawing on {} rows", rows);
              });
}

Assertion hanging_parts_are_lower_by(int levels) {
  return that(fmt::format("beyond each edge, the depth is less by at least {}", levels),
              [levels](const Document& input) -> Fault {
                const Triangulation graph = accept(recognise_maximal_outerplanar(input.graph));
                const std::vector<int> depth = rooted_umbrella_depths(graph);
                for (Side s = 0; s < graph.sides(); ++s) {
                  for (const Side beyond : {graph.left(s), graph.right(s)}) {
                    if (beyond == kNone || depth[beyond] + levels <= depth[s]) continue;
                    return fmt::format("a part of depth {} holds one of depth {}", depth[s], depth[beyond]);
                  }
                }
                return std::nullopt;
              });
}

Fault least_depth_differs(const Document& input) {
  const std::vector<FromRoot> roots = from_every_root(input);
  int least = INT_MAX;
  for (const FromRoot& at : roots) least = std::min(least, at.depth);
  if (roots.empty() || least == roots.front().free_depth) return std::nullopt;
  return fmt::format("the recurrences give {}, and the verifier {}", least, roots.front().free_depth);
}

}  // namespace

std::vector<Theorem> height_theorems() {
  const Conversion restyled{"`convert --style`", restyle_on_same_rows};
  const Conversion mirrored{"the mirror image of `convert --style`", restyled_and_mirrored};
  const Conversion afresh{"a drawing by another drawer", drawn_afresh};
  const Reach by_sat{.greatest_n = 30, .cases_divisor = 4};
  const Reach by_linear_program{.greatest_n = 100, .cases_divisor = 4};
  const Specimens two_rows = specimen_in_graph6("FoVxG");
  const Check depth_is_free =
      on_class(at_every_root("the depth is ud", [](const FromRoot& at) { return at.depth == at.free_depth; }),
               "maximal-outerplanar");
  const Specimens maximal = shaped("maximal-outerplanar", "uniform", {1000});
  const Specimens small = shaped("maximal-outerplanar", "uniform", {30});
  return {
      {.id = "demontigny-theorem-2.2",
       .source = "Demontigny 2016, Theorem 2.2",
       .statement = "A planar straight-line drawing can be made a flat visibility drawing with the same "
                    "rows, in the same order.",
       .note = "From Biedl 2014.",
       .check = on_class(keeps_rows(kQuadraticDrawer, restyled, Style::box), "planar"),
       .controls = {on_each(keeps_rows(kQuadraticDrawer, afresh, Style::box), small),
                    on_each(keeps_rows(kQuadraticDrawer, mirrored, Style::box), small)}},
      {.id = "demontigny-theorem-2.3",
       .source = "Demontigny 2016, Theorem 2.3",
       .statement = "A flat visibility drawing can be made a straight-line drawing with the same rows, in "
                    "the same order.",
       .note = "From Biedl 2014. The width can be exponential.",
       .check = each_of({on_class(keeps_rows("outer-umbrella", restyled, Style::straight), "outerplanar",
                                  by_linear_program),
                         on_class(keeps_rows("sp-area", restyled, Style::straight), "series-parallel",
                                  by_linear_program)}),
       .controls = {on_each(keeps_rows("outer-umbrella", afresh, Style::straight), small),
                    on_each(keeps_rows("outer-umbrella", mirrored, Style::straight), small)}},
      {.id = "demontigny-lemma-3.6",
       .source = "Demontigny 2016, Lemma 3.6",
       .statement = "The part beyond an edge, rooted there, has no greater umbrella depth than the whole.",
       .check = on_class(hanging_parts_are_lower_by(0), "maximal-outerplanar"),
       .controls = {on_class(hanging_parts_are_lower_by(1), "maximal-outerplanar")}},
      {.id = "demontigny-lemma-3.7",
       .source = "Demontigny 2016, Lemma 3.7",
       .statement = "From any root edge, the umbrella depth is the free depth ud or ud + 1.",
       .check = on_class(at_every_root("the depth is ud or ud + 1",
                                       [](const FromRoot& at) {
                                         return at.depth == at.free_depth || at.depth == at.free_depth + 1;
                                       }),
                         "maximal-outerplanar"),
       .controls = {depth_is_free}},
      {.id = "demontigny-theorem-4.4",
       .source = "Demontigny 2016, Theorem 4.4",
       .statement = "A maximal outerplanar graph has a flat visibility drawing on at most 2·ud + 1 rows.",
       .note = "With the free depth.",
       .check = on_class_and(keeps("outer-umbrella", {"rows <= 2*ud + 1"}), "maximal-outerplanar", maximal),
       .controls = {held_to(kQuadraticDrawer, "rows <= 2*ud + 1", maximal),
                    held_to("outer-umbrella", "rows <= 2*ud",
                            shaped("maximal-outerplanar", "lemma-7.13", {1003}))}},
      {.id = "demontigny-theorem-5.5",
       .source = "Demontigny 2016, Theorem 5.5",
       .statement = "Every flat visibility drawing of it has at least ud + 1 rows, for the free depth ud.",
       .note = "The search knows nothing of umbrellas.",
       .check = on_class(no_drawing_on_depth_plus(0), "maximal-outerplanar", by_sat),
       .controls = {on_class(no_drawing_on_depth_plus(1), "maximal-outerplanar", by_sat)}},
      {.id = "demontigny-rooted-lower-bound",
       .source = "Demontigny 2016, chapter 5",
       .statement = "Theorem 5.5 with the depth from a given root edge, which the text also writes as ud.",
       .status = Status::refuted,
       .note = "A graph with a root edge of depth 2 has a drawing on 2 rows.",
       .check = each_of(
           {refutation(keeps("min-height", {"rows >= 2 + 1"}), two_rows),
            refutation(at_every_root("the depth is below 2", [](const FromRoot& at) { return at.depth < 2; }),
                       two_rows)}),
       .controls = {refutation(keeps("min-height", {"rows >= ud + 1"}), two_rows)}},
      {.id = "demontigny-theorem-6.8",
       .source = "Demontigny 2016, Theorem 6.8",
       .statement = "The recurrences of Lemmas 6.2, 6.4, 6.6 and 6.7 give the umbrella depth from a root "
                    "edge, in linear time.",
       .note = "The unit tests also set them against a brute force of Definition 3.3. No check here measures "
               "time.",
       .check = on_class_and(that("the least depth that they give is the verifier's ud", least_depth_differs),
                             "maximal-outerplanar", maximal),
       .controls = {depth_is_free}},
      {.id = "demontigny-free-depth",
       .source = "Demontigny 2016, chapter 6",
       .statement = "Open problem: the free umbrella depth in linear time.",
       .status = Status::settled,
       .note = "The recurrences run on both sides of every edge at once.",
       .check = on_each(that("two passes over the dual tree give the verifier's ud", least_depth_differs),
                        shaped("maximal-outerplanar", "uniform", {10000})),
       .controls = {depth_is_free}},
      {.id = "demontigny-width",
       .source = "Demontigny 2016, chapter 8",
       .statement = "Open problem: the constant in the linear width of the drawing.",
       .status = Status::open,
       .note = "Every column of `outer-umbrella` holds an edge, so the constant is at most 2. We have no "
               "proof of the smaller one that is checked.",
       .check =
           on_class_and(keeps("outer-umbrella", {"columns <= 1.5*n - 2"}), "maximal-outerplanar", maximal),
       .controls = {held_to("outer-umbrella", "columns <= n", maximal)}},
  };
}

}  // namespace certidraw
