// Runs a campaign. Cases are gathered into *batches* of about equal cost, worker threads try the batches, and
// their results are absorbed in the cases' order, so that the number of threads changes nothing. Failures are
// shrunk once the cases are done.
#include "check/campaign.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <memory>
#include <utility>

#include "check/cases.hpp"
#include "check/counterexample.hpp"
#include "check/interrupt.hpp"
#include "check/workers.hpp"
#include "graph/disjoint_sets.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

/// What became of some cases in a row.
struct Batch {
  Tally tally;
  std::string first_undecided;
  std::vector<Counterexample> failures;  ///< the first of each claim, not yet shrunk
  std::vector<std::pair<int, std::vector<double>>> readings;
  bool cut_short = false;
};

bool is_connected(const Graph& graph) {
  DisjointSets components(graph.n);
  for (const auto [u, v] : graph.edges) components.unite(u, v);
  return components.set_count() <= 1;
}

bool has_failure(const std::vector<Counterexample>& examples, const std::string& claim) {
  return std::any_of(examples.begin(), examples.end(),
                     [&](const Counterexample& example) { return example.claim == claim; });
}

/// Passes on a line now and then, ever more rarely, and never the same one twice running.
class Progress {
 public:
  explicit Progress(std::function<void(const std::string&)> show) : show_(std::move(show)) {}

  [[nodiscard]] bool is_due() const { return show_ && Clock::now() >= shown_at_ + pause_; }
  void tell(const std::string& line) {
    if (!is_due() || line == last_) return;
    show_(last_ = line);
    shown_at_ = Clock::now();
    pause_ = std::min<Clock::duration>(pause_ * 3 / 2, std::chrono::minutes(1));
  }

 private:
  using Clock = std::chrono::steady_clock;
  std::function<void(const std::string&)> show_;
  Clock::time_point shown_at_ = Clock::now();
  Clock::duration pause_ = std::chrono::seconds(2);
  std::string last_;
};

class Run {
 public:
  Run(const TestSubject& subject, const Campaign& campaign)
      : subject_(subject), campaign_(campaign), progress_(campaign.progress) {
    findings_ = {.seed = campaign.seed,
                 .shard = campaign.shard,
                 .shards = campaign.shards,
                 .claims = subject.claims,
                 .library = subject.library,
                 .coverage = coverage_of(subject, campaign),
                 .kept_going = campaign.keep_going};
    for (const std::string& warning : subject.warnings) findings_.tally.warnings.add(warning);
    for (int job = 0; job < campaign.jobs; ++job) testers_.push_back(subject.make_tester());
  }

  Findings run() && {
    try_all();
    testers_.clear();
    if (never_works_) std::rethrow_exception(never_works_);
    for (Counterexample& found : failures_) {
      const auto tell = [&](const std::string& line) { progress_.tell(line); };
      Counterexample example =
          shrunk(std::move(found), subject_, campaign_.domain, tell, findings_.tally.warnings);
      findings_.interrupted = findings_.interrupted || example.is_unfinished;
      findings_.add(std::move(example));
    }
    return std::move(findings_);
  }

 private:
  [[nodiscard]] bool has_ended() const {
    return never_works_ || (!failures_.empty() && !campaign_.keep_going);
  }

  void try_all() {
    Workers workers(campaign_.jobs);
    bool whole = false;
    try {
      whole = offer_cases(
          subject_, campaign_, [&](Case next) { return enqueue(std::move(next), workers); },
          findings_.digest);
    } catch (const InputError&) {
      // A failure before the bad line is the earlier event, as it would be with one job and no batches.
      if (!interrupted() && submit(workers) && workers.wait()) throw;
      if (!interrupted() && !has_ended()) throw;
    }
    const bool finished = submit(workers) && workers.wait();
    findings_.interrupted = !(whole && finished) && !has_ended();
    stop_ = true;
  }

  bool enqueue(Case next, Workers& workers) {
    constexpr int kBatchCost = 8000;  // in vertices
    constexpr int kCaseCost = 10;
    cost_ += subject_.is_slow ? kBatchCost : kCaseCost + (next.given ? next.given->graph.n : campaign_.max_n);
    pending_.push_back(std::move(next));
    return !interrupted() && (cost_ < kBatchCost || submit(workers));
  }

  bool submit(Workers& workers) {
    cost_ = 0;
    return workers.add(
        [this, cases = std::make_shared<std::vector<Case>>(std::exchange(pending_, {}))](int worker) {
          return [this, batch = std::make_shared<Batch>(try_cases(*cases, testers_[worker]))] {
            return absorb(*batch);
          };
        });
  }

  Batch try_cases(std::vector<Case>& cases, const Tester& tester) const {
    Batch batch;
    try {
      for (Case& next : cases) {
        if (interrupted() || stop_) throw Interrupted();
        const std::int64_t index = next.index;
        const std::optional<Sample> made = make_case(subject_, campaign_, std::move(next));
        Trial trial = made ? tester(made->document) : Trial{Trial::Result::skipped};
        for (const std::string& warning : trial.warnings) batch.tally.warnings.add(warning);
        if (trial.result == Trial::Result::skipped) {
          ++batch.tally.skipped;
          continue;
        }
        record(batch, index, *made, std::move(trial));
        if (!batch.failures.empty() && !campaign_.keep_going) break;
      }
    } catch (const Interrupted&) {
      batch.cut_short = true;
    }
    return batch;
  }

  void record(Batch& batch, std::int64_t index, const Sample& made, Trial trial) const {
    const Graph& graph = made.document.graph;
    Tally& tally = batch.tally;
    ++tally.cases;
    ++tally.sizes[graph.n];
    ++tally.shapes[std::string(made.shape)];
    tally.disconnected += is_connected(graph) ? 0 : 1;
    tally.excused += trial.result == Trial::Result::excused ? 1 : 0;
    tally.failed += trial.result == Trial::Result::failed ? 1 : 0;
    tally.unanswered += trial.answer == Trial::Answer::given ? 0 : 1;
    if (trial.result == Trial::Result::undecided && tally.undecided++ == 0)
      batch.first_undecided = fmt::format("case {} (n = {}): {}", index, graph.n, trial.message);
    for (const std::string& claim : trial.own_claims) {
      if (!subject_.checks(claim)) tally.own_claims.add(claim);
    }
    for (const std::string& claim : trial.open_claims) ++tally.open[claim];
    if (!trial.readings.empty()) batch.readings.emplace_back(graph.n, std::move(trial.readings));
    for (Failure& failure : trial.failures()) {
      ++tally.failures[failure.claim];
      if (has_failure(batch.failures, failure.claim) || (!batch.failures.empty() && !campaign_.keep_going))
        continue;
      batch.failures.push_back({.index = index,
                                .found_n = graph.n,
                                .found_m = graph.m(),
                                .claim = std::move(failure.claim),
                                .message = std::move(failure.message),
                                .graph = made.document,
                                .drawing = trial.drawing,
                                .witness = std::move(failure.witness)});
    }
  }

  bool absorb(Batch& batch) {
    Tally& tally = findings_.tally;
    const bool is_first = tally.cases == 0;
    tally.add(batch.tally);
    if (findings_.first_undecided.empty()) findings_.first_undecided = batch.first_undecided;
    for (Counterexample& found : batch.failures) {
      if (!has_failure(failures_, found.claim)) failures_.push_back(std::move(found));
    }
    for (const auto& [n, readings] : batch.readings) {
      if (campaign_.observe) campaign_.observe(n, readings);
    }
    if (is_first && tally.cases > 0 && tally.unanswered == tally.cases) see_if_it_ever_works();
    if (progress_.is_due()) progress_.tell(progress_line());
    return !has_ended() && !batch.cut_short;
  }

  void see_if_it_ever_works() {
    try {
      if (const auto warning = probe(subject_, campaign_.domain)) findings_.tally.warnings.add(*warning);
    } catch (const InputError&) {
      never_works_ = std::current_exception();
    } catch (const Interrupted&) {
      stop_ = true;
    }
  }

  [[nodiscard]] std::string progress_line() const {
    const Tally& tally = findings_.tally;
    const bool known = campaign_.input.empty() && !campaign_.exhaustive;
    return fmt::format("{}{} cases, up to n = {}{}", tally.cases,
                       known ? fmt::format(" of {}", campaign_.cases / campaign_.shards) : "",
                       tally.sizes.empty() ? 0 : tally.sizes.rbegin()->first,
                       tally.failed > 0 ? fmt::format("; {} failed", tally.failed) : "");
  }

  const TestSubject& subject_;
  const Campaign& campaign_;
  Progress progress_;
  std::vector<Tester> testers_;
  std::vector<Case> pending_;
  int cost_ = 0;  // of the pending cases
  std::atomic<bool> stop_ = false;
  Findings findings_;
  std::vector<Counterexample> failures_;  // the first of each claim, not yet shrunk
  std::exception_ptr never_works_;
};

}  // namespace

Findings run_campaign(const TestSubject& subject, const Campaign& campaign) {
  if (subject.takes_drawings && campaign.exhaustive)
    throw InputError("--exhaustive lists graphs, and a checker is sent drawings");
  Findings findings = Run(subject, campaign).run();
  if (findings.tally.cases > 0 || campaign.shards > 1 || campaign.is_part || findings.interrupted)
    return findings;
  // nauty's shards may be empty, and whoever runs them by the thousand should not have to sort those out.
  if (!campaign.input.empty() && findings.tally.skipped == 0) return findings;
  std::string message =
      fmt::format("nothing was tested: {} graphs are outside the class or the sizes, and there are no others",
                  findings.tally.skipped);
  for (const std::string& warning : findings.tally.warnings) message += "; " + warning;
  throw InputError(message);
}

Domain domain_of(const Drawer& drawer) {
  Domain domain;
  for (const std::string_view name : drawer.classes) domain.families.push_back(&family(name));
  return domain;
}

}  // namespace certidraw
