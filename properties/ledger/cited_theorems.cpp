// Bounds on area that the theses cite from others, and that a drawer or a generator here can show.
#include <fmt/core.h>

#include "draw/rows/row_search.hpp"
#include "ledger/topics.hpp"

namespace certidraw {
namespace {

/// Columns are rows after a quarter turn, so this bounds the area too.
Assertion needs_more_rows_than(int divisor, int more) {
  return that(fmt::format("a SAT search finds no planar drawing on n/{} + {} rows", divisor, more),
              [=](const Document& input) -> Fault {
                const int rows = input.graph.n / divisor + more;
                if (RowSearch(input.graph, rows).is_impossible()) return std::nullopt;
                return fmt::format("there is a drawing on {} rows", rows);
              });
}

}  // namespace

std::vector<Theorem> cited_theorems() {
  const std::string subquadratic = "area <= 2*n^1.48";
  const std::string near_linear = "area <= 4*n*2^sqrt(2*log2(n))*sqrt(log2(n))";
  const Specimens maximal = shaped("maximal-outerplanar", "uniform", {50, 200, 1000});
  const Specimens balanced = shaped("maximal-outerplanar", "balanced", {1025});
  const Specimens deep = shaped("maximal-outer-1-planar", "path", {1000});
  const Specimens triangles = shaped("planar", "nested-triangles", {6, 9, 12});
  const Specimens cliques = shaped("outer-1-planar", "k4-chain", {8, 12, 16});
  std::vector<Theorem> entries = {
      {.id = "demontigny-theorem-1.1",
       .source = "Demontigny 2016, Theorem 1.1",
       .statement = "An outerplanar graph has a flat visibility drawing on 1.5n − 2 columns and 3·log2(n) − "
                    "1 rows (Biedl 2002).",
       .note = "On maximal graphs, whose drawings hold those of the others.",
       .check = on_class_and(keeps("outer-umbrella", {"columns <= 1.5*n - 2", "rows <= 3*log2(n) - 1"}),
                             "maximal-outerplanar", balanced),
       .controls = {held_to(kQuadraticDrawer, "columns <= 1.5*n - 2", balanced),
                    held_to(kQuadraticDrawer, "rows <= 3*log2(n) - 1", balanced)}},
      {.id = "bulatovic-theorem-5",
       .source = "Bulatovic 2020, Theorem 5",
       .statement = "An outerplanar graph has an outer-plane straight-line drawing in area O(n^1.48) (Di "
                    "Battista and Frati 2009).",
       .check = on_each(keeps("outer-straight", {"outer", subquadratic}), maximal),
       .controls = {held_to(kQuadraticDrawer, subquadratic, maximal)}},
      {.id = "bulatovic-theorem-8",
       .source = "Bulatovic 2020, Theorem 8",
       .statement = "An outerplanar graph has an outer-plane straight-line drawing in area O(n·2^√(2 log "
                    "n)·√log n) (Frati, Patrignani and Roselli 2020).",
       .check = on_class_and(keeps("outer-straight", {"outer", near_linear}), "outerplanar", balanced),
       .controls = {held_to(kQuadraticDrawer, near_linear, balanced)}},
      {.id = "bulatovic-theorem-9",
       .source = "Bulatovic 2020, Theorem 9",
       .statement = "An outer-1-plane graph has a straight-line drawing in area O(n²) (Auer et al. 2016).",
       .check = on_class_and(keeps("o1p-trapezoid", {"area <= n^2"}), "outer-1-planar", deep),
       .controls = {held_to("o1p-trapezoid", "area <= n^2/8", deep)}},
      {.id = "bulatovic-nested-triangles",
       .source = "Bulatovic 2020, chapter 1",
       .statement = "Some planar graphs need area Ω(n²) in every planar straight-line grid drawing (de "
                    "Fraysseix, Pach and Pollack 1990).",
       .note = "Whichever face is outside, half of the triangles nest.",
       .check = on_each(needs_more_rows_than(3, 0), triangles),
       .controls = {on_each(needs_more_rows_than(3, 1), triangles)}},
      {.id = "bulatovic-crossing-free",
       .source = "Bulatovic 2020, chapter 4",
       .statement =
           "Some outer-1-planar graphs need area Ω(n²) in every drawing without crossings (Biedl 2020).",
       .note = "In a chain of K4s, each has a triangle that parts its two neighbours.",
       .check = on_each(needs_more_rows_than(4, 0), cliques),
       .controls = {on_each(needs_more_rows_than(4, 1), cliques)}},
  };
  entries.push_back(
      restated(entries, "bulatovic-theorem-5", "demontigny-theorem-1.4", "Demontigny 2016, Theorem 1.4"));
  return entries;
}

}  // namespace certidraw
