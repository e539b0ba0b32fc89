#pragma once

#include <gmpxx.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace certidraw {

/// An exact rational of any size. Integers that fit a machine word cost no allocation; nothing overflows.
class Number {
 public:
  Number() = default;
  template <std::signed_integral Integer>
  Number(Integer value) : small_(value) {}
  template <std::unsigned_integral Integer>
  Number(Integer value) : small_(static_cast<std::int64_t>(value)) {
    if (small_ < 0) *this = Number(mpz_class(static_cast<unsigned long>(value)));
  }
  explicit Number(const mpz_class& value);
  /// `value` must be in lowest terms, as every result of GMP's arithmetic is.
  explicit Number(mpq_class value);
  Number(const Number& other)
      : small_(other.small_), big_(other.big_ ? std::make_unique<mpq_class>(*other.big_) : nullptr) {}
  Number(Number&&) noexcept = default;
  Number& operator=(const Number& other) { return *this = Number(other); }
  Number& operator=(Number&&) noexcept = default;
  ~Number() = default;

  /// Reads "12", "-1.5e3" or "7/3" exactly. Nothing for other text, or for an exponent beyond ±10000.
  [[nodiscard]] static std::optional<Number> parse(std::string_view text);

  [[nodiscard]] bool is_integer() const { return !big_ || big_->get_den() == 1; }
  [[nodiscard]] int sign() const { return big_ ? sgn(*big_) : (small_ > 0) - (small_ < 0); }
  /// The value, if it is an integer that fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const {
    return big_ ? std::nullopt : std::optional(small_);
  }
  [[nodiscard]] mpq_class to_mpq() const { return big_ ? *big_ : mpq_class(small_); }
  /// Approximate (relative error below 2^-52, infinite if too large): for pictures and filters only.
  [[nodiscard]] double to_double() const;
  /// "12" or "-7/3".
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] Number floor() const;
  [[nodiscard]] Number ceil() const { return -(-*this).floor(); }
  [[nodiscard]] Number abs() const { return sign() < 0 ? -*this : *this; }
  /// Bits in the numerator and the denominator together.
  [[nodiscard]] std::size_t bit_length() const;

  friend Number operator+(const Number& a, const Number& b) {
    std::int64_t sum = 0;
    if (a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum)) return slow(mpq_add, a, b);
    return sum;
  }
  friend Number operator-(const Number& a, const Number& b) {
    std::int64_t rest = 0;
    if (a.big_ || b.big_ || __builtin_sub_overflow(a.small_, b.small_, &rest)) return slow(mpq_sub, a, b);
    return rest;
  }
  friend Number operator*(const Number& a, const Number& b) {
    std::int64_t product = 0;
    if (a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product)) return slow(mpq_mul, a, b);
    return product;
  }
  /// Exact, not truncating. Throws std::domain_error if `b` is 0.
  friend Number operator/(const Number& a, const Number& b);
  Number operator-() const { return Number() - *this; }
  Number& operator+=(const Number& other) { return *this = *this + other; }
  Number& operator-=(const Number& other) { return *this = *this - other; }
  Number& operator*=(const Number& other) { return *this = *this * other; }

  friend std::strong_ordering operator<=>(const Number& a, const Number& b) {
    return a.big_ || b.big_ ? slow_compare(a, b) <=> 0 : a.small_ <=> b.small_;
  }
  friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

 private:
  static Number slow(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Number& a, const Number& b);
  static int slow_compare(const Number& a, const Number& b);

  std::int64_t small_ = 0;
  std::unique_ptr<mpq_class> big_;  // set exactly when the value is no 64-bit integer
};

/// base^exponent.
[[nodiscard]] Number power(const Number& base, unsigned long exponent);

/// The square root, rounded down, of an integer from 0 to 2^62 - 1; nothing for any other number.
[[nodiscard]] std::optional<std::int64_t> word_sqrt(const Number& value);

/// The integer nearest to the square root of `value`, a non-negative integer.
[[nodiscard]] Number rounded_sqrt(const Number& value);

}  // namespace certidraw
