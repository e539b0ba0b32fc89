// A primal-dual interior-point method with a predictor and a corrector step (Mehrotra 1992), in any
// precision.
//
// The program is: minimise the last entry of x, subject to Ax − s = b and s ≥ 0. The s are the *slacks*, and
// z their dual variables; at the optimum each s·z is 0. A step of Newton's method towards that, the
// *predictor*, shows how far the sum of the s·z, the *duality gap*, can shrink. The *corrector* then aims at
// a point where all s·z are equal and that much smaller. Both solve one sparse system, the *normal*
// equations.
//
// No library serves here: GLPK's exact simplex is too slow beyond a few thousand variables, and the sparse
// interior-point codes work in doubles only, while a least width can be exponential.
#include "draw/restyle/linear_program.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace certidraw {
namespace {

constexpr int kTerms = std::tuple_size_v<decltype(Inequality::terms)>;
/// The search ends once the duality gap is at most the objective divided by this.
constexpr int kGapDivisor = 100;
/// A step goes this share of the way to the boundary, so that the point stays inside.
constexpr double kStepShare = 0.98;

/// Where the entries of the normal matrix's triangular factor lie: column after column, the diagonal first.
struct Pattern {
  std::vector<int> rank;  ///< of each variable, in the order of elimination
  std::vector<std::size_t> start = {0};
  std::vector<int> row;

  Pattern(int variables, const std::vector<Inequality>& inequalities) : rank(variables, kNone) {
    int unranked = variables;
    for (auto inequality = inequalities.rbegin(); inequality != inequalities.rend(); ++inequality) {
      for (const auto& [v, weight] : inequality->terms) {
        if (v != kNone && rank[v] == kNone) rank[v] = --unranked;
      }
    }
    std::vector<std::vector<int>> columns(variables);
    for (const Inequality& inequality : inequalities) {
      for (const auto& a : inequality.terms) {
        for (const auto& b : inequality.terms) {
          if (a.variable != kNone && b.variable != kNone && rank[a.variable] <= rank[b.variable]) {
            columns[rank[a.variable]].push_back(rank[b.variable]);
          }
        }
      }
    }
    for (std::vector<int>& stored : columns) {
      std::vector<int> column = std::move(stored);
      std::sort(column.begin(), column.end());
      column.erase(std::unique(column.begin(), column.end()), column.end());
      if (column.size() > 1)
        columns[column[1]].insert(columns[column[1]].end(), column.begin() + 1, column.end());
      row.insert(row.end(), column.begin(), column.end());
      start.push_back(row.size());
    }
  }

  [[nodiscard]] std::size_t find(int column, int wanted) const {
    std::size_t i = start[column];
    while (row[i] != wanted) ++i;
    return i;
  }
};

/// Minimises x[last] subject to Ax - s = b and s ≥ 0, with the dual variables z. Every Real descends from
/// `zero`, which carries the precision.
template <typename Real>
class InteriorPoint {
 public:
  using Vector = std::vector<Real>;

  InteriorPoint(int variables, const std::vector<Inequality>& inequalities, const Real& zero)
      : rows_(inequalities), pattern_(variables, inequalities), n_(variables), zero_(zero) {
    for (const Inequality& inequality : inequalities) {
      for (const Inequality::Term& term : inequality.terms) weights_.push_back(to_real(term.weight));
      divisors_.push_back(to_real(inequality.divisor));
    }
  }

  /// `size` should exceed the solution's entries.
  std::optional<Vector> run(const Real& size, int steps) {
    x_.assign(n_, zero_);
    s_.assign(rows_.size(), size);
    z_ = s_;
    for (int step = 0; step < steps; ++step) {
      measure();
      if (is_nearly_optimal()) return by_variable();
      if (!factor()) break;
      Vector target(rows_.size(), zero_);
      const Direction predictor = direction(target);
      const Real now = duality_gap(predictor, zero_, zero_);
      const Real shrink = duality_gap(predictor, reach(s_, predictor.s), reach(z_, predictor.z)) / now;
      const Real centre = shrink * shrink * shrink * now / static_cast<double>(rows_.size());
      for (std::size_t i = 0; i < rows_.size(); ++i) target[i] = centre - predictor.s[i] * predictor.z[i];
      const Direction corrector = direction(target);
      const Real primal = reach(s_, corrector.s);
      advance(x_, corrector.x, primal);
      advance(s_, corrector.s, primal);
      advance(z_, corrector.z, reach(z_, corrector.z));
    }
    return std::nullopt;
  }

 private:
  struct Direction {
    Vector x;
    Vector s;
    Vector z;
  };

  [[nodiscard]] Real to_real(const Number& value) const {
    if constexpr (std::is_same_v<Real, double>) {
      return value.to_double();
    } else {
      return mpf_class(value.to_mpq(), zero_.get_prec());
    }
  }

  /// Calls `visit(rank, weight)` for each variable of an inequality.
  template <typename Visit>
  void for_each_term(std::size_t i, Visit visit) const {
    for (int k = 0; k < kTerms; ++k) {
      if (const int v = rows_[i].terms[k].variable; v != kNone)
        visit(pattern_.rank[v], weights_[kTerms * i + k]);
    }
  }

  [[nodiscard]] Real times_row(std::size_t i, const Vector& x) const {
    Real sum = zero_;
    for_each_term(i, [&](int rank, const Real& weight) { sum += x[rank] * weight; });
    return sum / divisors_[i];
  }

  void add_row(std::size_t i, const Real& factor, Vector& sum) const {
    const Real unit = factor / divisors_[i];
    for_each_term(i, [&](int rank, const Real& weight) { sum[rank] += unit * weight; });
  }

  /// How far the point is from meeting the equations of the program, and of its dual.
  void measure() {
    primal_error_.assign(rows_.size(), zero_);
    dual_error_.assign(n_, zero_);
    dual_error_[pattern_.rank.back()] = -1;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      primal_error_[i] = times_row(i, x_) - s_[i] - rows_[i].bound;
      add_row(i, z_[i], dual_error_);
    }
  }

  [[nodiscard]] bool is_nearly_optimal() const {
    Real gap = zero_;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (!(s_[i] + primal_error_[i] >= 0)) return false;
      gap += s_[i] * z_[i];
    }
    return gap * kGapDivisor <= x_[pattern_.rank.back()] + 1;
  }

  /// Aᵀ·(z/s)·A = L·D·Lᵀ, with the columns of L not yet divided by D. False if rounding has ruined it.
  bool factor() {
    factor_.assign(pattern_.row.size(), zero_);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const Real scale = z_[i] / s_[i] / divisors_[i] / divisors_[i];
      for_each_term(i, [&](int column, const Real& a) {
        for_each_term(i, [&](int row, const Real& b) {
          if (column <= row) factor_[pattern_.find(column, row)] += scale * a * b;
        });
      });
    }
    Real ratio = zero_;
    Real product = zero_;
    for (int column = 0; column < n_; ++column) {
      const std::size_t pivot = pattern_.start[column];
      if (!(factor_[pivot] > 0)) return false;
      for (std::size_t a = pivot + 1; a < pattern_.start[column + 1]; ++a) {
        ratio = factor_[a] / factor_[pivot];
        std::size_t at = pattern_.start[pattern_.row[a]];
        for (std::size_t b = a; b < pattern_.start[column + 1]; ++b) {
          while (pattern_.row[at] != pattern_.row[b]) ++at;
          product = ratio * factor_[b];
          factor_[at] -= product;
        }
      }
    }
    return true;
  }

  void solve(Vector& x) const {
    for (int column = 0; column < n_; ++column) {
      const Real ratio = x[column] / factor_[pattern_.start[column]];
      for (std::size_t a = pattern_.start[column] + 1; a < pattern_.start[column + 1]; ++a) {
        x[pattern_.row[a]] -= ratio * factor_[a];
      }
    }
    for (int column = n_ - 1; column >= 0; --column) {
      for (std::size_t a = pattern_.start[column] + 1; a < pattern_.start[column + 1]; ++a) {
        x[column] -= factor_[a] * x[pattern_.row[a]];
      }
      x[column] /= factor_[pattern_.start[column]];
    }
  }

  /// Newton's step towards feasibility and s·z = target.
  [[nodiscard]] Direction direction(const Vector& target) const {
    Direction d{dual_error_, target, target};
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      add_row(i, (target[i] - z_[i] * primal_error_[i]) / s_[i] - z_[i], d.x);
    }
    solve(d.x);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      d.s[i] = times_row(i, d.x) + primal_error_[i];
      d.z[i] = (target[i] - z_[i] * d.s[i]) / s_[i] - z_[i];
    }
    return d;
  }

  /// The step, at most 1, that goes most of the way to the first zero.
  [[nodiscard]] Real reach(const Vector& value, const Vector& change) const {
    Real step = zero_ + 2;  // so far beyond 1 that the share of it is too
    for (std::size_t i = 0; i < value.size(); ++i) {
      if (change[i] < 0 && value[i] + step * change[i] < 0) step = -value[i] / change[i];
    }
    step *= kStepShare;
    if (step > 1) step = 1;
    return step;
  }

  [[nodiscard]] Real duality_gap(const Direction& d, const Real& primal, const Real& dual) const {
    Real gap = zero_;
    for (std::size_t i = 0; i < rows_.size(); ++i) gap += (s_[i] + primal * d.s[i]) * (z_[i] + dual * d.z[i]);
    return gap;
  }

  static void advance(Vector& value, const Vector& change, const Real& step) {
    for (std::size_t i = 0; i < value.size(); ++i) value[i] += step * change[i];
  }

  [[nodiscard]] Vector by_variable() const {
    Vector result;
    for (const int rank : pattern_.rank) result.push_back(x_[rank]);
    return result;
  }

  const std::vector<Inequality>& rows_;
  const Pattern pattern_;
  const int n_;
  const Real zero_;
  Vector weights_;  // kTerms for each inequality
  Vector divisors_;
  Vector x_;  // by rank, as are dual_error_ and factor_
  Vector s_;
  Vector z_;
  Vector primal_error_;
  Vector dual_error_;
  Vector factor_;
};

template <typename Real>
std::optional<std::vector<Number>> rounded(const std::optional<std::vector<Real>>& point) {
  if (!point) return std::nullopt;
  std::vector<Number> result;
  for (const Real& x : *point) {
    if constexpr (std::is_same_v<Real, double>) {
      if (!std::isfinite(x)) return std::nullopt;
    }
    result.emplace_back(mpz_class(floor(mpf_class(x))));
  }
  return result;
}

}  // namespace

std::optional<std::vector<Number>> minimise_last(int variables, const std::vector<Inequality>& inequalities,
                                                 int bits) {
  // A wider solution takes more bits, more steps, and a start that is farther out.
  constexpr int kUsualSteps = 150;
  constexpr double kUsualWidthPerVariable = 16;
  const int steps = kUsualSteps + bits;
  if (bits <= std::numeric_limits<double>::digits) {
    return rounded(
        InteriorPoint(variables, inequalities, 0.0).run(kUsualWidthPerVariable * variables, steps));
  }
  const mpf_class size = mpf_class(variables, bits) << (bits / 4);
  return rounded(InteriorPoint(variables, inequalities, mpf_class(0, bits)).run(size, steps));
}

}  // namespace certidraw
