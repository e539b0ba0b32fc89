// The search for a plane grid drawing of low edge-length ratio: the task of the Graph Drawing Contest of 2021
// and 2022 (Çoban 2022, section 3.4).
//
// A *start* is any plane drawing. To *refine* it is to relax it in real coordinates (relax.cpp), round it to
// the grid (snap.cpp) and anneal it there (anneal.cpp). The *sharpness* of a relaxation runs from 0, where it
// opens all faces, to 1, where only the ratio counts. Two workers first *explore*, refining one start after
// another, since the embedding decides most; then both *exploit* the best drawing, refining it again and
// again.
#include "draw/polish/search.hpp"

#include <future>
#include <limits>
#include <mutex>

#include "draw/polish/anneal.hpp"
#include "draw/polish/relax.hpp"
#include "draw/polish/snap.hpp"
#include "draw/polish/starts.hpp"

namespace certidraw::polishing {
namespace {

constexpr double kUnknown = std::numeric_limits<double>::infinity();

// Sharpness.
constexpr double kFresh = 0;
constexpr double kHalfway = 0.5;
constexpr double kSharpest = 1;

// Iterations.
constexpr int kOpeningSteps = 200;
constexpr int kRelaxingSteps = 60;
constexpr int kShortAnnealing = 30;
constexpr int kLongAnnealing = 300;

// The most that a phase may take of the budget that is left when it begins.
constexpr double kExploringShare = 0.6;
constexpr double kOpeningShare = 0.3;
constexpr double kSoftShare = 0.4;
constexpr double kBendingShare = 0.3;
constexpr double kSharpShare = 0.6;
constexpr double kAnnealingShare = 0.3;

/// The clearance rises when rounding fails, and falls when it works.
class Clearance {
 public:
  [[nodiscard]] double value() const { return value_; }
  void raise() { value_ = std::min(3 * value_, kMost); }
  void lower() { value_ = std::max(0.7 * value_, kLeast); }

 private:
  static constexpr double kLeast = 0.01;
  static constexpr double kMost = 100;
  double value_ = 0.3;
};

void keep_better(std::optional<Found>& best, Found other) {
  if (!best || is_lower(other.ratio, best->ratio)) best = std::move(other);
}

/// What the threads share. Only the progress report changes.
struct Task {
  const Graph& graph;
  const Rules& rules;
  const DrawOptions& options;
  std::vector<Start> starts;
  std::mutex reporting;
  double reported = kUnknown;

  void report(double ratio) {
    const std::lock_guard lock(reporting);
    reported = std::min(reported, ratio);
    if (options.progress) options.progress(reported);
  }
};

class Worker {
 public:
  Worker(Task& task, int index, const Budget& budget)
      : task_(task),
        graph_(task.graph),
        rules_(task.rules),
        index_(index),
        random_(task.options.seed, index),
        budget_(budget) {}

  std::optional<Found> best;

  /// Tries one start after another, as long as the next can expect as much of the budget as the last had.
  void explore(double until) {
    for (double last_cost = 0; has_work(best ? until - last_cost : until); ++rounds_) {
      const double before = budget_.used();
      budget_.spend();
      // The second thread goes through the given drawing and the constructions first.
      const Start* listed =
          index_ == 1 && rounds_ < std::ssize(task_.starts) ? &task_.starts[rounds_] : nullptr;
      // Mostly the best of a few outer faces, but at times any one: the estimate of what is best can mislead.
      constexpr int kOuterFaces = 12;
      const int outer_faces = rounds_ == 0 || random_.percent(70) ? kOuterFaces : 1;
      std::optional<Mesh> mesh = listed != nullptr ? stretched(graph_, listed->drawing, rules_)
                                                   : random_start(graph_, rules_, outer_faces, random_);
      const std::string origin = listed != nullptr ? listed->origin : "a barycentric layout";
      std::optional<Found> found = mesh ? refine(*mesh, origin, kFresh, until) : std::nullopt;
      last_cost = budget_.used() - before;
      if (found && found->ratio < best_fresh_) {
        best_fresh_ = found->ratio;
        follow_up(*std::move(found), until);
      }
      if (best) task_.report(best->ratio);
    }
    exploit(until);
  }

  /// Relaxes the best drawing again and again. The annealing in between may have changed its embedding.
  void exploit(double until) {
    while (best && has_work(until)) {
      budget_.spend();
      const Found start = *best;
      if (has_exploited_ && random_.percent(30)) {
        improve_on_grid(start.plot, start.origin, kLongAnnealing, until);
      } else if (auto mesh = Mesh::of(graph_, start.plot, rules_.corner, rules_.corner)) {
        constexpr double kVariation = 0.3;
        const double sharpness = kHalfway + (has_exploited_ ? kVariation * uniform_signed(random_) : 0);
        refine(*mesh, start.origin, sharpness, until);
      }
      has_exploited_ = true;
    }
  }

 private:
  [[nodiscard]] bool has_work(double until) const {
    return budget_.used() < until && (!best || best->ratio > 1);
  }
  /// The point at which that share of what is left before `until` is used.
  [[nodiscard]] double after(double share, double until) const {
    const double used = std::min(budget_.used(), until);
    return used + share * (until - used);
  }

  /// From an open, even drawing at 0 to the bare ratio at 1.
  [[nodiscard]] Forces forces(double sharpness) const {
    const auto between = [&](double from, double to) { return from * std::pow(to / from, sharpness); };
    return {.power = between(2, 128), .spreading = between(3, 0.01), .clearance = clearance_.value()};
  }

  void relax(Relaxation& relaxation, double from, double to, Stage stage) {
    while (stage.next()) relaxation.step(forces(from + (to - from) * stage.progress()));
  }

  /// Relaxes a drawing again for as long as that gains 1%. A second pass can gain 10%, which a search that is
  /// stopped early should not miss.
  void follow_up(Found found, double until) {
    for (double before = kUnknown; found.ratio < 0.99 * before && has_work(until);) {
      before = found.ratio;
      auto mesh = Mesh::of(graph_, found.plot, rules_.corner, rules_.corner);
      if (auto next = mesh ? refine(*mesh, found.origin, kHalfway, until) : std::nullopt)
        found = *std::move(next);
    }
  }

  /// Takes a fresh start halfway, where most of what its embedding is worth shows. False if it is 5% behind
  /// the best start at that point.
  bool is_promising(Relaxation& relaxation, double until) {
    constexpr double kLeastGain = 0.05;
    relaxation.open_up(forces(kFresh), kLeastGain,
                       Stage(budget_, kOpeningSteps, after(kOpeningShare, until)));
    relax(relaxation, kFresh, kHalfway, Stage(budget_, kRelaxingSteps, after(kSoftShare, until)));
    const double ratio = relaxation.ratio();
    best_halfway_ = std::min(best_halfway_, ratio);
    return !best || ratio <= 1.05 * best_halfway_;
  }

  /// Each round gives at most one more bend to an edge.
  void bend(Relaxation& relaxation, double sharpness, double until) {
    constexpr int kMostRounds = 3;
    constexpr int kBendsAlwaysAffordable = 500;
    // Bends need grid points too, and so can be what makes rounding fail.
    if (!best && failed_roundings_ % 2 == 1) return;
    const int rounds = std::min(rules_.bends, kMostRounds);
    for (int round = 0; round < rounds; ++round) {
      relaxation.add_bends(std::max(graph_.n / 2, kBendsAlwaysAffordable));
      relax(relaxation, sharpness, sharpness,
            Stage(budget_, kRelaxingSteps / 2, after(kBendingShare / rounds, until)));
    }
  }

  /// Rounds the mesh. Where that fails, it relaxes with more clearance and tries again.
  std::optional<Plot> round_to_grid(Mesh& mesh, Relaxation& relaxation, double until) {
    constexpr int kRetries = 4;
    std::optional<Plot> plot = snap(mesh, rules_, random_);
    // Until some start has been rounded, the next phase has nothing better to do than to finish this one.
    const double deadline = best_fresh_ == kUnknown && !has_exploited_ ? 1 : until;
    for (int retry = 0; !plot && retry < kRetries && has_work(deadline); ++retry) {
      clearance_.raise();
      relax(relaxation, kHalfway, kHalfway, Stage(budget_, kRelaxingSteps / 2, after(kSoftShare, deadline)));
      plot = snap(mesh, rules_, random_);
    }
    if (plot) {
      clearance_.lower();
    } else {
      ++failed_roundings_;
    }
    return plot;
  }

  /// Relaxes, snaps and anneals. Gives nothing if the start is given up, or cannot be rounded.
  std::optional<Found> refine(Mesh& mesh, const std::string& origin, double sharpness, double until) {
    Relaxation relaxation(mesh, rules_);
    if (sharpness == kFresh) {
      if (!is_promising(relaxation, until)) return std::nullopt;
      sharpness = kHalfway;
    }
    bend(relaxation, sharpness, until);
    relax(relaxation, sharpness, kSharpest, Stage(budget_, kRelaxingSteps, after(kSharpShare, until)));
    std::optional<Plot> plot = round_to_grid(mesh, relaxation, until);
    if (!plot) return std::nullopt;
    offer(*plot, origin);
    return improve_on_grid(std::move(*plot), origin, kShortAnnealing, after(kAnnealingShare, until));
  }

  Found improve_on_grid(Plot plot, const std::string& origin, int sweeps, double until) {
    plot = anneal(graph_, std::move(plot), rules_, random_, Stage(budget_, sweeps, until));
    return offer(plot, origin);
  }

  Found offer(const Plot& plot, const std::string& origin) {
    Found found{plot, score(graph_, plot, rules_.objective), origin};
    keep_better(best, found);
    task_.report(best->ratio);
    return found;
  }

  Task& task_;
  const Graph& graph_;
  const Rules& rules_;
  int index_;
  Random random_;
  Budget budget_;
  Clearance clearance_;
  double best_halfway_ = kUnknown;
  double best_fresh_ = kUnknown;  // of a start after one pass
  int rounds_ = 0;
  int failed_roundings_ = 0;
  bool has_exploited_ = false;
};

/// The best of the drawings that are within the rules as they stand. Lists those worth relaxing in the task.
std::optional<Found> best_start(Task& task, const Drawing* given, Constructions constructions) {
  const Graph& graph = task.graph;
  const Rules& rules = task.rules;
  std::optional<Found> best;
  const auto consider = [&](std::optional<Plot> plot, const std::string& origin) {
    if (plot) keep_better(best, {*plot, score(graph, *plot, rules.objective), origin});
  };
  if (given != nullptr) {
    const std::optional<Plot> plot = to_plot(graph, *given);
    const bool is_valid = plot && fits(*plot, rules) && Mesh::of(graph, *plot, rules.corner, rules.corner);
    if (is_valid) consider(plot, "the given drawing");
    if (is_valid || stretched(graph, *given, rules)) task.starts.push_back({"the given drawing", *given});
  }
  if (rules.keeps_to_given()) return best;
  const std::vector<Start> constructed = constructions(graph, rules);
  for (const Start& start : constructed) consider(fitted(graph, start.drawing, rules), start.origin);
  task.starts.insert(task.starts.end(), constructed.begin() + 1, constructed.end());
  return best;
}

}  // namespace

Outcome search(const Graph& graph, const Rules& rules, const Drawing* given, Constructions constructions,
               const DrawOptions& options) {
  const Budget budget(options.time_limit, options.iterations, options.stop);
  Task task{graph, rules, options};
  const std::optional<Found> first = best_start(task, given, constructions);
  if (first) task.report(first->ratio);
  if (graph.m() == 0 || (!first && rules.keeps_to_given())) return {first, first};

  // The threads meet only between the phases, so that neither's speed affects the other's choices.
  Worker ours(task, 0, budget);
  Worker theirs(task, 1, budget);
  ours.best = first;
  const auto run_phase = [&](void (Worker::*phase)(double), double until) {
    theirs.best = ours.best;
    auto other = std::async(std::launch::async, phase, &theirs, until);
    (ours.*phase)(until);
    other.get();
    if (theirs.best) keep_better(ours.best, *theirs.best);
  };
  if (!rules.keeps_to_given()) run_phase(&Worker::explore, kExploringShare);
  run_phase(ours.best ? &Worker::exploit : &Worker::explore, 1);
  return {first, ours.best};
}

}  // namespace certidraw::polishing
