#include "exact/interval.hpp"

#include <array>
#include <cmath>

namespace certidraw {

Interval::Interval(const Number& value, long bits) {
  mpfi_init2(value_, bits);
  if (const auto word = value.to_int64()) {
    mpfi_set_si(value_, *word);
  } else {
    mpfi_set_q(value_, value.to_mpq().get_mpq_t());
  }
}

Interval::Interval(const Interval& other) {
  mpfi_init2(value_, mpfi_get_prec(other.value_));
  mpfi_set(value_, other.value_);
}

Interval& Interval::operator=(Interval other) {
  mpfi_swap(value_, other.value_);
  return *this;
}

Interval Interval::between(const Number& low, const Number& high, long bits) {
  return Interval(low, bits).apply(mpfi_union, {high, bits});
}

Interval Interval::infinity(long bits) {
  Interval result = at_least(0, bits);
  mpfr_set_inf(&result.value_->left, 1);
  return result;
}

Interval Interval::at_least(const Number& value, long bits) {
  Interval result(value, bits);
  mpfr_set_inf(&result.value_->right, 1);
  return result;
}

Interval Interval::apply(Unary function) const {
  Interval result(0, mpfi_get_prec(value_));
  function(result.value_, value_);
  return result;
}

Interval Interval::apply(Binary function, const Interval& other) const {
  Interval result(0, mpfi_get_prec(value_));
  function(result.value_, value_, other.value_);
  return result;
}

Interval Interval::floor() const {
  Interval ends = *this;
  mpfr_rint_floor(&ends.value_->left, &value_->left, MPFR_RNDD);
  mpfr_rint_floor(&ends.value_->right, &value_->right, MPFR_RNDU);
  return ends.apply(mpfi_set);  // restores MPFI's convention on the signs of zero ends
}

Interval Interval::max(const Interval& other) const {
  if (is_unknown()) return *this;
  if (other.is_unknown()) return other;
  Interval ends = *this;
  mpfr_max(&ends.value_->left, &value_->left, &other.value_->left, MPFR_RNDD);
  mpfr_max(&ends.value_->right, &value_->right, &other.value_->right, MPFR_RNDU);
  return ends.apply(mpfi_set);
}

bool Interval::may_be_negative() const { return is_unknown() || mpfr_sgn(&value_->left) < 0; }
bool Interval::may_be_positive() const { return is_unknown() || mpfr_sgn(&value_->right) > 0; }
bool Interval::may_be_zero() const { return is_unknown() || mpfi_has_zero(value_) != 0; }

std::optional<Number> Interval::as_integer() const {
  constexpr long kMaxBits = 1 << 20;
  const mpfr_srcptr end = &value_->left;
  if (mpfr_equal_p(end, &value_->right) == 0 || mpfr_integer_p(end) == 0) return std::nullopt;
  if (mpfr_zero_p(end) == 0 && mpfr_get_exp(end) > kMaxBits) return std::nullopt;
  mpz_class value;
  mpfr_get_z(value.get_mpz_t(), end, MPFR_RNDN);
  return Number(value);
}

std::pair<double, double> Interval::bounds() const {
  if (is_unknown()) return {-HUGE_VAL, HUGE_VAL};
  return {mpfr_get_d(&value_->left, MPFR_RNDD), mpfr_get_d(&value_->right, MPFR_RNDU)};
}

bool Interval::is_telling() const {
  if (is_unknown() || is_infinite()) return !is_unknown();
  if (mpfi_bounded_p(value_) == 0) return false;
  const long bits = mpfi_get_prec(value_);
  const Interval width = apply(mpfi_sub, *this).apply(mpfi_mul, {1000, bits});
  const Interval size = apply(mpfi_abs).max({1, bits});
  return mpfr_less_p(&width.value_->right, &size.value_->left) != 0;
}

double Interval::to_double() const {
  const double low = mpfr_get_d(&value_->left, MPFR_RNDN);
  const double high = mpfr_get_d(&value_->right, MPFR_RNDN);
  return may_be_zero() ? 0 : low == high ? low : low / 2 + high / 2;
}

std::string Interval::to_string() const {
  constexpr int kMostDigits = 15;
  if (is_infinite()) return "inf";
  if (!is_unknown() && may_be_zero()) return "0";
  Interval scratch = *this;
  mpfr_ptr middle = &scratch.value_->left;
  mpfr_ptr rounded = &scratch.value_->right;
  mpfi_mid(middle, value_);
  std::array<char, 64> text{};
  for (int digits = 1;
       digits < kMostDigits && bounds().second - bounds().first > 0x1p-50 * std::abs(bounds().first);
       ++digits) {
    mpfr_snprintf(text.data(), text.size(), "%.*Rg", digits, middle);
    mpfr_set_str(rounded, text.data(), 10, MPFR_RNDN);
    if (mpfi_is_inside_fr(rounded, value_) == 0) continue;
    mpfr_swap(middle, rounded);
    break;
  }
  mpfr_snprintf(text.data(), text.size(), "%.*Rg", kMostDigits, middle);
  return text.data();
}

}  // namespace certidraw
