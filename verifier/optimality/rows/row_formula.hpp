#pragma once

#include <chrono>
#include <cstdio>
#include <vector>

#include "claims/verify.hpp"

namespace certidraw {

class SatSolver;

/// A formula that every planar drawing of a simple graph on so many rows satisfies, if its edges are
/// monotone in y. It gives each vertex a row, and says of each two objects (vertices and edges) which is on
/// the left. Two disjoint objects cannot change sides; so where an end of an edge is level with an object,
/// the end and the edge are on the same side of it. O((n + m)² + n²·rows) clauses.
class RowFormula {
 public:
  using Deadline = std::chrono::steady_clock::time_point;

  struct Answer {
    /// holds: there is no such drawing, by a checked proof. fails: there is one.
    Verdict verdict;
    std::vector<std::vector<Vertex>> rows;  ///< that drawing's vertices, from left to right
    const char* obstacle = "";              ///< why it is undecided
  };

  /// At least the number of clauses.
  [[nodiscard]] static double size(const Graph& graph, int rows);

  /// `graph` must outlive the formula.
  RowFormula(const Graph& graph, int rows);

  /// A model counts as a drawing only once its sides put the objects of every row in a line.
  [[nodiscard]] Answer decide(Deadline deadline) const;

  void write_dimacs(std::FILE* file) const;

  /// Solves exactly what write_dimacs writes, with a textual DRAT proof. holds: the proof refutes it.
  [[nodiscard]] Verdict write_drat(std::FILE* file, Deadline deadline) const;

 private:
  [[nodiscard]] int at_least(Vertex v, int row) const;
  [[nodiscard]] int not_above(Vertex u, Vertex v) const;
  /// Objects are the vertices 0 to n - 1, then the edges.
  [[nodiscard]] int left_of(int p, int q) const;
  [[nodiscard]] int level_with(Vertex v, int object) const;
  [[nodiscard]] Edge ends(int object) const;
  void clause(std::initializer_list<int> literals);
  void define_rows();
  void keep_sides();
  /// The objects that meet a row, in a line; or else a clause that the model breaks and no drawing does.
  [[nodiscard]] std::vector<int> line_up(SatSolver& solver, const std::vector<int>& y, int row,
                                         std::vector<int>& lemmas) const;

  const Graph& graph_;
  int n_;
  int objects_;
  int rows_;
  std::vector<int> literals_;  // each clause ends in 0
};

}  // namespace certidraw
