#pragma once

#include <vector>

#include "model/number.hpp"

namespace certidraw {

/// A polynomial in one variable with rational coefficients.
class Polynomial {
 public:
  Polynomial(Number constant = 0) : Polynomial(std::vector<Number>{std::move(constant)}) {}
  /// The constant term first.
  explicit Polynomial(std::vector<Number> coefficients);
  /// t itself.
  [[nodiscard]] static Polynomial variable() { return Polynomial(std::vector<Number>{0, 1}); }

  /// -1 for zero.
  [[nodiscard]] int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  [[nodiscard]] bool is_zero() const { return coefficients_.empty(); }
  /// The coefficient of t^power, which is 0 beyond the degree.
  [[nodiscard]] Number operator[](int power) const { return power <= degree() ? coefficients_[power] : 0; }
  [[nodiscard]] Number operator()(const Number& t) const;
  /// This polynomial of another.
  [[nodiscard]] Polynomial of(const Polynomial& inner) const;
  [[nodiscard]] Polynomial derivative() const;
  /// Without the powers above `degree`.
  [[nodiscard]] Polynomial truncated(int degree) const;

  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  friend bool operator==(const Polynomial&, const Polynomial&) = default;

 private:
  std::vector<Number> coefficients_;  // the last is not 0
};

}  // namespace certidraw
