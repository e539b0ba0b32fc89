#pragma once

#include <mpfi.h>

#include <string>

#include "model/number.hpp"

namespace certidraw {

/// A closed interval that is certain to hold a real number: an owning wrapper of MPFI's. Results have the
/// precision of the first operand. One whose ends are not numbers says nothing: every sign is possible.
class Interval {
 public:
  using Unary = int (*)(mpfi_ptr, mpfi_srcptr);
  using Binary = int (*)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);

  Interval(const Number& value, long bits);
  Interval(const Interval& other);
  Interval& operator=(Interval other);
  ~Interval() { mpfi_clear(value_); }

  [[nodiscard]] static Interval between(const Number& low, const Number& high, long bits);
  /// Above every number. Arithmetic on it is that of doubles, so that ∞ - ∞ says nothing.
  [[nodiscard]] static Interval infinity(long bits);
  /// From `value` to infinity.
  [[nodiscard]] static Interval at_least(const Number& value, long bits);

  [[nodiscard]] Interval apply(Unary function) const;
  [[nodiscard]] Interval apply(Binary function, const Interval& other) const;
  [[nodiscard]] Interval floor() const;
  [[nodiscard]] Interval max(const Interval& other) const;

  [[nodiscard]] bool may_be_negative() const;
  [[nodiscard]] bool may_be_zero() const;
  [[nodiscard]] bool may_be_positive() const;
  /// The value, if the interval is one integer of moderate size.
  [[nodiscard]] std::optional<Number> as_integer() const;

  [[nodiscard]] bool is_infinite() const {
    return mpfr_inf_p(&value_->left) != 0 && mpfr_sgn(&value_->left) > 0;
  }
  /// Doubles that hold it for certain.
  [[nodiscard]] std::pair<double, double> bounds() const;

  /// Whether it is narrow enough to be read as a number: within 1/1000 of its size, or of 1.
  [[nodiscard]] bool is_telling() const;
  /// For people to read: the middle; in text with as few digits as stay within the interval, and at most 15.
  [[nodiscard]] double to_double() const;
  [[nodiscard]] std::string to_string() const;

 private:
  [[nodiscard]] bool is_unknown() const { return mpfi_nan_p(value_) != 0; }

  mpfi_t value_;
};

}  // namespace certidraw
