#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>

#include "graph/random.hpp"

/// What one thread of the search draws on: its random choices, and its time or iterations.
namespace certidraw::polishing {

/// In [0, 1): the 53 bits that a double holds.
[[nodiscard]] inline double uniform(Random& random) {
  return static_cast<double>(random.next() >> 11) * 0x1p-53;
}

/// In [-1, 1).
[[nodiscard]] inline double uniform_signed(Random& random) { return 2 * uniform(random) - 1; }

template <typename Items>
[[nodiscard]] auto one_of(Random& random, const Items& items) {
  return items[random.below(static_cast<int>(items.size()))];
}

/// An iteration is one Newton step, or a few trial moves for each vertex and bend. Without `seconds` the
/// clock is never read, so the same seed gives the same result.
class Budget {
 public:
  Budget(std::optional<double> seconds, std::optional<std::int64_t> iterations, const std::atomic<bool>* stop)
      : seconds_(seconds), iterations_(iterations), stop_(stop) {}

  void spend() { ++spent_; }

  /// The part that is gone: 1 or more when the search has to end.
  [[nodiscard]] double used() const {
    if (!iterations_) return time_used();
    return *iterations_ <= 0
               ? kOver
               : std::max(time_used(), static_cast<double>(spent_) / static_cast<double>(*iterations_));
  }

  [[nodiscard]] double time_used() const {
    if ((stop_ != nullptr && *stop_) || (seconds_ && *seconds_ <= 0)) return kOver;
    return seconds_ ? std::chrono::duration<double>(Clock::now() - start_).count() / *seconds_ : 0;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double kOver = 1e9;

  Clock::time_point start_ = Clock::now();
  std::optional<double> seconds_;
  std::optional<std::int64_t> iterations_;
  const std::atomic<bool>* stop_;
  std::int64_t spent_ = 0;
};

/// A schedule of `steps` iterations, which hurries so as to be over when the budget is used up to `until`.
class Stage {
 public:
  Stage(Budget& budget, int steps, double until)
      : budget_(budget), steps_(steps), from_(budget.used()), until_(until) {}

  /// Spends an iteration, unless the stage is over.
  bool next() {
    const double used = budget_.used();
    if (used >= until_ || taken_ >= steps_) return false;
    progress_ = std::max(static_cast<double>(taken_++) / steps_, (used - from_) / (until_ - from_));
    budget_.spend();
    return true;
  }
  /// Whether even the iteration under way should be cut short.
  [[nodiscard]] bool is_late() const { return budget_.time_used() >= until_; }
  /// From 0 towards 1.
  [[nodiscard]] double progress() const { return progress_; }

 private:
  Budget& budget_;
  int steps_;
  double from_;
  double until_;
  int taken_ = 0;
  double progress_ = 0;
};

}  // namespace certidraw::polishing
