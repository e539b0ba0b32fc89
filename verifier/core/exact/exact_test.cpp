// Numbers are set against GMP's rationals, and irrational values against its floats of 2048 bits, which share
// no code with MPFI.

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <random>
#include <stdexcept>

#include "exact/expression.hpp"
#include "model/error.hpp"
#include "model/witness.hpp"

namespace certidraw::exact_test {
namespace {

mpq_class raised(int base, int exponent) {
  mpz_class size;
  mpz_ui_pow_ui(size.get_mpz_t(), base, std::abs(exponent));
  return exponent < 0 ? mpq_class(1 / mpq_class(size)) : mpq_class(size);
}

struct Sample {
  Number number;
  mpq_class truth;
};

/// Every form of a Number, on both sides of each limit of its word and its scale.
std::vector<Sample> samples() {
  constexpr std::int64_t kRoot = 3'037'000'500;  // the least whose square overflows
  std::vector<Sample> all;
  for (const std::int64_t word : std::vector<std::int64_t>{
           0, 1, -1, 2, 5, -10, kRoot - 1, kRoot, -kRoot, INT64_MAX / 10, INT64_MAX / 10 + 1,
           INT64_MAX / 2 + 1, INT64_MAX, INT64_MIN + 1, INT64_MIN}) {
    all.push_back({Number(word), mpq_class(word)});
    for (const int places : {1, 18, 19, 20, 27, 28})
      all.push_back({Number::decimal(word, places), mpq_class(word * raised(10, -places))});
  }
  for (const double digits : {1.0, -3.0, 0x1p53 - 1}) {
    for (const int exponent : {-1074, -1073, -537, -64, -63, -62, -1, 0, 10, 11, 63, 900}) {
      all.push_back({Number::from_double(std::ldexp(digits, exponent)),
                     mpq_class(mpq_class(digits) * raised(2, exponent))});
    }
  }
  for (const char* text : {"1/3", "-22/7", "1/2", "9223372036854775808", "-9223372036854775809"})
    all.push_back({Number(mpq_class(text)), mpq_class(text)});
  all.push_back({Number(UINT64_MAX), mpq_class(raised(2, 64) - 1)});
  return all;
}

/// The value is right, and so is what the form says of it.
bool is(const Number& number, const mpq_class& truth) {
  const bool whole = truth.get_den() == 1;
  return number.to_mpq() == truth && number.sign() == sgn(truth) && number.is_integer() == whole &&
         number.to_int64().has_value() == (whole && truth.get_num().fits_slong_p()) &&
         number == Number(truth);
}

TEST_CASE("arithmetic on numbers of all forms is GMP's") {
  const std::vector<Sample> all = samples();
  for (const Sample& a : all) {
    for (const Sample& b : all) {
      INFO(a.number.to_string(), " and ", b.number.to_string());
      REQUIRE(is(a.number + b.number, a.truth + b.truth));
      REQUIRE(is(a.number - b.number, a.truth - b.truth));
      REQUIRE(is(a.number * b.number, a.truth * b.truth));
      if (sgn(b.truth) != 0) REQUIRE(is(a.number / b.number, a.truth / b.truth));
      REQUIRE((a.number < b.number) == (a.truth < b.truth));
      REQUIRE((a.number == b.number) == (a.truth == b.truth));
    }
  }
  CHECK_THROWS_AS((void)(Number(1) / 0), std::domain_error);
}

TEST_CASE("a number is rounded, converted and written correctly") {
  for (const Sample& sample : samples()) {
    const Number& number = sample.number;
    const mpq_class& truth = sample.truth;
    INFO(truth.get_str());
    CHECK(is(number, truth));
    CHECK(is(-number, -truth));
    CHECK(is(number.abs(), abs(truth)));
    CHECK(is(power(number, 3), truth * truth * truth));
    CHECK((number.floor().is_integer() && number.floor() <= number && number < number.floor() + 1));
    CHECK((number.ceil().is_integer() && number.ceil() >= number && number > number.ceil() - 1));
    CHECK(number.to_string() == truth.get_str());
    CHECK(is(Number::parse(truth.get_str()).value(), truth));
    const mpq_class error = abs(mpq_class(number.to_double()) - truth);
    CHECK(cmp(error, mpq_class(abs(truth) * raised(2, -52) + raised(2, -1074))) < 0);
    // Ten digits, rounded to the nearest.
    const mpq_class shown = Number::parse(show_decimal(number)).value().to_mpq();
    CHECK(cmp(mpq_class(abs(shown - truth)), mpq_class(abs(truth) * 5 * raised(10, -10))) <= 0);
  }
  CHECK(power(2, 1024).to_double() == HUGE_VAL);
  CHECK((-power(2, 1024)).to_double() == -HUGE_VAL);
  CHECK_THROWS_AS((void)Number::from_double(HUGE_VAL), std::domain_error);
  CHECK_THROWS_AS((void)Number::from_double(std::numeric_limits<double>::quiet_NaN()), std::domain_error);
  CHECK(show_decimal(Number(-2) / 3) == "-0.6666666667");
  CHECK(show_decimal(Number::decimal(39011, 2)) == "390.11");
  CHECK(show_decimal(Number::decimal(15, 10)) == "1.5e-9");
  CHECK(show_decimal(1 - Number::decimal(1, 12)) == "1");
}

TEST_CASE("decimals are read exactly, wherever their point is") {
  for (const std::string digits :
       {"0", "007", "1200", "99999999999999999", "999999999999999999", "1000000000000000001",
        "9223372036854775807", "9223372036854775808", "000000000000000000000000000012"}) {
    for (int places = 0; places <= std::ssize(digits); ++places) {
      const std::string text = std::string(digits).insert(digits.size() - places, ".");
      const mpq_class truth = mpz_class(digits, 10) * raised(10, -places);
      INFO(text);
      CHECK(is(Number::parse(text).value(), truth));
      CHECK(is(Number::parse("-" + text).value(), -truth));
      for (const int exponent : {-28, -1, 0, 19})
        CHECK(is(Number::parse("+" + text + "e" + std::to_string(exponent)).value(),
                 truth * raised(10, exponent)));
    }
  }
  CHECK(is(Number::parse("1E-10000").value(), raised(10, -10000)));
  for (const std::string text : {"", "-", ".", "e1", "1e", "1.2.3", "--1", "1/", "/2", "1/0", "1/-2", "1.5/2",
                                 " 1", "0x1", "inf", "1e10001"}) {
    INFO(text);
    CHECK_FALSE(Number::parse(text).has_value());
  }
}

TEST_CASE("integer roots are exact next to every square") {
  for (const Number& root : {Number(2), Number(94'906'267), power(2, 31) - 1, power(2, 31), power(10, 30)}) {
    const Number square = root * root;
    CHECK(exact_root(square, 2).value() == root);
    CHECK(exact_root(square * root / 343, 3).value() == root / 7);
    CHECK_FALSE(exact_root(square - 1, 2).has_value());
    CHECK_FALSE(exact_root(square * root + 1, 3).has_value());
    CHECK(rounded_sqrt(square + root) == root);
    CHECK(rounded_sqrt(square + root + 1) == root + 1);
  }
}

constexpr int kFloatBits = 2048;

/// The sign of a float, whose rounding errors are far below the least value that these tests make.
int sign_of(const mpf_class& value) {
  return cmp(mpf_class(abs(value), kFloatBits), mpf_class(0x1p-1000)) < 0 ? 0 : sgn(value);
}

bool allows(const Interval& bounds, int sign) {
  if (sign == 0) return bounds.may_be_zero();
  return sign < 0 ? bounds.may_be_negative() : bounds.may_be_positive();
}

bool encloses(const Interval& bounds, const mpf_class& truth) {
  const Interval error(Number(raised(2, -1000)), kFloatBits);
  const Interval gap = Interval(Number(mpq_class(truth)), kFloatBits).apply(mpfi_sub, bounds);
  return gap.apply(mpfi_add, error).may_be_positive() && gap.apply(mpfi_sub, error).may_be_negative();
}

TEST_CASE("sums, products and quotients of roots have the floats' signs") {
  mpf_set_default_prec(kFloatBits);
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  const auto any_sum = [&] {
    std::pair<Surd, mpf_class> sum;
    for (auto terms = 1 + random() % 3; terms > 0; --terms) {
      const int factor = static_cast<int>(random() % 7) - 3;
      const auto top = random() % 13;
      const auto bottom = 1 + random() % 2;
      sum.first = sum.first + Surd(factor) * Surd::sqrt(Number(top) / bottom);
      sum.second += factor * sqrt(mpf_class(top) / bottom);
    }
    return sum;
  };
  for (int round = 0; round < 1000; ++round) {
    CAPTURE(round);
    const std::pair<Surd, mpf_class> left = any_sum();
    const std::pair<Surd, mpf_class> right = any_sum();
    const Surd& a = left.first;
    const Surd& b = right.first;
    REQUIRE((a + b).sign() == sign_of(left.second + right.second));
    REQUIRE((a * b).sign() == sign_of(left.second * right.second));
    REQUIRE(encloses((a * b).enclose(64), left.second * right.second));
    REQUIRE(allows((a + b).enclose(8), (a + b).sign()));
    REQUIRE(((a + b) * (a + b * Surd(-1)) + b * b + a * a * Surd(-1)).root_count() == 0);
    if (b.sign() == 0) continue;
    REQUIRE(((b * Surd(3)).over(b).value() + Surd(-3)).sign() == 0);
    const std::optional<Surd> quotient = a.over(b);
    REQUIRE((quotient.has_value() || b.root_count() > 1));
    if (quotient) REQUIRE(encloses(quotient->enclose(200), left.second / right.second));
  }
  // These differ by about 10^-46.
  const Number large = power(10, 30);
  CHECK((Surd::sqrt(large + 1) + Surd::sqrt(large - 1) + Surd(-2 * power(10, 15))).sign() == -1);
}

TEST_CASE("an interval tells only what is certain") {
  const Interval third(Number(1) / 3, 16);
  const Interval about_one = third.apply(mpfi_mul, Interval(3, 16));
  CHECK_FALSE(about_one.as_integer().has_value());
  CHECK_FALSE(about_one.floor().as_integer().has_value());
  CHECK(third.apply(mpfi_neg).floor().as_integer().value() == -1);
  CHECK(third.max(Interval(2, 16)).as_integer().value() == 2);
  CHECK_FALSE(Interval(0, 16).may_be_negative());
  CHECK_FALSE(Interval(0, 16).may_be_positive());
  CHECK_FALSE(Interval::at_least(1, 16).may_be_zero());
  CHECK(Interval::at_least(-1, 16).may_be_positive());
  const Interval unknown = Interval(-1, 16).apply(mpfi_sqrt);
  for (const int sign : {-1, 0, 1}) CHECK((allows(unknown, sign) && allows(third.max(unknown), sign)));
}

Real value_of(const std::string& text, long bits = 128) {
  return Expression(text).evaluate({bits}, [](const std::string& name) { return Real(Surd(name.size())); });
}

struct Formula {
  std::string text;
  mpf_class value;
};

/// One more operation on top of two formulas, chosen so that the value exists.
Formula combined(const Formula& a, const Formula& b, unsigned long choice) {
  const std::string left = "(" + a.text + ")";
  const std::string right = "(" + b.text + ")";
  if (choice == 0) return {left + "+" + right, a.value + b.value};
  if (choice == 1) return {left + "*" + right, a.value * b.value};
  if (choice == 2 && sign_of(b.value) != 0) return {left + "/" + right, a.value / b.value};
  if (choice == 3 && sign_of(a.value) > 0) return {"sqrt" + left, sqrt(a.value)};
  if (choice == 4 && sign_of(a.value) > 0) return {left + "^(-1/4)", 1 / sqrt(sqrt(a.value))};
  if (choice == 5) return {"min(" + left + "," + right + ")", a.value < b.value ? a.value : b.value};
  if (choice == 6) return {"max(" + left + "," + right + ")", a.value < b.value ? b.value : a.value};
  if (choice == 7) return {"floor" + left, floor(a.value + 0x1p-1000)};
  if (choice == 8) return {"ceil" + left, ceil(a.value - 0x1p-1000)};
  if (choice == 9) return {"log2(2^" + left + ")", a.value};
  return {left + "-" + right, a.value - b.value};
}

TEST_CASE("the value of a formula is enclosed at every precision") {
  mpf_set_default_prec(kFloatBits);
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
  int decided = 0;
  for (int round = 0; round < 500; ++round) {
    std::vector<Formula> made = {{"2", mpf_class(2)},
                                 {"-3", mpf_class(-3)},
                                 {"0.75", mpf_class(0.75)},
                                 {"sqrt(abcde)", sqrt(mpf_class(5))}};
    for (int step = 0; step < 3; ++step) {
      const Formula& other = made[random() % made.size()];
      made.push_back(combined(made.back(), other, random() % 11));
    }
    const Formula& formula = made.back();
    INFO(formula.text);
    for (const long bits : {24, 256}) {
      try {
        const Real value = value_of(formula.text, bits);
        const Signs may = signs(value);
        const int sign = sign_of(formula.value);
        CHECK(encloses(Arithmetic{bits}.enclose(value), formula.value));
        CHECK((sign == 0 ? may.zero : (sign < 0 ? may.negative : may.positive)));
        if (may.negative != may.positive && !may.zero) ++decided;
      } catch (const TooCoarse&) {
        continue;  // it claims nothing; `decided` keeps this rare
      }
    }
  }
  CHECK(decided > 700);
}

TEST_CASE("formulas are read as in mathematics") {
  const std::pair<std::string, int> cases[] = {
      {"1 + 2*3", 7},   {"12/2/3", 2},     {"2 - 3 - 4", -5}, {"2*-3^2", -18},       {"8*2^-2", 2},
      {"(-2)^3", -8},   {"27^(2/3)", 9},   {"0^0", 1},        {"min(3, 1, 2)", 1},   {"max(1, 2, 3)", 3},
      {"2e1 - ab", 18}, {"log2(1/8)", -3}, {"ceil(-1/2)", 0}, {"floor(log2(5))", 2}, {"2*log2(sqrt(8))", 3}};
  for (const auto& entry : cases) {
    INFO(entry.first);
    const Real value = value_of(entry.first);
    REQUIRE(as_rational(value) != nullptr);
    CHECK(*as_rational(value) == entry.second);
  }
  CHECK((Expression(" b + a*b ").names() == std::vector<std::string>{"b", "a"}));
  for (const std::string text :
       {"1/0", "0^-1", "sqrt(-1)", "log2(0)", "(-8)^(1/3)", "1/(sqrt(8) - 2*sqrt(2))"}) {
    INFO(text);
    CHECK_THROWS_AS((void)value_of(text), Undefined);
  }
  CHECK_THROWS_AS((void)value_of("1/(log2(3) - log2(3))"), TooCoarse);
  for (const std::string text :
       {"", "1 +", "2 3", "(1", "1)", "min(1)", "sqrt(1, 2)", "sqrt", "f(1)", "1..2", "(1, 2)"}) {
    INFO(text);
    CHECK_THROWS_AS((void)Expression(text), InputError);
  }
}

}  // namespace
}  // namespace certidraw::exact_test
