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

  /// The lower end, for people to read.
  [[nodiscard]] double to_double() const;
  [[nodiscard]] std::string to_string() const;

 private:
  [[nodiscard]] bool is_unknown() const { return mpfi_nan_p(value_) != 0; }

  mpfi_t value_;
};

}  // namespace certidraw
