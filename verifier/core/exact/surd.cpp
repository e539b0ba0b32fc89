// Exact arithmetic on sums of square roots, without factoring.
//
// A *root* is a term factor·√radicand. Two roots are *alike* if the product of their radicands is a square,
// and then √a = (√(ab)/b)·√b merges them. Roots that are not alike are linearly independent (Besicovitch
// 1940). So a sum that still has a root is not zero, and intervals of growing precision must come to show its
// sign.

#include "exact/surd.hpp"

namespace certidraw {

std::optional<Number> exact_root(const Number& value, unsigned long degree) {
  if (const auto root = degree == 2 ? word_sqrt(value) : std::nullopt) {
    return value == *root * *root ? std::optional<Number>(*root) : std::nullopt;
  }
  mpq_class root = value.to_mpq();
  for (mpz_ptr part : {root.get_num_mpz_t(), root.get_den_mpz_t()}) {
    if (degree == 2 && mpz_perfect_square_p(part) == 0) return std::nullopt;
    if (mpz_root(part, part, degree) == 0) return std::nullopt;
  }
  return Number(std::move(root));
}

Surd Surd::sqrt(const Number& value) {
  const Number denominator = value.is_integer() ? Number(1) : Number(value.to_mpq().get_den());
  // √(p/q) = √(pq)/q.
  Surd result;
  result.add(1 / denominator, value * denominator * denominator);
  return result;
}

void Surd::add(const Number& factor, const Number& radicand) {
  if (factor.sign() == 0) return;
  if (const auto whole = exact_root(radicand, 2)) {
    rational_ += factor * *whole;
    return;
  }
  for (auto root = roots_.begin(); root != roots_.end(); ++root) {
    const auto whole = exact_root(radicand * root->radicand, 2);
    if (!whole) continue;
    root->factor += factor * *whole / root->radicand;
    if (root->factor.sign() == 0) roots_.erase(root);
    return;
  }
  roots_.push_back({factor, radicand});
}

std::size_t Surd::bit_length() const {
  std::size_t bits = rational_.bit_length();
  for (const Root& root : roots_) bits += root.factor.bit_length() + root.radicand.bit_length();
  return bits;
}

Interval Surd::enclose(long bits) const {
  Interval sum(rational_, bits);
  for (const Root& root : roots_) {
    sum = sum.apply(mpfi_add,
                    Interval(root.radicand, bits).apply(mpfi_sqrt).apply(mpfi_mul, {root.factor, bits}));
  }
  return sum;
}

int Surd::sign() const {
  if (roots_.empty()) return rational_.sign();
  if (roots_.size() == 1) {
    const auto& [factor, radicand] = roots_[0];
    return factor * factor * radicand > rational_ * rational_ ? factor.sign() : rational_.sign();
  }
  // The value is irrational, so some precision separates it from zero.
  for (long bits = 64;; bits *= 2) {
    const Interval bounds = enclose(bits);
    if (!bounds.may_be_zero()) return bounds.may_be_positive() ? 1 : -1;
  }
}

Surd operator+(Surd a, const Surd& b) {
  a.rational_ += b.rational_;
  for (const Surd::Root& root : b.roots_) a.add(root.factor, root.radicand);
  return a;
}

Surd operator*(const Surd& a, const Surd& b) {
  Surd product(a.rational_ * b.rational_);
  for (const Surd::Root& right : b.roots_) product.add(a.rational_ * right.factor, right.radicand);
  for (const Surd::Root& left : a.roots_) {
    product.add(left.factor * b.rational_, left.radicand);
    for (const Surd::Root& right : b.roots_)
      product.add(left.factor * right.factor, left.radicand * right.radicand);
  }
  return product;
}

std::optional<Surd> Surd::over(const Surd& divisor) const {
  if (const Number* rational = divisor.as_rational()) return *this * Surd(1 / *rational);
  // Turning the sign of one root makes the product of two terms rational: (a + b)(a - b) = a² - b².
  Surd conjugate = divisor;
  conjugate.roots_.back().factor *= -1;
  if (const Surd norm = divisor * conjugate; norm.roots_.empty()) {
    return *this * conjugate * Surd(1 / norm.rational_);
  }
  // Multiplying by one of the divisor's roots brings that term's factors into the rational parts.
  const Surd root = sqrt(divisor.roots_.front().radicand);
  const Number quotient = (*this * root).rational_ / (divisor * root).rational_;
  if ((*this + divisor * Surd(-quotient)).sign() == 0) return Surd(quotient);
  return std::nullopt;
}

}  // namespace certidraw
