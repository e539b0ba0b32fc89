#include "exact/interval.hpp"

#include <array>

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

double Interval::to_double() const { return mpfr_get_d(&value_->left, MPFR_RNDN); }

std::string Interval::to_string() const {
  std::array<char, 64> text{};
  mpfr_snprintf(text.data(), text.size(), "%.15Rg", &value_->left);
  return text.data();
}

}  // namespace certidraw
