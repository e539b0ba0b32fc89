#include "exact/real.hpp"

#include <map>

namespace certidraw {
namespace {

// Exact sums cost the square of their roots and products the cube; powers would fill the memory.
constexpr std::size_t kMaxRoots = 64;
constexpr std::size_t kMaxBits = std::size_t{1} << 24;

const Surd* exact(const Real& value) { return std::get_if<Surd>(&value); }

Real tightened(const Interval& bounds) {
  if (const auto integer = bounds.as_integer()) return Surd(*integer);
  return bounds;
}

/// Throws unless `value` certainly has none of the `forbidden` signs.
void exclude(const Real& value, Signs forbidden, const char* reason) {
  const Signs may = signs(value);
  if (!(may.negative && forbidden.negative) && !(may.zero && forbidden.zero)) return;
  if (may.positive || (may.zero && !forbidden.zero) || (may.negative && !forbidden.negative))
    throw TooCoarse();
  throw Undefined{reason};
}

Real integer_power(const Arithmetic& arithmetic, Real base, std::int64_t exponent) {
  if (exponent < 0) base = arithmetic.divide(Surd(1), base);
  Real result = Surd(1);
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) result = arithmetic.multiply(result, base);
    if (exponent / 2 != 0) base = arithmetic.multiply(base, base);
  }
  return result;
}

}  // namespace

Signs signs(const Real& value) {
  if (const Surd* surd = exact(value)) {
    const int sign = surd->sign();
    return {sign<0, sign == 0, sign> 0};
  }
  const auto& bounds = std::get<Interval>(value);
  return {bounds.may_be_negative(), bounds.may_be_zero(), bounds.may_be_positive()};
}

const Number* as_rational(const Real& value) { return exact(value) ? exact(value)->as_rational() : nullptr; }

Interval Arithmetic::enclose(const Real& a) const {
  return exact(a) ? exact(a)->enclose(bits) : std::get<Interval>(a);
}

Real Arithmetic::negate(const Real& a) const {
  if (exact(a)) return *exact(a) * Surd(-1);
  return enclose(a).apply(mpfi_neg);
}

Real Arithmetic::add(const Real& a, const Real& b) const {
  if (exact(a) && exact(b) && exact(a)->root_count() + exact(b)->root_count() <= kMaxRoots) {
    return *exact(a) + *exact(b);
  }
  return enclose(a).apply(mpfi_add, enclose(b));
}

Real Arithmetic::subtract(const Real& a, const Real& b) const { return add(a, negate(b)); }

Real Arithmetic::multiply(const Real& a, const Real& b) const {
  if (exact(a) && exact(b) && exact(a)->root_count() * exact(b)->root_count() <= kMaxRoots &&
      exact(a)->bit_length() + exact(b)->bit_length() <= kMaxBits) {
    return *exact(a) * *exact(b);
  }
  return enclose(a).apply(mpfi_mul, enclose(b));
}

Real Arithmetic::divide(const Real& a, const Real& b) const {
  exclude(b, {false, true, false}, "division by zero");
  if (exact(a) && exact(b) && exact(b)->root_count() <= kMaxRoots / 4) {
    if (auto quotient = exact(a)->over(*exact(b))) return *std::move(quotient);
  }
  return enclose(a).apply(mpfi_div, enclose(b));
}

Real Arithmetic::power(const Real& base, const Real& exponent) const {
  const Number* rational = as_rational(exponent);
  if (rational && rational->to_int64()) return integer_power(*this, base, *rational->to_int64());
  // An interval round an integer may yet narrow to it.
  if (!exact(exponent) && signs(base).negative && !as_rational(floor(exponent))) throw TooCoarse();
  exclude(base, {true, false, false}, "a negative number to a power that is no small integer");
  if (const Number* value = as_rational(base)) {
    if (*value == 1) return base;
    if (*value == 0) {
      exclude(exponent, {true, true, false}, "zero to a power that is not positive");
      return base;
    }
    const mpq_class fraction = rational ? rational->to_mpq() : mpq_class(0);
    if (rational && fraction.get_num().fits_slong_p() && fraction.get_den().fits_sint_p()) {
      // value^(p/q) is exact if the q-th root of value² is rational.
      if (const auto root = exact_root(*value * *value, fraction.get_den().get_ui())) {
        return integer_power(*this, Surd::sqrt(*root), fraction.get_num().get_si());
      }
    }
  }
  return enclose(multiply(log2(base), exponent)).apply(mpfi_exp2);
}

Real Arithmetic::sqrt(const Real& a) const {
  exclude(a, {true, false, false}, "the square root of a negative number");
  if (const Number* value = as_rational(a)) return Surd::sqrt(*value);
  return enclose(a).apply(mpfi_sqrt);
}

Real Arithmetic::log2(const Real& a) const {
  exclude(a, {true, true, false}, "the logarithm of a number that is not positive");
  // A campaign asks for log2(n) of the same few n again and again, and each costs as much as a small drawing.
  const auto word = as_rational(a) ? as_rational(a)->to_int64() : std::nullopt;
  if (word && *word < 1000 && (*word & (*word - 1)) != 0) {
    thread_local std::map<std::pair<std::int64_t, long>, Interval> known;
    auto found = known.find({*word, bits});
    if (found == known.end())
      found = known.emplace(std::pair(*word, bits), enclose(a).apply(mpfi_log2)).first;
    return found->second;
  }
  const Real square = multiply(a, a);
  if (const Number* value = as_rational(square)) {
    const mpq_class fraction = value->to_mpq();
    const mpz_srcptr top = fraction.get_num_mpz_t();
    const mpz_srcptr bottom = fraction.get_den_mpz_t();
    if (mpz_popcount(top) == 1 && mpz_popcount(bottom) == 1) {
      return Surd((Number(mpz_sizeinbase(top, 2)) - Number(mpz_sizeinbase(bottom, 2))) / 2);
    }
  }
  return enclose(a).apply(mpfi_log2);
}

Real Arithmetic::floor(const Real& a) const {
  if (const Number* value = as_rational(a)) return Surd(value->floor());
  return tightened(enclose(a).floor());
}

Real Arithmetic::ceil(const Real& a) const { return negate(floor(negate(a))); }

Real Arithmetic::max(const Real& a, const Real& b) const {
  const Signs difference = signs(subtract(a, b));
  if (!difference.negative) return a;
  if (!difference.positive) return b;
  return enclose(a).max(enclose(b));
}

Real Arithmetic::min(const Real& a, const Real& b) const { return negate(max(negate(a), negate(b))); }

}  // namespace certidraw
