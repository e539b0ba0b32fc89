#pragma once

#include <string>
#include <variant>

#include "exact/surd.hpp"

namespace certidraw {

/// Thrown for a value that does not exist: a division by zero, a parameter outside its domain.
struct Undefined {
  std::string reason;
};

/// Thrown where an interval is too wide to tell whether a value exists. More precision may help.
struct TooCoarse {};

/// A real number: exact for as long as that stays cheap, and an enclosing interval from then on.
using Real = std::variant<Surd, Interval>;

/// The signs that a Real may have; exactly one if it is exact.
struct Signs {
  bool negative;
  bool zero;
  bool positive;
};

[[nodiscard]] Signs signs(const Real& value);
[[nodiscard]] const Number* as_rational(const Real& value);

/// Operations on Reals, with intervals of `bits` bits where a result cannot be exact.
struct Arithmetic {
  long bits;

  [[nodiscard]] Interval enclose(const Real& a) const;
  [[nodiscard]] Real negate(const Real& a) const;
  [[nodiscard]] Real add(const Real& a, const Real& b) const;
  [[nodiscard]] Real subtract(const Real& a, const Real& b) const;
  [[nodiscard]] Real multiply(const Real& a, const Real& b) const;
  [[nodiscard]] Real divide(const Real& a, const Real& b) const;
  [[nodiscard]] Real power(const Real& base, const Real& exponent) const;
  [[nodiscard]] Real sqrt(const Real& a) const;
  [[nodiscard]] Real log2(const Real& a) const;
  [[nodiscard]] Real floor(const Real& a) const;
  [[nodiscard]] Real ceil(const Real& a) const;
  [[nodiscard]] Real max(const Real& a, const Real& b) const;
  [[nodiscard]] Real min(const Real& a, const Real& b) const;
};

}  // namespace certidraw
