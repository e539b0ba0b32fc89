// The drawer min-height: a planar drawing on the fewest rows.
//
// It starts with a drawing from one of the constructive drawers, and with a lower bound from the umbrella
// depth (Demontigny 2016, Theorem 5.5) or the pathwidth. A SAT search (row_search.cpp) then closes the gap
// from both sides. Refuting a number of rows costs far more than finding a drawing, so it first tries to
// refute a small subgraph, a *core* (tall_core.cpp). A lower bound is *checkable* if the verifier can confirm
// it; only then is min-rows claimed.
#include "draw/drawer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "draw/restyle/row_orders.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/rows/row_search.hpp"
#include "draw/rows/series_parallel.hpp"
#include "draw/rows/shift_method.hpp"
#include "draw/rows/tall_core.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

constexpr double kUsualSeconds = 60;
constexpr double kMostSeconds = 1e9;  // so that the deadline does not overflow
constexpr int kLargestToPeel = 1000;
/// Two searches take turns. A turn is this many conflicts, and doubles while neither has an answer.
constexpr int kFirstTurn = 2000;
constexpr int kLongestTurn = 1 << 28;

/// planar-shift's drawing, on those of its rows that hold a vertex.
Sketch sketch_planar(const Graph& graph) {
  constexpr std::int64_t kMostPasses = 4'000'000;
  const Drawing drawing = draw_by_shifting(accept(recognise_planar(graph)));
  Sketch sketch;
  try {
    sketch = sketch_from_rows(graph, read_rows(graph, drawing, kMostPasses).rows);
  } catch (const InputError&) {
    throw InputError(fmt::format(
        "min-height is for small graphs, and a component has {} vertices; try planar-shift", graph.n));
  }
  compact_rows(graph, sketch);
  return sketch;
}

/// The search for the least height, over one component after another.
class Search {
 public:
  Search(const Graph& whole, double seconds)
      : bound(least_rows_of_any(whole)),
        checkable(std::min(bound.rows, 2)),
        deadline_(std::chrono::steady_clock::now() + std::chrono::microseconds(static_cast<std::int64_t>(
                                                         std::min(seconds, kMostSeconds) * 1e6))) {}

  /// Raises the bound by refuting small subgraphs, in at most half the time.
  void try_cores(const Graph& whole) {
    if (whole.n > kLargestToPeel || find_k4(whole)) return;
    raise_by_umbrellas(whole);
    const auto now = std::chrono::steady_clock::now();
    const RowSearch::Deadline halfway = now + (deadline_ - now) / 2;
    const int enough = sketch_series_parallel(whole).rows();
    for (int rows = std::max(checkable + 1, bound.rows); rows <= enough && !is_out_of_time(); ++rows) {
      const TallCore guess = find_tall_core(whole, rows);
      for (int size = guess.size; checkable < rows; size += size / 2 + 1) {
        const std::span vertices = std::span(guess.vertices).first(std::min(size, whole.n));
        const Graph part = induced_subgraph(whole, vertices);
        const bool is_most_of_the_graph = 3 * size > 2 * whole.n;
        if (is_most_of_the_graph || !RowSearch::is_affordable(part, rows - 1)) return;
        const RowSearch::Answer answer = RowSearch(part, rows - 1).run(RowSearch::kNoConflictLimit, halfway);
        if (answer == RowSearch::Answer::unknown) return;
        if (answer == RowSearch::Answer::drawn) continue;
        raise_checkably({rows, "by SAT"});
        core.assign(vertices.begin(), vertices.end());
        core_rows = rows;
      }
    }
  }

  Sketch lowest(const Graph& graph) {
    raise_by_umbrellas(graph);
    Sketch best = find_k4(graph) ? sketch_planar(graph) : sketch_series_parallel(graph);
    close_in(graph, best);
    // The verifier knows only ud + 1 and its formula, so see that the formula can do what our bound did.
    if (best.rows() == bound.rows && checkable < bound.rows &&
        RowSearch::is_affordable(graph, bound.rows - 1) &&
        RowSearch(graph, bound.rows - 1).run(RowSearch::kNoConflictLimit, deadline_) ==
            RowSearch::Answer::impossible) {
      checkable = bound.rows;
    }
    return best;
  }

  [[nodiscard]] bool is_out_of_time() const { return std::chrono::steady_clock::now() >= deadline_; }

  RowBound bound;  ///< of the whole graph
  int checkable;   ///< the part of it that the verifier can confirm
  std::vector<Vertex> core;
  int core_rows = 0;  ///< that the subgraph on `core` needs

 private:
  void raise(const RowBound& other) {
    if (other.rows >= bound.rows) bound = other;
  }

  void raise_checkably(const RowBound& other) {
    raise(other);
    checkable = std::max(checkable, other.rows);
  }

  void raise_by_umbrellas(const Graph& graph) {
    if (const Recognised<Order> order = recognise_outerplanar(graph); std::holds_alternative<Order>(order)) {
      const RowBound by_umbrellas = least_rows_of_outerplanar(graph, std::get<Order>(order));
      // The verifier knows ud + 1 only for a maximal graph.
      if (graph.m() == 2 * graph.n - 3) {
        raise_checkably(by_umbrellas);
      } else {
        raise(by_umbrellas);
      }
    }
  }

  /// Works on the lower bound and, while the gap is wide, by turns on the drawing, so that both have
  /// improved when the time is up.
  void close_in(const Graph& graph, Sketch& best) {
    std::array<std::unique_ptr<RowSearch>, 2> searches;
    for (int conflicts = kFirstTurn; bound.rows < best.rows() && !is_out_of_time();) {
      const int gap = best.rows() - bound.rows;
      const std::array targets = {bound.rows, best.rows() - std::max(1, gap / 3)};
      if (!RowSearch::is_affordable(graph, targets[0])) return;
      const bool both = gap > 1 && RowSearch::is_affordable(graph, targets[1]);
      if (searches[1] && searches[1]->rows() == targets[0]) searches[0] = std::move(searches[1]);
      RowSearch::Answer answer = RowSearch::Answer::unknown;
      for (int i = 0; i < (both ? 2 : 1) && answer == RowSearch::Answer::unknown; ++i) {
        std::unique_ptr<RowSearch>& search = searches[i];
        if (!search || search->rows() < bound.rows || search->rows() >= best.rows()) {
          search = std::make_unique<RowSearch>(graph, targets[i]);
        }
        answer = search->run(both ? conflicts : RowSearch::kNoConflictLimit, deadline_);
        if (answer == RowSearch::Answer::impossible) raise_checkably({search->rows() + 1, "by SAT"});
        if (answer != RowSearch::Answer::drawn) continue;
        best = search->sketch();
        compact_rows(graph, best);
      }
      if (answer == RowSearch::Answer::unknown) conflicts = std::min(2 * conflicts, kLongestTurn);
    }
  }

  RowSearch::Deadline deadline_;
};

Drawn draw_lowest(const Document& input, const DrawOptions& options) {
  const Graph& graph = input.graph;
  if (auto kuratowski = obstruction(recognise_planar(graph))) throw OutsideClass(std::move(*kuratowski));
  Search search(graph, options.time_limit.value_or(kUsualSeconds));
  search.try_cores(graph);
  const Sketch sketch =
      sketch_components(graph, {}, [&](const Graph& part, const Order&) { return search.lowest(part); });
  const int rows = sketch.rows();
  const char* cause = search.is_out_of_time() ? "the time is up" : "the graph is too large to search";
  Drawn drawn{in_style(graph, sketch, options.style.value_or(Style::box))};
  if (search.checkable == rows) {
    drawn.claims = {"min-rows"};
    if (!search.core.empty() && search.core_rows == rows) drawn.certificates["tall-core"] = {search.core};
    drawn.notes = {fmt::format("rows: {}, the least possible ({})", rows, search.bound.reason)};
  } else if (search.bound.rows == rows) {
    drawn.notes = {
        fmt::format("rows: {}, the least possible ({}); the verifier would need a search to confirm it and "
                    "{}, so min-rows is not claimed",
                    rows, search.bound.reason, cause)};
  } else {
    drawn.notes = {
        fmt::format("{}, so min-rows is not claimed: the least number of rows is between {} ({}) and {}",
                    cause, search.bound.rows, search.bound.reason, rows)};
  }
  return drawn;
}

}  // namespace

/// A flat visibility drawing of a small planar graph on the fewest rows, by a SAT search between the known
/// bounds; exponential time at worst. It stops at `time_limit` (60 s unless given) with the best drawing so
/// far and a note of the proved interval, and then does not claim min-rows.
Drawer min_height_drawer() {
  return {
      .name = "min-height",
      .classes = {"planar"},
      .summary = "the fewest rows, for small graphs; claims min-rows unless the time limit ends the search",
      .source = "SAT, from the bounds of Demontigny 2016",
      .offers = {{Style::box, {"visibility", "grid"}},
                 {Style::polyline, {"planar", "grid", "max_bends <= 2"}},
                 {Style::straight, {"planar", "straight", "grid"}}},
      .draw = draw_lowest,
      .test_size = 10,
      .options = {DrawOption::time_limit}};
}

}  // namespace certidraw
