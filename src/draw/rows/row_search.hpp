#pragma once

#include <chrono>
#include <cstdint>
#include <memory>

#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// Asks CaDiCaL whether a simple graph has a planar drawing on so many rows. The formula has O((n + m)²)
/// variables. The search can be paused and taken up again.
class RowSearch {
 public:
  enum class Answer : std::uint8_t { drawn, impossible, unknown };
  using Deadline = std::chrono::steady_clock::time_point;

  static constexpr int kNoConflictLimit = -1;

  /// Whether the formula is small enough to try: up to about 1 GB.
  [[nodiscard]] static bool is_affordable(const Graph& graph, int rows);

  RowSearch(const Graph& graph, int rows);
  ~RowSearch();

  [[nodiscard]] int rows() const;
  /// Goes on for about that many conflicts. Unless the deadline strikes, the answer is the
  /// same on every run.
  [[nodiscard]] Answer run(int conflicts, Deadline deadline);
  /// Runs to the end.
  [[nodiscard]] bool is_impossible() { return run(kNoConflictLimit, Deadline::max()) == Answer::impossible; }
  /// After the answer `drawn`.
  [[nodiscard]] const Sketch& sketch() const;

 private:
  class Formula;
  std::unique_ptr<Formula> formula_;
};

}  // namespace certidraw
