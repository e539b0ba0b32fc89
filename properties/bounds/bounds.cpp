#include "bounds/bounds.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "check/interrupt.hpp"
#include "check/workers.hpp"
#include "generate/mutate.hpp"
#include "generate/sample.hpp"
#include "io/graphs/graph6.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

struct Specimen {
  Graph graph;
  Trial trial;
  Reading value;
  std::string shape;

  /// Only ranks the graphs; the verdict is the verifier's.
  [[nodiscard]] auto badness() const {
    return std::tuple(trial.result == Trial::Result::failed, trial.result == Trial::Result::undecided,
                      value.approximate);
  }
};

/// Nothing if the subject does not take the graph.
std::optional<Specimen> examine(const Tester& tester, const Study& study, Graph graph,
                                std::string_view shape) {
  if (interrupted()) throw Interrupted();
  Trial trial = tester({graph});
  if (trial.result == Trial::Result::skipped) return std::nullopt;
  const auto value = trial.drawing ? evaluate(*trial.drawing, study.measure) : std::nullopt;
  if (!value) {
    throw InputError(fmt::format("'{}' has no value on a graph with n = {}{}{}", study.measure, graph.n,
                                 graph.n <= 100 ? " (sparse6 " + to_sparse6(graph) + ")" : "",
                                 trial.message.empty() ? "" : ": " + trial.message));
  }
  return Specimen{std::move(graph), std::move(trial), *value, std::string(shape)};
}

/// Takes equal graphs too, to cross the wide plateaus of an integer measure.
void climb(Specimen& worst, const Tester& tester, const Study& study, Random random) {
  Specimen here = worst;
  for (int step = 0, tries = 0; step < study.search_steps && tries / 50 < study.search_steps; ++tries) {
    Graph graph = mutated(here.graph, random);
    if (graph == here.graph || !study.domain.contains({graph})) continue;
    ++step;
    auto next = examine(tester, study, std::move(graph), "search");
    if (!next || next->badness() < here.badness()) continue;
    here = *std::move(next);
    if (worst.badness() < here.badness()) worst = here;
  }
}

std::optional<StudyRow> study_size(int n, const std::vector<Tester>& testers, const Study& study) {
  std::vector<Reading> values;
  std::optional<Specimen> worst;
  Workers workers(study.jobs);
  for (int index = 0; index < study.cases; ++index) {
    workers.add([&, index](int worker) {
      Random random(Random(study.seed, n).next(), index);
      Sample made = study.shape
                        ? Sample{study.shape->make(random, n), study.shape->name}
                        : sample(*study.domain.families[index % study.domain.families.size()], random, n);
      return [&, specimen = examine(testers[worker], study, std::move(made.document.graph), made.shape)] {
        if (specimen) values.push_back(specimen->value);
        if (specimen && (!worst || worst->badness() < specimen->badness())) worst = specimen;
        return true;
      };
    });
  }
  workers.wait();
  if (!worst) return std::nullopt;
  climb(*worst, testers[0], study, Random(study.seed, ~std::uint64_t{0} - n));
  std::sort(values.begin(), values.end(),
            [](const Reading& a, const Reading& b) { return a.approximate < b.approximate; });
  const Trial& trial = worst->trial;
  const Verdict verdict = trial.result == Trial::Result::failed      ? Verdict::fails
                          : trial.result == Trial::Result::undecided ? Verdict::undecided
                                                                     : Verdict::holds;
  return StudyRow{worst->graph.n,
                  static_cast<int>(values.size()),
                  values[0],
                  values[(values.size() - 1) / 2],
                  worst->value.approximate < values.back().approximate ? values.back() : worst->value,
                  study.lower.empty() ? std::nullopt : evaluate(*trial.drawing, study.lower),
                  study.upper.empty() ? std::nullopt : evaluate(*trial.drawing, study.upper),
                  worst->shape,
                  *trial.drawing,
                  verdict,
                  trial.message};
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
  for (Tester& tester : testers) tester = subject.make_tester();
  std::vector<StudyRow> rows;
  try {
    for (const int n : study.sizes) {
      if (study.progress) study.progress(fmt::format("n = {}", n));
      if (auto row = study_size(n, testers, study)) rows.push_back(*std::move(row));
    }
  } catch (const Interrupted&) {
    return rows;
  }
  if (rows.empty()) throw InputError("nothing was measured: the drawer takes none of these graphs");
  return rows;
}

}  // namespace certidraw
