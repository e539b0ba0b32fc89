// "The graph has a planar drawing on so many rows", as clauses. docs/proofs/height.md has the argument.
//
// An *object* is a vertex or an edge. There are four families of variables, numbered in this order:
//   at_least(v, r)    vertex v is in row r or above;
//   not_above(u, v)   u's row is at most v's;
//   level_with(v, o)  v's row is one of those that object o spans (only "if" is required);
//   left_of(p, q)     p is left of q, in every row that has both.
// That left_of is transitive would take cubically many clauses. They are added as *lemmas*, only when a model
// puts three objects of one row in a cycle. No answer rests on the solver's word: its proof, or its model, is
// checked against the clauses and those lemmas.

#include "optimality/rows/row_formula.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "optimality/rows/sat_solver.hpp"

namespace certidraw {
namespace {

RowFormula::Answer unsettled(const char* obstacle) {
  return {.verdict = Verdict::undecided, .obstacle = obstacle};
}

RowFormula::Answer answer_by_proof(SatSolver& solver) {
  const Refutation refutation = solver.check_proof();
  if (refutation == Refutation::valid) return {Verdict::holds};
  return unsettled(refutation == Refutation::invalid ? "the solver's proof is wrong"
                                                     : "the time ran out in checking the proof");
}

}  // namespace

double RowFormula::size(const Graph& graph, int rows) {
  const double n = graph.n;
  const double objects = n + graph.m();
  return 2 * n * n * rows + objects * (2 * n + 4.0 * graph.m());
}

RowFormula::RowFormula(const Graph& graph, int rows)
    : graph_(graph), n_(graph.n), objects_(graph.n + graph.m()), rows_(rows) {
  define_rows();
  keep_sides();
}

int RowFormula::at_least(Vertex v, int row) const { return 1 + row * n_ + v; }

int RowFormula::not_above(Vertex u, Vertex v) const { return at_least(0, rows_ + 1) + u * n_ + v; }

int RowFormula::level_with(Vertex v, int object) const { return not_above(n_, 0) + v * objects_ + object; }

int RowFormula::left_of(int p, int q) const {
  const auto [low, high] = std::minmax(p, q);
  return (p < q ? 1 : -1) * (level_with(n_, 0) + high * (high - 1) / 2 + low);
}

Edge RowFormula::ends(int object) const {
  return object < n_ ? Edge{object, object} : graph_.edges[object - n_];
}

void RowFormula::clause(std::initializer_list<int> literals) {
  literals_.insert(literals_.end(), literals);
  literals_.push_back(0);
}

void RowFormula::define_rows() {
  for (Vertex v = 0; v < n_; ++v) {
    clause({at_least(v, 0)});
    for (int row = 0; row < rows_; ++row) clause({at_least(v, row), -at_least(v, row + 1)});
    clause({-at_least(v, rows_)});
  }
  for (int row = 0; row < rows_; ++row) {
    for (Vertex u = 0; u < n_; ++u) {
      for (Vertex v = 0; v < n_; ++v) {
        if (u == v) continue;
        clause({at_least(u, row + 1), -at_least(v, row), not_above(u, v)});
        if (row > 0) clause({-not_above(u, v), -at_least(u, row), at_least(v, row)});
      }
    }
  }
  // Of a drawing and its mirror image, one has the busiest vertex in the lower half.
  if (n_ == 0) return;
  std::vector<int> edges_at(n_);
  for (const auto [u, v] : graph_.edges) ++edges_at[u], ++edges_at[v];
  const auto busiest =
      static_cast<Vertex>(std::max_element(edges_at.begin(), edges_at.end()) - edges_at.begin());
  clause({-at_least(busiest, (rows_ + 1) / 2)});
}

void RowFormula::keep_sides() {
  for (int object = 0; object < objects_; ++object) {
    const auto [a, b] = ends(object);
    for (Vertex v = 0; v < n_; ++v) {
      if (v == a || v == b) continue;
      clause({-not_above(a, v), -not_above(v, b), level_with(v, object)});
      if (a != b) clause({-not_above(b, v), -not_above(v, a), level_with(v, object)});
    }
    // Two edges with a common end are disjoint elsewhere, so they too keep their sides.
    for (int edge = n_; edge < objects_; ++edge) {
      if (ends(edge).u == object || ends(edge).v == object) continue;
      for (const Vertex v : {ends(edge).u, ends(edge).v}) {
        if (v == a || v == b) continue;
        for (const int side : {1, -1}) {
          clause({-level_with(v, object), -side * left_of(v, object), side * left_of(edge, object)});
        }
      }
    }
  }
}

std::vector<int> RowFormula::line_up(SatSolver& solver, const std::vector<int>& y, int row,
                                     std::vector<int>& lemmas) const {
  // The literals that say "the object is not in this row", for an edge that runs as it does in the model.
  const auto elsewhere = [&](int object) {
    const auto [u, v] = ends(object);
    if (u == v) return std::pair(-at_least(u, row), at_least(u, row + 1));
    return std::pair(at_least(y[u] < y[v] ? u : v, row), -at_least(y[u] < y[v] ? v : u, row + 1));
  };
  std::vector<int> line;
  for (int object = 0; object < objects_; ++object) {
    if (solver.value(elsewhere(object).first) || solver.value(elsewhere(object).second)) continue;
    std::size_t place = 0;
    while (place < line.size() && solver.value(left_of(line[place], object))) ++place;
    std::size_t rest = place;
    while (rest < line.size() && solver.value(left_of(object, line[rest]))) ++rest;
    if (rest == line.size()) {
      line.insert(line.begin() + place, object);
      continue;
    }
    for (const auto& [p, q] :
         {std::pair(object, line[place]), {line[place], line[rest]}, {line[rest], object}}) {
      lemmas.insert(lemmas.end(), {-left_of(p, q), elsewhere(p).first, elsewhere(p).second});
    }
    lemmas.push_back(0);
  }
  return line;
}

RowFormula::Answer RowFormula::decide(Deadline deadline) const {
  using Status = SatSolver::Status;
  SatSolver solver(literals_, deadline);
  // Models are mended with their rows held, which is far quicker than starting afresh. That there is no model
  // with those rows decides nothing.
  for (std::vector<int> held;;) {
    const Status status = solver.solve(held);
    if (status == Status::out_of_time) return unsettled("the time ran out in the search");
    if (status == Status::out_of_memory) return unsettled("the proof grew too large");
    if (status == Status::no_model && held.empty()) return answer_by_proof(solver);
    held.clear();
    if (status == Status::no_model) continue;

    Answer answer{Verdict::fails};
    std::vector<int> y(n_);
    for (Vertex v = 0; v < n_; ++v) {
      while (y[v] + 1 < rows_ && solver.value(at_least(v, y[v] + 1))) ++y[v];
      held.insert(held.end(), {at_least(v, y[v]), -at_least(v, y[v] + 1)});
    }
    std::vector<int> lemmas;
    for (int row = 0; row < rows_; ++row) {
      std::vector<int> line = line_up(solver, y, row, lemmas);
      std::erase_if(line, [&](int object) { return object >= n_; });
      if (!line.empty()) answer.rows.push_back(std::move(line));
    }
    if (lemmas.empty()) return solver.check_model() ? answer : unsettled("the solver's model is wrong");
    solver.add(lemmas);
  }
}

void RowFormula::write_dimacs(std::FILE* file) const {
  fmt::print(file,
             "c Satisfied by every planar drawing of a graph with {} vertices and {} edges on {} rows.\n", n_,
             graph_.m(), rows_);
  fmt::print(
      file,
      "c Variable 1 + {}*r + v: vertex v is in row r or above (both count from 0, v in the file's order).\n",
      n_);
  const auto larger = [](int most, int literal) { return std::max(most, std::abs(literal)); };
  fmt::print(file, "p cnf {} {}\n", std::accumulate(literals_.begin(), literals_.end(), 0, larger),
             std::count(literals_.begin(), literals_.end(), 0));
  for (const int literal : literals_) fmt::print(file, "{}{}", literal, literal == 0 ? '\n' : ' ');
}

Verdict RowFormula::write_drat(std::FILE* file, Deadline deadline) const {
  const SatSolver::Status status = SatSolver(literals_, deadline, file).solve();
  if (status == SatSolver::Status::no_model) return Verdict::holds;
  return status == SatSolver::Status::model ? Verdict::fails : Verdict::undecided;
}

}  // namespace certidraw
