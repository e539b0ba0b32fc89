// Real roots by bisection under Descartes' rule of signs (Collins and Akritas 1976), all in integers.
//
// A cell is an open interval (c, c + 1) / 2^depth. Mapping it onto the positive reals turns a polynomial into
// one whose coefficients change sign as often as it has roots in the cell, or more often by an even number.
// So no change means no root, and one change means one simple root. Whether a second polynomial vanishes at a
// root cannot be seen by narrowing; their greatest common divisor tells.

#include "exact/root.hpp"

#include <algorithm>

#include "exact/surd.hpp"

namespace certidraw {
namespace {

using Integers = std::vector<mpz_class>;  // the constant term first; the last is not 0

// These bound the time for one question to about a second.
constexpr std::size_t kMostCoefficientBits = 60'000;
constexpr long kDeepestCell = 8'000;

int degree_of(const Integers& p) { return static_cast<int>(p.size()) - 1; }

/// Divides by the coefficients' positive common factor.
void make_primitive(Integers& p) {
  while (!p.empty() && p.back() == 0) p.pop_back();
  mpz_class factor;
  for (const mpz_class& coefficient : p) factor = gcd(factor, coefficient);
  if (factor <= 1) return;
  for (mpz_class& coefficient : p)
    mpz_divexact(coefficient.get_mpz_t(), coefficient.get_mpz_t(), factor.get_mpz_t());
}

/// A positive multiple.
Integers to_integers(const Polynomial& polynomial) {
  std::vector<mpq_class> fractions;
  mpz_class denominator = 1;
  for (int i = 0; i <= polynomial.degree(); ++i)
    denominator = lcm(denominator, fractions.emplace_back(polynomial[i].to_mpq()).get_den());
  Integers p;
  for (const mpq_class& fraction : fractions)
    p.emplace_back(fraction.get_num() * (denominator / fraction.get_den()));
  make_primitive(p);
  for (const mpz_class& coefficient : p) {
    if (mpz_sizeinbase(coefficient.get_mpz_t(), 2) > kMostCoefficientBits) throw TooHard();
  }
  return p;
}

Polynomial to_polynomial(const Integers& p) {
  std::vector<Number> coefficients;
  for (const mpz_class& coefficient : p) coefficients.emplace_back(coefficient);
  return Polynomial(std::move(coefficients));
}

/// Euclid's algorithm, on multiples that keep the coefficients whole.
Integers gcd_of(Integers a, Integers b) {
  while (!b.empty()) {
    while (a.size() >= b.size()) {
      const mpz_class lead = a.back();
      for (mpz_class& coefficient : a) coefficient *= b.back();
      for (std::size_t i = 0; i < b.size(); ++i) a[a.size() - b.size() + i] -= lead * b[i];
      while (!a.empty() && a.back() == 0) a.pop_back();
    }
    make_primitive(a);
    std::swap(a, b);
  }
  return a;
}

/// `divisor` is primitive and divides `p`, so the quotient is whole (Gauss's lemma).
Integers quotient_of(Integers p, const Integers& divisor) {
  Integers quotient(p.size() - divisor.size() + 1);
  for (int i = degree_of(quotient); i >= 0; --i) {
    quotient[i] = p[i + degree_of(divisor)] / divisor.back();
    for (std::size_t j = 0; j < divisor.size(); ++j) p[i + j] -= quotient[i] * divisor[j];
  }
  return quotient;
}

Integers without_repeated_roots(const Integers& p) {
  Integers derivative;
  for (int i = 1; i <= degree_of(p); ++i) derivative.emplace_back(p[i] * i);
  make_primitive(derivative);
  return quotient_of(p, gcd_of(p, derivative));
}

/// At numerator / 2^depth.
int sign_at(const Integers& p, const mpz_class& numerator, long depth) {
  mpz_class value;
  for (int i = degree_of(p); i >= 0; --i) value = value * numerator + (p[i] << depth * (degree_of(p) - i));
  return sgn(value);
}

/// p(x) becomes p(x + step).
void shift(Integers& p, const mpz_class& step) {
  for (int i = 0; i < degree_of(p); ++i) {
    for (int j = degree_of(p) - 1; j >= i; --j) p[j] += step * p[j + 1];
  }
}

struct SignChanges {
  int count = 0;
  int sign_at_start = 0;  // of the polynomial, just inside the cell's lower end
};

SignChanges sign_changes(Integers p, const mpz_class& cell, long depth) {
  if (depth > kDeepestCell) throw TooHard();
  for (int i = 0; i <= degree_of(p); ++i) p[i] <<= depth * (degree_of(p) - i);
  shift(p, cell);
  std::reverse(p.begin(), p.end());
  shift(p, 1);
  // The cell's lower end has gone to infinity, where the last coefficient rules.
  SignChanges changes;
  for (const mpz_class& coefficient : p) {
    if (coefficient == 0) continue;
    if (sgn(coefficient) == -changes.sign_at_start) ++changes.count;
    changes.sign_at_start = sgn(coefficient);
  }
  return changes;
}

Number dyadic(const mpz_class& numerator, long depth) {
  return Number(mpq_class(mpq_class(numerator) >> depth));
}

/// Those in (0, 1), if the degree is 1 or 2 and they are rational.
std::optional<std::vector<Root>> rational_roots(const Integers& p) {
  std::vector<Number> all;
  if (degree_of(p) == 1) {
    all = {-Number(p[0]) / Number(p[1])};
  } else if (degree_of(p) == 2) {
    const Number discriminant(mpz_class(p[1] * p[1] - 4 * p[0] * p[2]));
    const auto root = discriminant.sign() < 0 ? std::nullopt : exact_root(discriminant, 2);
    if (!root) return std::nullopt;
    for (const int sign : {-1, 1}) all.push_back((*root * sign - Number(p[1])) / (Number(p[2]) * 2));
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
  } else {
    return std::nullopt;
  }
  std::erase_if(all, [](const Number& t) { return t <= 0 || t >= 1; });
  return std::vector<Root>(all.begin(), all.end());
}

/// Divides out every factor t - end, and says whether there was one.
bool take_out_root(Integers& p, int end) {
  const std::size_t before = p.size();
  while (sign_at(p, end, 0) == 0) p = quotient_of(p, {-end, 1});
  return p.size() < before;
}

}  // namespace

Root::Root(Integers polynomial, mpz_class cell, long depth, int sign_below)
    : polynomial_(std::move(polynomial)), cell_(std::move(cell)), depth_(depth), sign_below_(sign_below) {}

Number Root::low() const { return rational_ ? *rational_ : dyadic(cell_, depth_); }

Number Root::high() const { return rational_ ? *rational_ : dyadic(cell_ + 1, depth_); }

void Root::halve() const {
  if (rational_) return;
  if (depth_ >= kDeepestCell) throw TooHard();
  cell_ *= 2;
  ++depth_;
  const int sign = sign_at(polynomial_, cell_ + 1, depth_);
  if (sign == 0) rational_ = dyadic(cell_ + 1, depth_);
  if (sign == sign_below_) ++cell_;
}

void Root::narrow(long bits) const {
  while (!rational_ && depth_ < bits) halve();
}

int Root::sign_of(const Polynomial& polynomial) const {
  if (rational_) return polynomial(*rational_).sign();
  return polynomial.degree() <= 0 ? polynomial[0].sign() : sign_of(to_integers(polynomial));
}

int Root::sign_of(const Integers& polynomial) const {
  // Most signs show at a modest depth, and spare the common divisor.
  constexpr long kModestDepth = 24;
  bool may_be_zero = true;
  while (!rational_) {
    const SignChanges changes = sign_changes(polynomial, cell_, depth_);
    if (changes.count == 0) return changes.sign_at_start;
    if (may_be_zero && depth_ >= kModestDepth) {
      if (sign_changes(gcd_of(polynomial_, polynomial), cell_, depth_).count % 2 == 1) return 0;
      may_be_zero = false;
    }
    narrow(depth_ + depth_ / 2 + 4);
  }
  return to_polynomial(polynomial)(*rational_).sign();
}

bool Root::is_odd_root_of(const Polynomial& source) const {
  return sign_changes(to_integers(source), cell_, depth_).count % 2 == 1;
}

int compare(const Root& a, const Root& b) {
  const auto against = [](const Root& root, const Number& value) {
    return root.sign_of(Polynomial::variable() - value);
  };
  for (bool may_be_equal = true;; may_be_equal = false) {
    if (b.rational_) return against(a, *b.rational_);
    if (a.rational_) return -against(b, *a.rational_);
    if (a.high() <= b.low()) return -1;
    if (b.high() <= a.low()) return 1;
    if (may_be_equal && a.sign_of(b.polynomial_) == 0 && against(a, b.low()) > 0 && against(a, b.high()) < 0)
      return 0;
    a.halve();
    b.halve();
  }
}

Number between(const Root& a, const Root& b) {
  while (a.high() >= b.low()) {
    a.halve();
    b.halve();
  }
  return (a.high() + b.low()) / 2;
}

std::vector<Root> unit_roots(const Polynomial& polynomial) {
  Integers p = to_integers(polynomial);
  std::vector<Root> roots;
  if (take_out_root(p, 0)) roots.emplace_back(0);
  const bool at_one = take_out_root(p, 1);
  if (sign_changes(p, 0, 0).count > 1) p = without_repeated_roots(p);

  struct Cell {
    mpz_class index;
    long depth;
    bool starts_at_new_point;  // its lower end is the middle of its parent
  };
  std::vector<Cell> open;
  if (const auto inner = rational_roots(p)) {
    roots.insert(roots.end(), inner->begin(), inner->end());
  } else {
    open.push_back({0, 0, false});
  }
  while (!open.empty()) {
    const Cell cell = std::move(open.back());
    open.pop_back();
    if (cell.starts_at_new_point && sign_at(p, cell.index, cell.depth) == 0)
      roots.emplace_back(dyadic(cell.index, cell.depth));
    const SignChanges changes = sign_changes(p, cell.index, cell.depth);
    if (changes.count == 1) roots.push_back(Root(p, cell.index, cell.depth, changes.sign_at_start));
    if (changes.count <= 1) continue;
    open.push_back({2 * cell.index + 1, cell.depth + 1, true});
    open.push_back({2 * cell.index, cell.depth + 1, false});
  }
  if (at_one) roots.emplace_back(1);
  return roots;
}

Polynomial common_divisor(const Polynomial& a, const Polynomial& b) {
  return to_polynomial(gcd_of(to_integers(a), to_integers(b)));
}

}  // namespace certidraw
