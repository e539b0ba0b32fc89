#include "optimality/rows/min_rows.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <utility>

#include "claims/plane_samples.hpp"
#include "model/error.hpp"
#include "optimality/rows/row_formula.hpp"
#include "optimality/rows/sat_solver.hpp"

namespace certidraw::min_rows_test {
namespace {

Document drawing_of(std::vector<Point> points, std::vector<Edge> edges) {
  return {.graph = {static_cast<int>(points.size()), std::move(edges)},
          .drawing = Drawing{std::move(points)}};
}

Outcome least(const Document& document, std::optional<double> seconds = {}) {
  return verify(document, {"min-rows"}, {.time_limit = seconds}).claims[0].outcome;
}

Document k4(int height) {
  return drawing_of({{0, 0}, {4, 0}, {2, height}, {2, 1}}, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}});
}

Document triangle(const Number& height) {
  return drawing_of({{0, 0}, {2, 0}, {1, height}}, {{0, 1}, {1, 2}, {2, 0}});
}

TEST_CASE("min-rows names its argument") {
  CHECK(least(triangle(1)).reason == "ud + 1 rows are needed");
  CHECK(least(k4(2)).reason == "the formula for 2 rows has no model");
  CHECK(least(drawing_of({{0, 0}, {1, 0}}, {{0, 1}})).verdict == Verdict::holds);
  CHECK(least(drawing_of({}, {})).verdict == Verdict::holds);
}

TEST_CASE("a row too many fails, with the rows of a lower drawing") {
  for (const Document& document : {triangle(2), k4(3), k4(1'000'000'000), drawing_of({{0, 0}, {0, 1}}, {})}) {
    const Outcome outcome = least(document);
    REQUIRE(outcome.verdict == Verdict::fails);
    CHECK(outcome.witness->kind == "fewer-rows");
    CHECK(std::ssize(outcome.witness->vertices) == document.graph.n);
  }
}

TEST_CASE("squashing or crossing does not pass") {
  CHECK(least(triangle(Number(1) / 2)).witness.value().kind == "off-grid");
  Document crossed = k4(2);
  crossed.drawing = Drawing{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  CHECK(least(crossed).witness.value().kind == "crossing");
  Document bent = triangle(1);
  bent.drawing->set_path(0, {{0, 0}, {1, Number(1) / 2}, {2, 0}});
  CHECK(least(bent).witness.value().kind == "off-grid");
}

TEST_CASE("without time for the search it is undecided") {
  CHECK(least(k4(2), 0).verdict == Verdict::undecided);
  CHECK(least(k4(3), 0).verdict == Verdict::undecided);
}

TEST_CASE("it never holds where a lower drawing exists") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  int holding = 0;
  for (int i = 0; i < 300; ++i) {
    const int rows = 2 + i % 3;
    Document document = plane_sample(random, 6, rows, 4 + i % 9, 99);
    CAPTURE(i);
    REQUIRE(RowFormula(document.graph, rows).decide(RowFormula::Deadline::max()).verdict == Verdict::fails);
    holding += least(document).verdict == Verdict::holds ? 1 : 0;
    // A lone vertex on a row of its own wastes that row.
    ++document.graph.n;
    document.drawing->add_vertex({0, -1});
    document.certificates["tall-core"] = {{0, 1, 2, 3, document.graph.n - 1}};
    REQUIRE(least(document).verdict == Verdict::fails);
  }
  CHECK(holding > 50);
}

using Clauses = std::vector<std::vector<int>>;

/// Without comments, the header and deletions.
Clauses read_clauses(const std::string& path) {
  std::ifstream file(path);
  Clauses clauses;
  for (std::string line; std::getline(file, line);) {
    if (line[0] == 'c' || line[0] == 'p' || line[0] == 'd') continue;
    std::istringstream words(line);
    clauses.emplace_back();
    for (int literal = 0; words >> literal && literal != 0;) clauses.back().push_back(literal);
  }
  return clauses;
}

/// Whether unit propagation refutes the clause's negation.
bool follows(const Clauses& known, const std::vector<int>& clause) {
  std::set<int> false_literals(clause.begin(), clause.end());
  for (std::size_t before = 0;
       std::exchange(before, false_literals.size() + 1) != false_literals.size() + 1;) {
    for (const std::vector<int>& other : known) {
      std::set<int> open;
      for (const int literal : other) {
        if (!false_literals.contains(literal)) open.insert(literal);
      }
      if (open.empty()) return true;
      if (open.size() == 1) false_literals.insert(-*open.begin());
    }
  }
  return false;
}

TEST_CASE("the exported proof refutes the exported formula") {
  const std::string stem =
      std::filesystem::temp_directory_path() / ("certidraw-rows-" + std::to_string(getpid()));
  const std::string dimacs = stem + ".cnf";
  const std::string drat = stem + ".drat";
  REQUIRE_FALSE(export_min_rows(k4(2), dimacs, drat, {}));
  Clauses known = read_clauses(dimacs);
  CHECK_FALSE(follows(known, {}));
  for (const std::vector<int>& lemma : read_clauses(drat)) {
    REQUIRE(follows(known, lemma));
    known.push_back(lemma);
  }
  CHECK(known.back().empty());

  CHECK(export_min_rows(k4(3), dimacs, drat, {}) == "the formula has a model");
  CHECK(std::filesystem::file_size(drat) == 0);
  CHECK_THROWS_AS((void)export_min_rows(k4(2), dimacs + "/below-a-file", "", {}), InputError);
  std::filesystem::remove(dimacs);
  std::filesystem::remove(drat);
}

constexpr auto kNever = SatSolver::Deadline::max();

/// One step of a binary proof, for variables below 64.
std::string step(char kind, const std::vector<int>& clause) {
  std::string bytes(1, kind);
  for (const int literal : clause) bytes += static_cast<char>(2 * std::abs(literal) + (literal < 0 ? 1 : 0));
  return bytes + '\0';
}

std::vector<int> flat(const Clauses& clauses) {
  std::vector<int> literals;
  for (const std::vector<int>& clause : clauses) {
    literals.insert(literals.end(), clause.begin(), clause.end());
    literals.push_back(0);
  }
  return literals;
}

/// One more pigeon than holes, each in a hole of its own. The first clause places the first pigeon.
Clauses pigeons(int holes) {
  Clauses clauses;
  for (int pigeon = 0; pigeon <= holes; ++pigeon) {
    clauses.emplace_back();
    for (int hole = 1; hole <= holes; ++hole) clauses.back().push_back(pigeon * holes + hole);
    for (int other = 0; other < pigeon; ++other) {
      for (int hole = 1; hole <= holes; ++hole)
        clauses.push_back({-(pigeon * holes + hole), -(other * holes + hole)});
    }
  }
  return clauses;
}

TEST_CASE("a damaged proof is invalid") {
  // Every assignment of three variables is forbidden.
  Clauses all;
  for (int signs = 0; signs < 8; ++signs)
    all.push_back({signs % 2 == 0 ? 1 : -1, signs / 2 % 2 == 0 ? 2 : -2, signs / 4 == 0 ? 3 : -3});
  const std::string start = step('a', {1, 2});
  const std::string rest = step('a', {1}) + step('a', {2});
  const std::string whole = start + rest;
  const std::vector<std::string> damaged = {"",
                                            step('a', {}),
                                            start,
                                            rest,
                                            start + step('d', {2, 1}) + rest,
                                            whole.substr(0, whole.size() - 1),
                                            step('x', {1, 2}) + rest,
                                            step('a', {1, 2, 4}) + whole,
                                            std::string("a\x01") + '\0' + whole,
                                            "a" + std::string(12, '\xff') + whole};
  for (const int threads : {1, 2, 3}) {
    CHECK(check_refutation(flat(all), whole, kNever, threads) == Refutation::valid);
    CHECK(check_refutation(flat(all), whole, {}, threads) == Refutation::out_of_time);
    for (std::size_t i = 0; i < damaged.size(); ++i) {
      CAPTURE(i);
      CHECK(check_refutation(flat(all), damaged[i], kNever, threads) == Refutation::invalid);
    }
  }
}

TEST_CASE("the proof checker agrees with plain unit propagation") {
  std::mt19937 random(2);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  const auto any_clause = [&](std::size_t size) {
    std::vector<int> clause(size);
    for (int& literal : clause) literal = static_cast<int>(1 + random() % 6) * (random() % 2 == 0 ? 1 : -1);
    return clause;
  };
  int valid = 0;
  int invalid = 0;
  for (int round = 0; round < 600; ++round) {
    Clauses known = {{1, 2, 3, 4, 5, 6}};
    for (int i = 0; i < 14 + round % 20; ++i) known.push_back(any_clause(3));
    const std::vector<int> given = flat(known);
    std::string proof;
    bool sound = true;
    for (int i = 0; i < 40 && !follows(known, {}); ++i) {
      const std::vector<int> lemma = any_clause(1 + random() % 2);
      if (lemma.front() == -lemma.back()) continue;
      const bool is_implied = follows(known, lemma);
      if (!is_implied && random() % 8 != 0) continue;
      sound = sound && is_implied;
      proof += step('a', lemma);
      known.push_back(lemma);
    }
    const bool refutes = sound && follows(known, {});
    ++(refutes ? valid : invalid);
    CAPTURE(round);
    REQUIRE(check_refutation(given, proof, kNever, 1 + round % 2) ==
            (refutes ? Refutation::valid : Refutation::invalid));
  }
  CHECK(valid > 30);
  CHECK(invalid > 30);
}

TEST_CASE("a proof spans several solves, and owes nothing to their assumptions") {
  Clauses clauses = pigeons(7);
  const std::vector<int> first = clauses.front();
  clauses.erase(clauses.begin());
  SatSolver solver(flat(clauses), kNever);
  REQUIRE(solver.solve() == SatSolver::Status::model);
  CHECK(solver.check_model());
  REQUIRE(solver.solve({first[0]}) == SatSolver::Status::no_model);
  CHECK(solver.check_proof() == Refutation::invalid);
  solver.add(flat({first}));
  REQUIRE(solver.solve() == SatSolver::Status::no_model);
  CHECK(solver.check_proof() == Refutation::valid);
  CHECK(check_refutation(flat(clauses), solver.proof(), kNever) == Refutation::invalid);
}

}  // namespace
}  // namespace certidraw::min_rows_test
