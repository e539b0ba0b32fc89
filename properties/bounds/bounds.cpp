// At each size, random graphs are drawn and the verifier checks the bounds on each. The worst of them is then
// the start of a hill climb: a mutation within the class is kept unless it makes the graph less bad.
#include "bounds/bounds.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "check/cases.hpp"
#include "check/interrupt.hpp"
#include "check/workers.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/mutate.hpp"
#include "generate/sample.hpp"
#include "io/graphs/graph6.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

struct Specimen {
  Document graph;
  Trial trial;
  std::optional<Reading> value;  ///< a failure may have none
  std::string shape;

  /// Only ranks the graphs; the verdict is the verifier's.
  [[nodiscard]] auto badness() const {
    return std::tuple(trial.result == Trial::Result::failed, trial.result == Trial::Result::undecided,
                      value.has_value(), value ? value->approximate : 0);
  }
  [[nodiscard]] bool is_drawn() const { return trial.drawing && trial.drawing->graph == graph.graph; }
  [[nodiscard]] std::optional<Reading> read(const std::string& expression) const {
    if (expression.empty() || !is_drawn()) return std::nullopt;
    return evaluate(*trial.drawing, expression, {.nodes = trial.nodes});
  }
};

/// Nothing if the subject does not take the graph.
std::optional<Specimen> examine(const Tester& tester, const Study& study, Graph graph, std::string_view shape,
                                Random& random) {
  if (interrupted()) throw Interrupted();
  Specimen specimen{.graph = study.domain.varied({std::move(graph)}, random), .shape = std::string(shape)};
  specimen.trial = tester(specimen.graph);
  if (specimen.trial.result == Trial::Result::skipped) return std::nullopt;
  specimen.value = specimen.read(study.measure);
  if (specimen.value || specimen.trial.result == Trial::Result::failed) return specimen;
  const Graph& tried = specimen.graph.graph;
  throw InputError(fmt::format("'{}' has no value on a graph with n = {}{}{}", study.measure, tried.n,
                               tried.n <= 100 ? " (sparse6 " + to_sparse6(tried) + ")" : "",
                               specimen.trial.message.empty() ? "" : ": " + specimen.trial.message));
}

/// Takes equal graphs too, to cross the wide plateaus of an integer measure.
void climb(Specimen& worst, const Tester& tester, const Study& study, Random random) {
  constexpr int kTriesForEachStep = 50;  // most mutations leave a narrow class
  // The same stream for each candidate, so that it has the sizes and groups of the one before.
  const Random for_variety(Random(random).next());
  Specimen here = worst;
  for (int step = 0, tries = 0; step < study.search_steps && tries / kTriesForEachStep < study.search_steps;
       ++tries) {
    Document simple{here.graph.graph};
    if (study.domain.variety.allows_multigraphs()) (void)simplify(simple);
    Graph graph = mutated(simple.graph, random);
    if (graph == simple.graph || !study.domain.contains({graph})) continue;
    ++step;
    Random stream = for_variety;
    auto next = examine(tester, study, std::move(graph), "search", stream);
    if (!next || next->badness() < here.badness()) continue;
    here = *std::move(next);
    if (worst.badness() < here.badness()) worst = here;
  }
}

/// The random graphs of one size.
struct Specimens {
  int count = 0;
  int excused = 0;
  int unanswered = 0;
  std::vector<Reading> values;
  std::optional<Specimen> worst;
  ShortList own_claims;
  ShortList warnings;

  void add(const Specimen& specimen, const TestSubject& subject) {
    ++count;
    excused += specimen.trial.result == Trial::Result::excused ? 1 : 0;
    unanswered += specimen.trial.answer == Trial::Answer::given ? 0 : 1;
    if (specimen.value) values.push_back(*specimen.value);
    if (!worst || worst->badness() < specimen.badness()) worst = specimen;
    for (const std::string& warning : specimen.trial.warnings) warnings.add(warning);
    for (const std::string& claim : specimen.trial.own_claims) {
      if (!subject.checks(claim)) own_claims.add(claim);
    }
  }
};

StudyRow row_of(Specimens seen, const Study& study) {
  const Specimen& worst = *seen.worst;
  std::vector<Reading>& values = seen.values;
  std::sort(values.begin(), values.end(),
            [](const Reading& a, const Reading& b) { return a.approximate < b.approximate; });
  if (values.empty()) values.push_back({.approximate = NAN, .text = "none", .rounded = true});
  const Trial::Result result = worst.trial.result;
  const bool open = result == Trial::Result::undecided || seen.excused == seen.count;
  return {.n = worst.graph.graph.n,
          .graphs = seen.count,
          .least = values[0],
          .median = values[(values.size() - 1) / 2],
          .worst = worst.value && worst.value->approximate >= values.back().approximate ? *worst.value
                                                                                        : values.back(),
          .lower = worst.read(study.lower),
          .upper = worst.read(study.upper),
          .shape = worst.shape,
          .worst_drawing = worst.is_drawn() ? *worst.trial.drawing : worst.graph,
          .verdict = result == Trial::Result::failed ? Verdict::fails
                     : open                          ? Verdict::undecided
                                                     : Verdict::holds,
          .message = worst.trial.message,
          .own_claims = std::move(seen.own_claims),
          .warnings = std::move(seen.warnings)};
}

Specimens try_size(int n, const std::vector<Tester>& testers, const TestSubject& subject,
                   const Study& study) {
  Specimens seen;
  Workers workers(study.jobs);
  for (int index = 0; index < study.cases; ++index) {
    workers.add([&, index](int worker) {
      Random random(Random(study.seed, n).next(), index);
      Sample made = study.shape
                        ? Sample{study.shape->make(random, n), study.shape->name}
                        : sample(*study.domain.families[index % study.domain.families.size()], random, n);
      return [&, specimen =
                     examine(testers[worker], study, std::move(made.document.graph), made.shape, random)] {
        if (specimen) seen.add(*specimen, subject);
        return true;
      };
    });
  }
  workers.wait();
  return seen;
}

}  // namespace

std::vector<std::string> Study::claims() const {
  require_valid_claim(measure + " >= 0");
  std::vector<std::string> all;
  if (!lower.empty()) all.push_back(measure + " >= " + lower);
  if (!upper.empty()) all.push_back(measure + " <= " + upper);
  return all;
}

std::vector<StudyRow> run_study(const TestSubject& subject, const Study& study) {
  std::vector<Tester> testers(study.jobs);
  for (Tester& tester : testers) {
    tester = [&, inner = subject.make_tester()](const Document& graph) {
      return inner(prepared(graph, subject, study.domain));
    };
  }
  std::vector<StudyRow> rows;
  std::string untaken;  // sizes
  try {
    for (const int n : study.sizes) {
      if (study.progress) study.progress(fmt::format("n = {}", n));
      Specimens seen = try_size(n, testers, subject, study);
      if (!seen.worst) {
        untaken += fmt::format("{}{}", untaken.empty() ? "" : ", ", n);
        continue;
      }
      if (rows.empty() && seen.unanswered == seen.count) {
        if (const auto warning = probe(subject, study.domain)) seen.warnings.add(*warning);
      }
      for (const std::string& warning : subject.warnings) seen.warnings.add(warning);
      climb(*seen.worst, testers[0], study, Random(study.seed, ~std::uint64_t{0} - n));
      rows.push_back(row_of(std::move(seen), study));
    }
  } catch (const Interrupted&) {
    return rows;
  }
  const auto is_tiny = [](const StudyRow& row) { return row.n < 3 && row.verdict != Verdict::fails; };
  if (rows.empty() || (!untaken.empty() && std::all_of(rows.begin(), rows.end(), is_tiny)))
    throw InputError("nothing was measured: the drawer takes none of the graphs with n = " + untaken);
  if (!untaken.empty()) rows.back().warnings.add("the drawer takes none of the graphs with n = " + untaken);
  return rows;
}

}  // namespace certidraw
