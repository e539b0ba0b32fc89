// Sparse Cholesky factorisation (LDLᵀ) by Eigen, in an approximate minimum-degree order.
//
// The order is kept for a few factorisations, and the entries are summed straight into the permuted matrix:
// for the small systems of a search, Eigen's own set-up would cost more than the arithmetic.
#include "draw/polish/sparse_system.hpp"

#include <algorithm>
#include <eigen3/Eigen/OrderingMethods>
#include <eigen3/Eigen/SparseCholesky>
#include <numeric>

namespace certidraw::polishing {

struct SparseSystem::Factors {
  using Matrix = Eigen::SparseMatrix<double>;

  /// Factorises the upper triangle in place of Eigen's own copy, which it would make for every ordering.
  struct Solver : Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>> {
    void run(const Matrix& matrix) {
      analyzePattern_preordered(matrix, true);
#if EIGEN_VERSION_AT_LEAST(3, 4, 90)
      factorize_preordered</*DoLDLT=*/true, /*NonHermitian=*/false>(matrix);
#else
      factorize_preordered</*DoLDLT=*/true>(matrix);
#endif
    }
  };

  Matrix upper;
  Solver solver;
  std::vector<Entry> by_column;
};

SparseSystem::SparseSystem() : factors_(std::make_unique<Factors>()) {}
SparseSystem::~SparseSystem() = default;

void SparseSystem::reset(int size) {
  size_ = size;
  entries_.clear();
}

/// Sums the entries into the permuted upper triangle. The factorisation takes a column's rows in any order.
void SparseSystem::gather() {
  std::vector<int> next(size_ + 1);
  for (const Entry& entry : entries_) ++next[std::max(place_[entry.i], place_[entry.j]) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Entry>& sorted = factors_->by_column;
  sorted.resize(entries_.size());
  for (const Entry& entry : entries_) {
    const auto [row, column] = std::minmax(place_[entry.i], place_[entry.j]);
    sorted[next[column]++] = {row, column, entry.value};
  }
  Factors::Matrix& upper = factors_->upper;
  upper.resize(size_, size_);
  upper.resizeNonZeros(std::ssize(sorted));
  std::vector<int> slot(size_, -1);
  int count = 0;
  for (int column = 0, k = 0; column < size_; ++column) {
    for (const int first = count; k < next[column]; ++k) {
      int& at = slot[sorted[k].i];
      if (at < first) {
        at = count++;
        upper.innerIndexPtr()[at] = sorted[k].i;
        upper.valuePtr()[at] = 0;
      }
      upper.valuePtr()[at] += sorted[k].value;
    }
    upper.outerIndexPtr()[column + 1] = count;
  }
  upper.resizeNonZeros(count);
}

void SparseSystem::reorder() {
  place_.resize(size_);
  std::iota(place_.begin(), place_.end(), 0);
  gather();
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
  Eigen::AMDOrdering<int>()(factors_->upper.selfadjointView<Eigen::Upper>(), order);
  for (int k = 0; k < size_; ++k) place_[order.indices()[k]] = k;
  uses_ = 0;
}

bool SparseSystem::factorise() {
  // Ordering costs about as much as factorising, and an old order fills in more with every flipped edge.
  constexpr int kUsesOfAnOrder = 4;
  if (std::ssize(place_) != size_ || ++uses_ >= kUsesOfAnOrder) reorder();
  gather();
  factors_->solver.run(factors_->upper);
  return factors_->solver.info() == Eigen::Success;
}

void SparseSystem::solve(std::span<double> values) const {
  Eigen::VectorXd given(size_);
  for (int i = 0; i < size_; ++i) given[place_[i]] = values[i];
  const Eigen::VectorXd solution = factors_->solver.solve(given);
  for (int i = 0; i < size_; ++i) values[i] = solution[place_[i]];
}

}  // namespace certidraw::polishing
