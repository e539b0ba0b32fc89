#include "check/campaign.hpp"

#include <fmt/core.h>

#include <atomic>
#include <chrono>
#include <memory>
#include <numeric>
#include <utility>

#include "check/interrupt.hpp"
#include "check/workers.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/drawings.hpp"
#include "generate/enumerate.hpp"
#include "graph/outer1/recognition.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

struct Case {
  std::int64_t index;
  std::optional<Document> given;  // else it is made from the index
};

/// What became of a run of cases, up to the first that fails.
struct Batch {
  Tally tally;
  std::string first_undecided;
  std::optional<Case> failing;
  Trial failure;
  bool cut_short = false;
};

bool is_connected(const Graph& graph) {
  std::vector<Vertex> leader(graph.n);
  std::iota(leader.begin(), leader.end(), 0);
  int parts = graph.n;
  for (auto [u, v] : graph.edges) {
    while (leader[u] != u) u = leader[u] = leader[leader[u]];
    while (leader[v] != v) v = leader[v] = leader[leader[v]];
    parts -= u != v ? 1 : 0;
    leader[u] = v;
  }
  return parts <= 1;
}

class Run {
 public:
  Run(const TestSubject& subject, const Campaign& campaign) : subject_(subject), campaign_(campaign) {
    findings_ = {.seed = campaign.seed, .shard = campaign.shard, .shards = campaign.shards};
    for (int job = 0; job < campaign.jobs; ++job) testers_.push_back(subject.make_tester());
  }

  Findings run() && {
    {
      Workers workers(campaign_.jobs);
      workers_ = &workers;
      bool whole = false;
      try {
        whole = !campaign_.input.empty() ? offer_input()
                : campaign_.exhaustive   ? offer_members()
                                         : offer_random();
      } catch (const InputError&) {
        // A failure before the bad line is the earlier event, as it would be with one job and no batches.
        if (!interrupted() && submit() && workers.wait()) throw;
        if (!interrupted() && !failing_) throw;
      }
      const bool finished = submit() && workers.wait();
      findings_.interrupted = !(whole && finished) && !failing_;
      stop_ = true;
    }
    if (failing_) shrink_failure();
    return std::move(findings_);
  }

 private:
  bool offer_random() {
    for (next_ = campaign_.shard; next_ < campaign_.cases; next_ += campaign_.shards) {
      if (!enqueue({next_})) return false;
    }
    return true;
  }

  bool offer(const Document& document) {
    const std::int64_t index = next_++;
    return index % campaign_.shards == campaign_.shard ? enqueue({index, document}) : !interrupted();
  }

  bool offer_members() {
    Domain earlier;
    for (const Family* family : campaign_.domain.families) {
      const auto visit = [&](const Graph& graph) { return earlier.contains({graph}) || offer({graph}); };
      if (!for_each_member(*family, std::max(1, campaign_.domain.min_n), *campaign_.exhaustive, visit,
                           interrupted))
        return false;
      earlier.families.push_back(family);
    }
    return true;
  }

  bool offer_input() {
    struct Enough {};
    std::uint64_t digest = 0;
    try {
      read_documents(campaign_.input, campaign_.input_options, [&](Loaded&& loaded) {
        Document& given = loaded.document;
        Document document{std::move(given.graph),
                          std::move(given.names),
                          std::move(given.labels),
                          {},
                          std::move(given.order)};
        document.limits = given.limits;
        if (subject_.takes_drawings) {
          require_sound_geometry(loaded);
          if (!given.drawing && document.graph.n > 0)
            throw InputError(campaign_.input + ": a checker needs drawings, and this is a graph");
          document.drawing = given.drawing.value_or(Drawing{});
        } else if (const auto warning = simplify(document)) {
          campaign_.input_options.warn(campaign_.input + ": " + *warning);
        }
        for (const auto [u, v] : document.graph.edges) digest = Random(digest + u, v).next();
        digest = Random(digest, document.graph.n).next();
        if (!offer(document)) throw Enough();
      });
    } catch (const Enough&) {
      return false;
    }
    findings_.digest = fmt::format("{:016x}", digest);
    return true;
  }

  bool enqueue(Case next) {
    weight_ += subject_.is_slow ? kBatchWeight : 10 + (next.given ? next.given->graph.n : campaign_.max_n);
    pending_.push_back(std::move(next));
    return !interrupted() && (weight_ < kBatchWeight || submit());
  }

  bool submit() {
    weight_ = 0;
    return workers_->add(
        [this, cases = std::make_shared<std::vector<Case>>(std::exchange(pending_, {}))](int worker) {
          return [this, batch = std::make_shared<Batch>(try_cases(*cases, testers_[worker]))] {
            return absorb(*batch);
          };
        });
  }

  [[nodiscard]] Sample make_case(std::int64_t index) const {
    Random random(campaign_.seed, index);
    const auto& families = campaign_.domain.families;
    const Family& family = *families[random.below(static_cast<int>(families.size()))];
    const int n = sample_size(random, index, campaign_.domain.min_n, campaign_.max_n);
    if (subject_.takes_drawings) return sample_drawing(family, random, n);
    Sample made = sample(family, random, n);
    if (!subject_.needs_order && random.percent(50)) made.document.order.reset();
    return made;
  }

  /// A claim about the embedding needs one to compare with.
  [[nodiscard]] Document prepared(Document document) const {
    if (!subject_.needs_order || document.order) return document;
    auto plane = outer1::recognise(document.graph);
    if (auto* found = std::get_if<outer1::Outer1Plane>(&plane)) document.order = std::move(found->order);
    return document;
  }

  [[nodiscard]] bool is_wanted(const Document& document) const {
    if (document.graph.n < campaign_.domain.min_n) return false;
    return campaign_.input.empty() || subject_.takes_drawings || campaign_.domain.contains({document.graph});
  }

  Batch try_cases(std::vector<Case>& cases, const Tester& tester) const {
    Batch batch;
    Tally& tally = batch.tally;
    try {
      for (Case& next : cases) {
        if (interrupted() || stop_) throw Interrupted();
        Sample made = next.given ? Sample{*std::move(next.given), campaign_.exhaustive ? "listed" : "input"}
                                 : make_case(next.index);
        Document document = prepared(std::move(made.document));
        Trial trial = is_wanted(document) ? tester(document) : Trial{Trial::Result::skipped};
        if (trial.result == Trial::Result::skipped) {
          ++tally.skipped;
          continue;
        }
        ++tally.cases;
        ++tally.sizes[document.graph.n];
        ++tally.shapes[std::string(made.shape)];
        tally.disconnected += is_connected(document.graph) ? 0 : 1;
        tally.excused += trial.result == Trial::Result::excused ? 1 : 0;
        if (trial.result == Trial::Result::undecided && tally.undecided++ == 0) {
          batch.first_undecided =
              fmt::format("case {} (n = {}): {}", next.index, document.graph.n, trial.message);
        }
        if (trial.result != Trial::Result::failed) continue;
        batch.failing = {next.index, std::move(document)};
        batch.failure = std::move(trial);
        break;
      }
    } catch (const Interrupted&) {
      batch.cut_short = true;
    }
    return batch;
  }

  bool absorb(Batch& batch) {
    findings_.tally.add(batch.tally);
    if (findings_.first_undecided.empty()) findings_.first_undecided = batch.first_undecided;
    failing_ = std::move(batch.failing);
    failure_ = std::move(batch.failure);
    if (is_time_to_report()) {
      const bool known = campaign_.input.empty() && !campaign_.exhaustive;
      campaign_.progress(
          fmt::format("{}{} cases, up to n = {}", findings_.tally.cases,
                      known ? fmt::format(" of {}", campaign_.cases / campaign_.shards) : "",
                      findings_.tally.sizes.empty() ? 0 : findings_.tally.sizes.rbegin()->first));
    }
    return !failing_ && !batch.cut_short;
  }

  bool is_time_to_report() {
    const auto now = std::chrono::steady_clock::now();
    if (!campaign_.progress || now - reported_ < std::chrono::seconds(2)) return false;
    reported_ = now;
    return true;
  }

  void shrink_failure() {
    Document best = *failing_->given;
    const std::string claim = failure_.claim;
    // A fresh tester, so that the result does not depend on which worker met the case.
    const Tester tester = subject_.make_tester();
    testers_.clear();
    // Shrinking takes every candidate that fails, so the last of them is its result.
    const Predicate fails = [&](const Document& candidate) {
      if (interrupted()) throw Interrupted();
      if (is_time_to_report())
        campaign_.progress(fmt::format("shrinking: n = {}, m = {}", best.graph.n, best.graph.m()));
      if (subject_.needs_order && !candidate.order && best.order && candidate.graph == best.graph)
        return false;
      Document document = prepared(candidate);
      Trial trial = tester(document);
      if (trial.result != Trial::Result::failed || trial.claim != claim) return false;
      best = std::move(document);
      failure_ = std::move(trial);
      return true;
    };
    try {
      (void)(subject_.takes_drawings ? shrink_drawing(best, campaign_.domain.min_n, fails)
                                     : shrink(best, campaign_.domain, fails, subject_.is_slow ? 100 : 3000));
    } catch (const Interrupted&) {
      findings_.interrupted = true;
    }
    const Graph& found = failing_->given->graph;
    findings_.counterexample = {failing_->index,  found.n, found.m(),        claim,
                                failure_.message, best,    failure_.drawing, failure_.witness};
  }

  static constexpr int kBatchWeight = 8000;

  const TestSubject& subject_;
  const Campaign& campaign_;
  std::vector<Tester> testers_;
  Workers* workers_ = nullptr;
  std::vector<Case> pending_;
  int weight_ = 0;
  std::int64_t next_ = 0;
  std::atomic<bool> stop_ = false;
  std::chrono::steady_clock::time_point reported_ = std::chrono::steady_clock::now();
  Findings findings_;
  std::optional<Case> failing_;
  Trial failure_;
};

}  // namespace

Findings run_campaign(const TestSubject& subject, const Campaign& campaign) {
  if (subject.takes_drawings && campaign.exhaustive)
    throw InputError("--exhaustive lists graphs, and a checker is sent drawings");
  Findings findings = Run(subject, campaign).run();
  if (findings.tally.cases == 0 && campaign.shards == 1 && !findings.interrupted) {
    throw InputError(fmt::format(
        "nothing was tested: {} graphs are outside the class or the sizes, and there are no others",
        findings.tally.skipped));
  }
  return findings;
}

Domain domain_of(const Drawer& drawer) {
  Domain domain;
  for (const std::string_view name : drawer.classes) domain.families.push_back(&family(name));
  return domain;
}

}  // namespace certidraw
