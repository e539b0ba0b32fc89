#pragma once

#include <vector>

#include "exact/interval.hpp"

namespace certidraw {

/// A rational plus rational multiples of square roots: lengths, and their sums and products. No two
/// radicands have a square product and none is a square, so the roots are linearly independent over the
/// rationals (Besicovitch 1940), and a Surd is zero exactly when it has no terms.
class Surd {
 public:
  Surd(Number rational = 0) : rational_(std::move(rational)) {}
  /// `value` is not negative.
  [[nodiscard]] static Surd sqrt(const Number& value);

  [[nodiscard]] const Number* as_rational() const { return roots_.empty() ? &rational_ : nullptr; }
  [[nodiscard]] std::size_t root_count() const { return roots_.size(); }
  [[nodiscard]] std::size_t bit_length() const;
  [[nodiscard]] int sign() const;
  [[nodiscard]] Interval enclose(long bits) const;

  friend Surd operator+(Surd a, const Surd& b);
  friend Surd operator*(const Surd& a, const Surd& b);
  /// The quotient by a nonzero divisor, if the divisor has at most two terms or the quotient is rational.
  [[nodiscard]] std::optional<Surd> over(const Surd& divisor) const;

 private:
  struct Root {
    Number factor;
    Number radicand;  // a positive integer
  };

  void add(const Number& factor, const Number& radicand);

  Number rational_;
  std::vector<Root> roots_;
};

/// The rational whose `degree`-th power is `value`, a non-negative number, if there is one.
[[nodiscard]] std::optional<Number> exact_root(const Number& value, unsigned long degree);

}  // namespace certidraw
