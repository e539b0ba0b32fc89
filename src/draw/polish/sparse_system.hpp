#pragma once

#include <memory>
#include <span>
#include <vector>

namespace certidraw::polishing {

/// A sparse positive definite system that is set up and solved many times while its pattern changes slowly.
/// It keeps Eigen's headers out of the other sources.
class SparseSystem {
 public:
  SparseSystem();
  ~SparseSystem();

  /// Starts a new matrix of zeros.
  void reset(int size);
  /// Adds to entry (i, j) and, if that is another, to entry (j, i).
  void add(int i, int j, double value) { entries_.push_back({i, j, value}); }
  /// False if rounding has made the matrix singular.
  [[nodiscard]] bool factorise();
  /// Replaces the right-hand side by the solution.
  void solve(std::span<double> values) const;

 private:
  struct Entry {
    int i;
    int j;
    double value;
  };
  struct Factors;

  void gather();
  void reorder();

  int size_ = 0;
  std::vector<Entry> entries_;
  std::vector<int> place_;  // of each unknown in the order of elimination
  int uses_ = 0;            // of that order
  std::unique_ptr<Factors> factors_;
};

}  // namespace certidraw::polishing
