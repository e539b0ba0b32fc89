// Asks a SAT solver whether a graph has a planar drawing on a given number of rows.
//
// An *item* is a vertex or an edge. A drawing whose edges are monotone in y is fixed, but for its
// x-coordinates, by the row of each vertex and the left-to-right order of the items on each row (Biedl 2014).
// The formula has the rows in unary, and one variable for each two items, their *side*: which is the left one
// wherever they share a row. Clauses that make the sides transitive would be cubic in number, so they are
// added only where a model breaks them.
#include "draw/rows/row_search.hpp"

#include <algorithm>
#include <cadical.hpp>

#include "draw/restyle/row_orders.hpp"

namespace certidraw {
namespace {

/// CaDiCaL 2.2 renamed `reserve` to `resize`.
template <typename Solver>
void declare_variables(Solver& solver, int count) {
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

struct Alarm : CaDiCaL::Terminator {
  RowSearch::Deadline deadline;

  bool terminate() override { return std::chrono::steady_clock::now() >= deadline; }
};

}  // namespace

/// Each vertex has a row, and each two items a side. An edge is on the same side of an item as its end is,
/// wherever that end shares a row with the item. That sides are transitive is added only where a model needs
/// it.
class RowSearch::Formula {
 public:
  Formula(const Graph& graph, int rows) : rows(rows), graph_(graph), items_(graph.n + graph.m()) {
    solver_.set("quiet", 1);
    solver_.set("factor", 0);  // newer versions would add variables of their own among ours
    // Together these refute our formulas in 60 % of the time.
    solver_.set("inprocessing", 0);
    solver_.set("stabilizeonly", 1);
    solver_.connect_terminator(&alarm_);
    next_variable_ = left(items_ - 2, items_ - 1) + 1;
    declare_variables(solver_, next_variable_);
    add_rows();
    for (Vertex v = 0; v < graph.n; ++v) add_ties(v);
  }

  Answer run(int conflicts, Deadline deadline) {
    alarm_.deadline = deadline;
    std::vector<int> keep;  // a model's rows, while its sides are put right
    while (!alarm_.terminate()) {
      for (const int literal : keep) solver_.assume(literal);
      solver_.limit("conflicts", conflicts);
      const int status = solver_.solve();
      if (status == kUnsatisfiable && keep.empty()) return Answer::impossible;
      keep.clear();
      if (status == kUnsatisfiable) continue;
      if (status != kSatisfiable) break;
      for (int variable = 1; variable <= graph_.n * (rows + 1); ++variable)
        keep.push_back(is_true(variable) ? variable : -variable);
      if (read_model()) return Answer::drawn;
    }
    return Answer::unknown;
  }

  const int rows;
  Sketch sketch;

 private:
  /// v lies in row r or above, for r from 0 (true) to `rows` (false).
  [[nodiscard]] int from_row(Vertex v, int r) const { return 1 + v * (rows + 1) + r; }
  /// u lies above v.
  [[nodiscard]] int above(Vertex u, Vertex v) const { return from_row(graph_.n, 0) + u * graph_.n + v; }
  /// Item a lies to the left of item b. One variable serves for both ways.
  [[nodiscard]] int left(int a, int b) const {
    const int variable = above(graph_.n, 0) + std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b);
    return a < b ? variable : -variable;
  }
  [[nodiscard]] Edge ends(int item) const {
    return item < graph_.n ? Edge{item, item} : graph_.edges[item - graph_.n];
  }
  bool is_true(int literal) { return (solver_.val(std::abs(literal)) > 0) == (literal > 0); }

  void add(std::initializer_list<int> clause) {
    for (const int literal : clause) solver_.add(literal);
    solver_.add(0);
  }

  void add_rows() {
    for (Vertex u = 0; u < graph_.n; ++u) {
      add({from_row(u, 0)});
      add({-from_row(u, rows)});
      for (int r = 0; r < rows; ++r) {
        add({-from_row(u, r + 1), from_row(u, r)});
        for (Vertex v = 0; v < graph_.n; ++v) {
          if (u == v) continue;
          add({-above(u, v), -from_row(v, r), from_row(u, r + 1)});
          if (r > 0) add({above(u, v), from_row(v, r), -from_row(u, r)});
        }
      }
    }
    // A drawing turned upside down is as good, so one vertex may keep to the lower half.
    std::vector<int> degree(graph_.n);
    for (const Edge e : graph_.edges) {
      ++degree[e.u];
      ++degree[e.v];
    }
    const auto hub = static_cast<Vertex>(std::max_element(degree.begin(), degree.end()) - degree.begin());
    add({-from_row(hub, (rows + 1) / 2)});
  }

  /// Ties the sides of v's edges to those of v.
  void add_ties(Vertex v) {
    std::vector<int> own;
    for (int item = graph_.n; item < items_; ++item) {
      if (ends(item).u == v || ends(item).v == v) own.push_back(item);
    }
    for (int item = 0; item < items_; ++item) {
      const auto [a, b] = ends(item);
      if (a == v || b == v) continue;
      const int meets = next_variable_++;  // true if the item reaches v's row
      add({meets, above(a, v), above(v, b)});
      if (a != b) add({meets, above(b, v), above(v, a)});
      for (const int edge : own) {
        if (a == b && ends(edge).other(v) == a) continue;
        add({-meets, left(v, item), -left(edge, item)});
        add({-meets, -left(v, item), left(edge, item)});
      }
    }
  }

  /// True if the sides order every row. If not, forbids some of their cycles.
  bool read_model() {
    std::vector<int> row(graph_.n);
    for (Vertex v = 0; v < graph_.n; ++v) {
      while (is_true(from_row(v, row[v] + 1))) ++row[v];
    }
    std::vector<RowItems> orders(rows);
    std::vector<std::vector<int>> clauses;
    for (int r = 0; r < rows; ++r) {
      RowItems& order = orders[r];
      for (int item = 0; item < items_; ++item) {
        const auto [low, high] = std::minmax(row[ends(item).u], row[ends(item).v]);
        const bool is_on_row = item < graph_.n ? low == r : low < r && r < high;
        if (!is_on_row) continue;
        // Insert the item into the order so far, or find that it closes a cycle.
        const auto is_after = [&](int other) { return is_true(left(item, other)); };
        const auto place = std::find_if(order.begin(), order.end(), is_after);
        const auto stray = std::find_if_not(place, order.end(), is_after);
        if (stray == order.end()) {
          order.insert(place, item);
          continue;
        }
        // Either way round, these three sides make no cycle while all three items are on this row.
        for (const int way : {1, -1}) {
          std::vector<int>& clause = clauses.emplace_back(
              std::vector{way * left(*place, item), way * left(*stray, *place), way * left(item, *stray)});
          for (const int member : {item, *place, *stray}) {
            auto [u, v] = ends(member);
            if (row[u] > row[v]) std::swap(u, v);
            const int strictly = u == v ? 0 : 1;
            clause.insert(clause.end(), {from_row(u, r + 1 - strictly), -from_row(v, r + strictly)});
          }
        }
      }
    }
    for (const std::vector<int>& clause : clauses) {
      for (const int literal : clause) solver_.add(literal);
      solver_.add(0);
    }
    if (clauses.empty()) sketch = sketch_from_rows(graph_, orders);
    return clauses.empty();
  }

  const Graph& graph_;
  const int items_;
  int next_variable_ = 0;
  Alarm alarm_;
  CaDiCaL::Solver solver_;
};

bool RowSearch::is_affordable(const Graph& graph, int rows) {
  const double n = graph.n;
  const double m = graph.m();
  constexpr double kMostClauses = 4e6;
  const double row_clauses = 2 * n * n * rows;
  const double tie_clauses = (n + m) * (2 * n + 4 * m);
  return row_clauses + tie_clauses <= kMostClauses;
}

RowSearch::RowSearch(const Graph& graph, int rows) : formula_(std::make_unique<Formula>(graph, rows)) {}
RowSearch::~RowSearch() = default;
int RowSearch::rows() const { return formula_->rows; }
RowSearch::Answer RowSearch::run(int conflicts, Deadline deadline) {
  return formula_->run(conflicts, deadline);
}
const Sketch& RowSearch::sketch() const { return formula_->sketch; }

}  // namespace certidraw
