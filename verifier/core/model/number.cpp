#include "model/number.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace certidraw {
namespace {

// A larger exponent would let a few bytes of input fill the memory.
constexpr int kMaxExponent = 10000;

bool all_digits(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<Number> parse_digits(std::string_view text) {
  if (text.empty() || !all_digits(text)) return std::nullopt;
  std::int64_t value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc()) return value;
  return Number(mpz_class(std::string(text), 10));
}

std::optional<Number> parse_decimal(std::string_view text) {
  std::int64_t exponent = 0;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view rest = text.substr(mark + 1);
    const bool negative = take_sign(rest);
    const auto size = parse_digits(rest);
    if (!size || *size > kMaxExponent) return std::nullopt;
    exponent = negative ? -*size->to_int64() : *size->to_int64();
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const auto point = digits.find('.'); point != std::string::npos) {
    exponent -= static_cast<std::int64_t>(digits.size() - point - 1);
    digits.erase(point, 1);
  }
  const auto value = parse_digits(digits);
  if (!value) return std::nullopt;
  return exponent < 0 ? *value / power(10, -exponent) : *value * power(10, exponent);
}

}  // namespace

Number::Number(const mpz_class& value) {
  if (value.fits_slong_p()) {
    small_ = value.get_si();
  } else {
    big_ = std::make_unique<mpq_class>(value);
  }
}

Number::Number(mpq_class value) {
  if (value.get_den() == 1 && value.get_num().fits_slong_p()) {
    small_ = value.get_num().get_si();
  } else {
    big_ = std::make_unique<mpq_class>(std::move(value));
  }
}

std::optional<Number> Number::parse(std::string_view text) {
  const bool negative = take_sign(text);
  std::optional<Number> value;
  if (all_digits(text)) {
    value = parse_digits(text);
  } else if (const auto slash = text.find('/'); slash != std::string_view::npos) {
    const auto numerator = parse_digits(text.substr(0, slash));
    const auto denominator = parse_digits(text.substr(slash + 1));
    if (numerator && denominator && *denominator != 0) value = *numerator / *denominator;
  } else {
    value = parse_decimal(text);
  }
  if (value && negative) return -*value;
  return value;
}

double Number::to_double() const {
  if (!big_) return static_cast<double>(small_);
  const auto bits = [](const mpz_class& z) { return static_cast<long>(mpz_sizeinbase(z.get_mpz_t(), 2)); };
  // GMP leaves the result of an overflow to the system, which may trap.
  if (bits(big_->get_num()) - bits(big_->get_den()) > 1020) return sign() * HUGE_VAL;
  return big_->get_d();
}

std::string Number::to_string() const { return big_ ? big_->get_str() : std::to_string(small_); }

Number Number::floor() const {
  if (is_integer()) return *this;
  mpz_class quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), big_->get_num_mpz_t(), big_->get_den_mpz_t());
  return Number(quotient);
}

std::size_t Number::bit_length() const {
  if (big_) return mpz_sizeinbase(big_->get_num_mpz_t(), 2) + mpz_sizeinbase(big_->get_den_mpz_t(), 2) - 1;
  const auto bits = static_cast<std::uint64_t>(small_);
  return std::bit_width(small_ < 0 ? 0 - bits : bits);
}

Number operator/(const Number& a, const Number& b) {
  if (b.sign() == 0) throw std::domain_error("division by zero");
  if (!a.big_ && !b.big_ && b.small_ != -1 && a.small_ % b.small_ == 0) return a.small_ / b.small_;
  return Number::slow(mpq_div, a, b);
}

Number Number::slow(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Number& a, const Number& b) {
  thread_local mpq_class left;
  thread_local mpq_class right;
  if (!a.big_) left = a.small_;
  if (!b.big_) right = b.small_;
  mpq_class result;
  operation(result.get_mpq_t(), (a.big_ ? *a.big_ : left).get_mpq_t(),
            (b.big_ ? *b.big_ : right).get_mpq_t());
  return Number(std::move(result));
}

int Number::slow_compare(const Number& a, const Number& b) {
  if (a.big_ && b.big_) return cmp(*a.big_, *b.big_);
  if (a.big_) return cmp(*a.big_, b.small_);
  return cmp(a.small_, *b.big_);
}

Number power(const Number& base, unsigned long exponent) {
  mpq_class value = base.to_mpq();
  mpz_pow_ui(value.get_num_mpz_t(), value.get_num_mpz_t(), exponent);
  mpz_pow_ui(value.get_den_mpz_t(), value.get_den_mpz_t(), exponent);
  return Number(std::move(value));
}

std::optional<std::int64_t> word_sqrt(const Number& value) {
  const auto word = value.to_int64();
  if (!word || *word < 0 || *word >= std::int64_t{1} << 62) return std::nullopt;
  // The double is only a first guess.
  auto root = static_cast<std::int64_t>(std::sqrt(static_cast<double>(*word)));
  while (root * root > *word) --root;
  while ((root + 1) * (root + 1) <= *word) ++root;
  return root;
}

Number rounded_sqrt(const Number& value) {
  // With r = floor(sqrt(v)), the root is nearer to r + 1 exactly when v > r² + r.
  if (const auto root = word_sqrt(value)) return *root + (value > *root * *root + *root ? 1 : 0);
  mpz_class root;
  mpz_class rest;
  mpz_sqrtrem(root.get_mpz_t(), rest.get_mpz_t(), value.to_mpq().get_num_mpz_t());
  if (rest > root) ++root;
  return Number(root);
}

}  // namespace certidraw
