// A graph needs as many rows as its tallest component, since components can stand side by side. So the claim
// holds once one component cannot do with a row fewer, and fails once all can. Each is tried first by the
// bounds of Demontigny 2016 on the umbrella depth, ud, and then by RowFormula. A *tall core* is a subgraph
// that the drawer believes to need all the rows: a hint that can save time, and is not trusted.

#include "optimality/rows/min_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <memory>
#include <set>
#include <system_error>

#include "claims/components.hpp"
#include "claims/named.hpp"
#include "model/error.hpp"
#include "optimality/parameters/dual_tree.hpp"
#include "optimality/rows/row_formula.hpp"

namespace certidraw {
namespace {

constexpr double kUsualSeconds = 300;
constexpr double kMostClauses = 4e6;

RowFormula::Deadline deadline_after(std::optional<double> seconds) {
  const std::chrono::duration<double> wait(std::min(seconds.value_or(kUsualSeconds), 1e9));
  return std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::microseconds>(wait);
}

Graph simplified(Graph graph) {
  std::erase_if(graph.edges, [](Edge e) { return e.u == e.v; });
  for (Edge& e : graph.edges) e = e.sorted();
  std::sort(graph.edges.begin(), graph.edges.end());
  graph.edges.erase(std::unique(graph.edges.begin(), graph.edges.end()), graph.edges.end());
  return graph;
}

/// What is known of a connected graph's least number of rows without a search.
struct Known {
  std::int64_t at_least;
  std::optional<std::int64_t> at_most;
  const char* reason = "one row holds only paths";  ///< for `at_least`
};

/// Demontigny 2016, Theorems 5.5 and 4.4.
Known known_rows(const Graph& graph) {
  if (const auto ud = umbrella_depth({graph})) return {*ud + 1, 2 * *ud + 1, "ud + 1 rows are needed"};
  std::vector<int> degree(graph.n);
  for (const auto [u, v] : graph.edges) ++degree[u], ++degree[v];
  const bool is_path = graph.m() < graph.n && *std::max_element(degree.begin(), degree.end()) <= 2;
  return is_path ? Known{1, 1} : Known{2};
}

/// Rows without a vertex can be left out of a drawing (Demontigny 2016, Theorems 2.2 and 2.3), so n suffice.
int rows_to_try(const Graph& graph, const Number& rows) {
  return static_cast<int>(*std::min(rows - 1, Number(graph.n)).to_int64());
}

Witness lower_drawing(const std::vector<std::vector<Vertex>>& rows) {
  Witness witness{.kind = "fewer-rows"};
  std::string sizes;
  for (const std::vector<Vertex>& row : rows) {
    witness.vertices.insert(witness.vertices.end(), row.begin(), row.end());
    sizes += fmt::format("{}{}", sizes.empty() ? "" : ", ", row.size());
  }
  witness.detail =
      fmt::format("in this order, from left to right, they fill {} of a planar drawing, with {}",
                  rows.size() == 1 ? "the one row" : fmt::format("the {} rows", rows.size()), sizes);
  return witness;
}

template <typename Write>
void write_file(const std::string& path, Write write) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "w"), std::fclose);
  try {
    if (file) write(file.get());
    if (file && std::fflush(file.get()) == 0 && std::ferror(file.get()) == 0) return;
  } catch (const std::system_error&) {
    // fmt's own report does not name the file.
  }
  throw InputError(fmt::format("{}: cannot write: {}", path, std::strerror(errno)));
}

/// Whether no planar straight-line drawing of the graph has fewer than `rows` rows.
Outcome needs_rows(const Graph& graph, const Number& rows, RowFormula::Deadline deadline) {
  if (rows <= std::min(graph.n, 1)) return {Verdict::holds, {}, "no drawing has fewer"};
  const std::vector<Component> parts = components(simplified(graph));
  std::vector<Known> known;
  for (const Component& part : parts) {
    known.push_back(known_rows(part.graph));
    if (rows <= known.back().at_least) return {Verdict::holds, {}, known.back().reason};
  }

  std::vector<std::vector<Vertex>> lower;  // the components side by side
  std::int64_t by_theorem = 0;             // rows that suffice for those that were not drawn
  std::string obstacle;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Graph& part = parts[i].graph;
    const int fewer = rows_to_try(part, std::min(rows, known[i].at_most ? *known[i].at_most + 1 : rows));
    const bool is_enough = known[i].at_most && *known[i].at_most < rows;
    // Where a theorem gives the verdict, only a small search is worth its witness.
    const bool fits = RowFormula::size(part, fewer) <= (is_enough ? kMostClauses / 100 : kMostClauses);
    const RowFormula::Answer answer =
        fits ? RowFormula(part, fewer).decide(deadline)
             : RowFormula::Answer{.verdict = Verdict::undecided, .obstacle = "the formula is too large"};
    if (answer.verdict == Verdict::holds && is_enough)
      throw std::logic_error("the row formula contradicts Theorem 4.4");
    if (answer.verdict == Verdict::holds) {
      return {Verdict::holds, {}, fmt::format("the formula for {} rows has no model", fewer)};
    }
    if (answer.verdict == Verdict::undecided && is_enough) {
      by_theorem = std::max(by_theorem, *known[i].at_most);
    } else if (answer.verdict == Verdict::undecided && obstacle.empty()) {
      obstacle = fmt::format("{} for a component of {} vertices on {} rows; it needs at least {}",
                             answer.obstacle, part.n, fewer, known[i].at_least);
    }
    lower.resize(std::max(lower.size(), answer.rows.size()));
    for (std::size_t row = 0; row < answer.rows.size(); ++row) {
      for (const Vertex v : answer.rows[row]) lower[row].push_back(parts[i].vertices[v]);
    }
  }
  if (!obstacle.empty()) return Outcome::undecided(obstacle);
  if (by_theorem == 0) return Outcome::fails(lower_drawing(lower));
  return Outcome::fails(
      {.kind = "fewer-rows",
       .detail = fmt::format("{} would do: a path takes 1, and a maximal outerplanar graph 2*ud + 1",
                             std::max<std::int64_t>(by_theorem, lower.size()))});
}

/// The edges among the vertices of the certificate "tall-core", if there is one.
std::optional<Graph> tall_core(const Document& document) {
  const auto found = document.certificates.find("tall-core");
  if (found == document.certificates.end() || found->second.empty()) return std::nullopt;
  const std::set<Vertex> inside(found->second[0].begin(), found->second[0].end());
  Graph core = document.graph;
  std::erase_if(core.edges, [&](Edge e) { return !inside.contains(e.u) || !inside.contains(e.v); });
  return core;
}

}  // namespace

Outcome check_min_rows(Subject& subject) {
  // Without these two conditions, any drawing could be squashed until it passed.
  if (Outcome planar = check_planar(subject); planar.verdict != Verdict::holds) return planar;
  std::optional<Number> low;
  std::optional<Number> high;
  const auto is_on_a_row = [&](const Point& point) {
    if (!low || point.y < *low) low = point.y;
    if (!high || point.y > *high) high = point.y;
    return point.y.is_integer();
  };
  const Drawing& drawing = subject.drawing();
  for (Vertex v = 0; v < subject.graph().n; ++v) {
    if (!is_on_a_row(drawing.point(v))) return Outcome::fails({"off-grid", {v}, {}, drawing.point(v)});
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    for (const Point& point : drawing.path(e)) {
      if (!is_on_a_row(point)) return Outcome::fails({"off-grid", {}, {e}, point});
    }
  }
  const Number rows = low ? *high - *low + 1 : 0;
  const RowFormula::Deadline deadline = deadline_after(subject.options().time_limit);
  if (const std::optional<Graph> core = tall_core(subject.document())) {
    Outcome outcome = needs_rows(*core, rows, deadline);
    outcome.reason += ", already for the subgraph in the certificate";
    if (outcome.verdict == Verdict::holds) return outcome;
  }
  Outcome outcome = needs_rows(subject.graph(), rows, deadline);
  // A lower bound carries over from the simple graph, but a lower drawing does not.
  if (outcome.verdict == Verdict::fails && simplified(subject.graph()).m() < subject.graph().m())
    return Outcome::undecided("fewer rows suffice without the loops and repeated edges, which may need more");
  return outcome;
}

std::optional<std::string> export_min_rows(const Document& document, const std::string& dimacs_path,
                                           const std::string& drat_path, std::optional<double> seconds) {
  const Graph& graph = document.graph;
  const std::optional<Reading> rows =
      graph.n > 0 && document.drawing ? evaluate(document, "rows") : std::nullopt;
  if (!rows || !rows->exact->is_integer()) {
    throw InputError("the formula for min-rows needs a drawing with a vertex and a whole number of rows");
  }
  const Graph simple = simplified(graph);
  const int fewer = rows_to_try(simple, *rows->exact);
  if (RowFormula::size(simple, fewer) > kMostClauses) {
    throw InputError(
        fmt::format("the formula for {} vertices on {} rows is too large to export", graph.n, fewer));
  }
  const RowFormula formula(simple, fewer);
  if (!dimacs_path.empty()) write_file(dimacs_path, [&](std::FILE* file) { formula.write_dimacs(file); });
  if (drat_path.empty()) return std::nullopt;
  Verdict verdict = Verdict::undecided;
  write_file(drat_path,
             [&](std::FILE* file) { verdict = formula.write_drat(file, deadline_after(seconds)); });
  if (verdict == Verdict::holds) return std::nullopt;
  write_file(drat_path, [](std::FILE*) {});  // half a proof is none
  return verdict == Verdict::fails ? "the formula has a model" : "the time ran out";
}

}  // namespace certidraw
