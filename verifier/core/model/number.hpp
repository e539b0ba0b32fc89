#pragma once

#include <gmpxx.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace certidraw {

/// An exact rational of any size; nothing overflows. The numbers that files hold cost no allocation: integers
/// of one machine word, decimals of up to 18 digits, and doubles. All others are GMP's.
class Number {
 public:
  Number() = default;
  template <std::signed_integral Integer>
  Number(Integer value) : word_(value) {}
  template <std::unsigned_integral Integer>
  Number(Integer value) : word_(static_cast<std::int64_t>(value)) {
    if (word_ < 0) *this = Number(mpz_class(static_cast<unsigned long>(value)));
  }
  explicit Number(const mpz_class& value);
  /// `value` must be in lowest terms, as every result of GMP's arithmetic is.
  explicit Number(mpq_class value);
  Number(const Number& other) : word_(other.word_), form_(other.form_) {
    if (is_big()) copy_big();
  }
  Number(Number&& other) noexcept : word_(other.word_), form_(std::exchange(other.form_, kInteger)) {}
  Number& operator=(const Number& other) { return *this = Number(other); }
  Number& operator=(Number&& other) noexcept {
    std::swap(word_, other.word_);
    std::swap(form_, other.form_);
    return *this;
  }
  ~Number() {
    if (is_big()) free_big();
  }

  /// Reads "12", "-1.5e3" or "7/3" exactly. Nothing for other text, or for an exponent beyond ±10000.
  [[nodiscard]] static std::optional<Number> parse(std::string_view text);
  /// digits / 10^places, for places ≥ 0.
  [[nodiscard]] static Number decimal(std::int64_t digits, int places);
  /// The exact value of a double. Throws std::domain_error if it is not finite.
  [[nodiscard]] static Number from_double(double value);

  [[nodiscard]] bool is_integer() const { return form_ == kInteger || (is_big() && big().get_den() == 1); }
  [[nodiscard]] int sign() const { return is_big() ? sgn(big()) : (word_ > 0) - (word_ < 0); }
  /// The value, if it is an integer that fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const {
    return form_ == kInteger ? std::optional(word_) : std::nullopt;
  }
  [[nodiscard]] mpq_class to_mpq() const;
  /// Approximate, for pictures and filters only. The error is below 2^-52 of the value plus 2^-1074, and the
  /// result is infinite from about 2^1020 on.
  [[nodiscard]] double to_double() const {
    return form_ == kInteger ? static_cast<double>(word_) : fraction_to_double();
  }
  /// "12" or "-7/3".
  [[nodiscard]] std::string to_string() const;
  /// It is no integer, and came from a decimal or a double, or from sums and products of such.
  [[nodiscard]] bool is_positional() const { return form_ != kInteger && !is_big(); }
  [[nodiscard]] Number floor() const;
  [[nodiscard]] Number ceil() const { return -(-*this).floor(); }
  [[nodiscard]] Number abs() const { return sign() < 0 ? -*this : *this; }
  /// Bits in the numerator and the denominator together.
  [[nodiscard]] std::size_t bit_length() const;

  friend Number operator+(const Number& a, const Number& b) {
    std::int64_t sum = 0;
    if (!are_words(a, b) || __builtin_add_overflow(a.word_, b.word_, &sum)) return slow_sum(a, b, 1);
    return sum;
  }
  friend Number operator-(const Number& a, const Number& b) {
    std::int64_t rest = 0;
    if (!are_words(a, b) || __builtin_sub_overflow(a.word_, b.word_, &rest)) return slow_sum(a, b, -1);
    return rest;
  }
  friend Number operator*(const Number& a, const Number& b) {
    std::int64_t product = 0;
    if (!are_words(a, b) || __builtin_mul_overflow(a.word_, b.word_, &product)) return slow_product(a, b);
    return product;
  }
  /// Exact, not truncating. Throws std::domain_error if `b` is 0.
  friend Number operator/(const Number& a, const Number& b);
  Number operator-() const { return Number() - *this; }
  Number& operator+=(const Number& other) { return *this = *this + other; }
  Number& operator-=(const Number& other) { return *this = *this - other; }
  Number& operator*=(const Number& other) { return *this = *this * other; }

  friend std::strong_ordering operator<=>(const Number& a, const Number& b) {
    return a.form_ == b.form_ && !a.is_big() ? a.word_ <=> b.word_ : slow_compare(a, b) <=> 0;
  }
  friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

 private:
  // The forms. One from 1 to kMostPlaces means word / 10^form, and a negative one word / 2^-form; the word is
  // then no multiple of the base. An integer that fits a word always has the form kInteger.
  static constexpr std::int64_t kInteger = 0;
  static constexpr std::int64_t kMostPlaces = 27;
  static constexpr std::int64_t kBig = kMostPlaces + 1;  // the word holds the address of an mpq_class

  struct Scaled;

  [[nodiscard]] bool is_big() const { return form_ == kBig; }
  [[nodiscard]] const mpq_class& big() const {
    return *reinterpret_cast<const mpq_class*>(word_);  // NOLINT(performance-no-int-to-ptr)
  }
  static bool are_words(const Number& a, const Number& b) { return (a.form_ | b.form_) == kInteger; }
  void hold(mpq_class value);
  void copy_big();
  void free_big();
  [[nodiscard]] double fraction_to_double() const;
  /// The big value itself, or else `scratch` set to the value.
  [[nodiscard]] const mpq_class& as_mpq(mpq_class& scratch) const;

  static Number slow_sum(const Number& a, const Number& b, int sign_of_b);
  static Number slow_product(const Number& a, const Number& b);
  static int slow_compare(const Number& a, const Number& b);
  static Number through_gmp(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Number& a,
                            const Number& b);

  std::int64_t word_ = 0;
  std::int64_t form_ = kInteger;
};

/// base^exponent.
[[nodiscard]] Number power(const Number& base, unsigned long exponent);

/// The square root, rounded down, of an integer from 0 to 2^62 - 1; nothing for any other number.
[[nodiscard]] std::optional<std::int64_t> word_sqrt(const Number& value);

/// The integer nearest to the square root of `value`, a non-negative integer.
[[nodiscard]] Number rounded_sqrt(const Number& value);

}  // namespace certidraw
