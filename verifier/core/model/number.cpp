// Arithmetic on Numbers that are not both machine integers. Two decimals, or two binary fractions, are
// brought to a common scale in 128 bits where they fit; anything else goes through GMP.

#include "model/number.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace certidraw {
namespace {

__extension__ using DoubleWord = __int128;

template <typename Value, std::size_t Count>
constexpr std::array<Value, Count> powers_of_ten() {
  std::array<Value, Count> powers{1};
  for (std::size_t i = 1; i < Count; ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}

}  // namespace

/// A value in the making: digits / 10^form, or digits / 2^-form.
struct Number::Scaled {
  DoubleWord digits;
  std::int64_t form;

  static bool have_one_base(const Number& a, const Number& b) {
    return !a.is_big() && !b.is_big() && a.form_ * b.form_ >= 0;
  }

  /// Both on the finer of their scales, if that takes at most 126 bits.
  static std::optional<std::pair<Scaled, Scaled>> aligned(const Number& a, const Number& b) {
    static constexpr auto kTens = powers_of_ten<std::int64_t, 19>();
    constexpr std::int64_t kMostBits = 62;
    if (!have_one_base(a, b)) return std::nullopt;
    const std::int64_t form = std::abs(a.form_) > std::abs(b.form_) ? a.form_ : b.form_;
    const std::int64_t gap = std::abs(a.form_ - b.form_);
    if (gap > (form < 0 ? kMostBits : std::ssize(kTens) - 1)) return std::nullopt;
    const std::int64_t factor = form < 0 ? std::int64_t{1} << gap : kTens[gap];
    const auto scaled = [&](const Number& value) {
      return Scaled{DoubleWord{value.word_} * (value.form_ == form ? 1 : factor), form};
    };
    return std::pair(scaled(a), scaled(b));
  }

  /// Nothing if it does not fit a word.
  [[nodiscard]] std::optional<Number> to_number() const {
    if (digits != static_cast<std::int64_t>(digits)) return std::nullopt;
    Number result(static_cast<std::int64_t>(digits));
    if (digits == 0) return result;
    std::int64_t left = form;
    for (; left > 0 && result.word_ % 10 == 0; --left) result.word_ /= 10;
    if (left < 0) {
      const auto twos = std::min<std::int64_t>(-left, std::countr_zero(static_cast<std::uint64_t>(digits)));
      result.word_ >>= twos;
      left += twos;
    }
    constexpr std::int64_t kMostBinaryPlaces = 1074;
    if (left > kMostPlaces || left < -kMostBinaryPlaces) return std::nullopt;
    result.form_ = left;
    return result;
  }
};

void Number::hold(mpq_class value) {
  word_ = reinterpret_cast<std::intptr_t>(new mpq_class(std::move(value)));
  form_ = kBig;
}

void Number::copy_big() { hold(big()); }

void Number::free_big() { delete &big(); }

Number::Number(const mpz_class& value) {
  if (value.fits_slong_p()) {
    word_ = value.get_si();
  } else {
    hold(mpq_class(value));
  }
}

Number::Number(mpq_class value) {
  if (value.get_den() == 1 && value.get_num().fits_slong_p()) {
    word_ = value.get_num().get_si();
  } else {
    hold(std::move(value));
  }
}

Number Number::decimal(std::int64_t digits, int places) {
  if (auto value = Scaled{digits, places}.to_number()) return *std::move(value);
  return through_gmp(mpq_div, digits, power(10, places));
}

Number Number::from_double(double value) {
  if (!std::isfinite(value)) throw std::domain_error("a coordinate is not finite");
  constexpr int kBits = std::numeric_limits<double>::digits;
  int exponent = 0;
  const auto digits = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), kBits));
  if (exponent > kBits) return Number(mpq_class(value));
  return *Scaled{digits, exponent - kBits}.to_number();
}

const mpq_class& Number::as_mpq(mpq_class& scratch) const {
  if (is_big()) return big();
  scratch = word_;
  if (form_ < 0) mpq_div_2exp(scratch.get_mpq_t(), scratch.get_mpq_t(), -form_);
  if (form_ > 0) {
    mpz_ui_pow_ui(scratch.get_den_mpz_t(), 10, form_);
    if (word_ % 2 == 0 || word_ % 5 == 0) scratch.canonicalize();
  }
  return scratch;
}

mpq_class Number::to_mpq() const {
  if (is_big()) return big();
  mpq_class value;
  (void)as_mpq(value);
  return value;
}

double Number::fraction_to_double() const {
  // A long double holds the word and the power of ten exactly, so only the quotient is rounded.
  static_assert(std::numeric_limits<long double>::digits >= 64);
  static constexpr auto kTens = powers_of_ten<long double, kMostPlaces + 1>();
  if (form_ < 0) return std::ldexp(static_cast<double>(word_), static_cast<int>(form_));
  if (!is_big()) return static_cast<double>(static_cast<long double>(word_) / kTens[form_]);
  const auto bits = [](const mpz_class& z) { return static_cast<long>(mpz_sizeinbase(z.get_mpz_t(), 2)); };
  // GMP leaves the result of an overflow to the system, which may trap.
  if (bits(big().get_num()) - bits(big().get_den()) > 1020) return sign() * HUGE_VAL;
  return big().get_d();
}

std::string Number::to_string() const {
  return form_ == kInteger ? std::to_string(word_) : to_mpq().get_str();
}

Number Number::floor() const {
  if (is_integer()) return *this;
  mpq_class scratch;
  const mpq_class& value = as_mpq(scratch);
  mpz_class quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return Number(quotient);
}

std::size_t Number::bit_length() const {
  if (form_ == kInteger) {
    const auto bits = static_cast<std::uint64_t>(word_);
    return std::bit_width(word_ < 0 ? 0 - bits : bits);
  }
  mpq_class scratch;
  const mpq_class& value = as_mpq(scratch);
  return mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2) - 1;
}

Number Number::slow_sum(const Number& a, const Number& b, int sign_of_b) {
  if (const auto both = Scaled::aligned(a, b)) {
    const Scaled sum{both->first.digits + sign_of_b * both->second.digits, both->first.form};
    if (auto value = sum.to_number()) return *std::move(value);
  }
  return through_gmp(sign_of_b > 0 ? mpq_add : mpq_sub, a, b);
}

Number Number::slow_product(const Number& a, const Number& b) {
  if (Scaled::have_one_base(a, b)) {
    const Scaled product{DoubleWord{a.word_} * b.word_, a.form_ + b.form_};
    if (auto value = product.to_number()) return *std::move(value);
  }
  return through_gmp(mpq_mul, a, b);
}

Number operator/(const Number& a, const Number& b) {
  if (b.sign() == 0) throw std::domain_error("division by zero");
  if (Number::are_words(a, b) && b.word_ != -1 && a.word_ % b.word_ == 0) return a.word_ / b.word_;
  // Half of a size in decimals is wanted for every node.
  if (b == 2 && a.is_positional())
    return a * (a.form_ > 0 ? Number::decimal(5, 1) : Number::from_double(0.5));
  return Number::through_gmp(mpq_div, a, b);
}

Number Number::through_gmp(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Number& a,
                           const Number& b) {
  thread_local mpq_class left;
  thread_local mpq_class right;
  mpq_class result;
  operation(result.get_mpq_t(), a.as_mpq(left).get_mpq_t(), b.as_mpq(right).get_mpq_t());
  return Number(std::move(result));
}

int Number::slow_compare(const Number& a, const Number& b) {
  if (const auto both = Scaled::aligned(a, b)) {
    return (both->first.digits > both->second.digits) - (both->first.digits < both->second.digits);
  }
  thread_local mpq_class left;
  thread_local mpq_class right;
  return cmp(a.as_mpq(left), b.as_mpq(right));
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
