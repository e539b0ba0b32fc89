#pragma once

#include <chrono>
#include <cstdint>
#include <memory>

#include "draw/restyle/sketch.hpp"

namespace certidraw {

/// What lies in one row, from left to right: vertex v is v, and an edge e that passes is n + e.
using RowItems = std::vector<int>;

/// The sketch with these rows and orders (Demontigny 2016, Theorem 2.2). They must be those of a planar
/// drawing whose edges are monotone in y. O(the items).
[[nodiscard]] Sketch sketch_from_rows(const Graph& graph, const std::vector<RowItems>& rows);

/// Asks CaDiCaL whether a simple graph has a planar drawing on so many rows. The formula has O((n + m)²)
/// variables. The search can be paused and taken up again.
class RowSearch {
 public:
  enum class Answer : std::uint8_t { drawn, impossible, unknown };
  using Deadline = std::chrono::steady_clock::time_point;

  /// Whether the formula is small enough to try: up to about 1 GB.
  [[nodiscard]] static bool is_affordable(const Graph& graph, int rows);

  RowSearch(const Graph& graph, int rows);
  ~RowSearch();

  [[nodiscard]] int rows() const;
  /// Goes on for about that many conflicts (-1: no limit). Unless the deadline strikes, the answer is the
  /// same on every run.
  [[nodiscard]] Answer run(int conflicts, Deadline deadline);
  /// After the answer `drawn`.
  [[nodiscard]] const Sketch& sketch() const;

 private:
  class Formula;
  std::unique_ptr<Formula> formula_;
};

}  // namespace certidraw
