#pragma once

#include <optional>
#include <vector>

#include "exact/polynomial.hpp"

namespace certidraw {

/// Thrown where exact algebra would take too long: numbers of tens of thousands of digits, or roots that
/// agree in as many. Whoever catches it knows the place, and leaves that undecided.
struct TooHard {};

/// A real algebraic number: a rational, or the only root of a polynomial in an open interval. Questions about
/// it narrow the interval, so one Root is not for two threads. They may throw TooHard.
class Root {
 public:
  Root(Number rational) : rational_(std::move(rational)) {}

  /// Null if it is not known to be rational. Roots of polynomials up to degree 2 are known.
  [[nodiscard]] const Number* as_rational() const { return rational_ ? &*rational_ : nullptr; }
  /// Bounds, strict unless it is known to be rational.
  [[nodiscard]] Number low() const;
  [[nodiscard]] Number high() const;
  /// Until the bounds are at most 2^-bits apart.
  void narrow(long bits) const;

  /// The sign of the polynomial's value here.
  [[nodiscard]] int sign_of(const Polynomial& polynomial) const;
  /// Whether the polynomial that it came from changes sign here. It must not be known to be rational.
  [[nodiscard]] bool is_odd_root_of(const Polynomial& source) const;

  /// The sign of a - b.
  friend int compare(const Root& a, const Root& b);
  /// A rational strictly between the two, for a < b.
  friend Number between(const Root& a, const Root& b);
  friend std::vector<Root> unit_roots(const Polynomial& polynomial);

 private:
  using Integers = std::vector<mpz_class>;

  Root(Integers polynomial, mpz_class cell, long depth, int sign_below);
  void halve() const;
  [[nodiscard]] int sign_of(const Integers& polynomial) const;

  mutable std::optional<Number> rational_;
  // Otherwise it is a simple root of this polynomial, and its only one in (cell, cell + 1) / 2^depth.
  Integers polynomial_;
  mutable mpz_class cell_;
  mutable long depth_ = 0;
  int sign_below_ = 0;  // of the polynomial, just below the root
};

/// The distinct roots in [0, 1] of a polynomial that is not zero, in increasing order.
[[nodiscard]] std::vector<Root> unit_roots(const Polynomial& polynomial);

/// A greatest common divisor.
[[nodiscard]] Polynomial common_divisor(const Polynomial& a, const Polynomial& b);

}  // namespace certidraw
