#include "exact/polynomial.hpp"

#include <algorithm>

namespace certidraw {

Polynomial::Polynomial(std::vector<Number> coefficients) : coefficients_(std::move(coefficients)) {
  while (!coefficients_.empty() && coefficients_.back().sign() == 0) coefficients_.pop_back();
}

Number Polynomial::operator()(const Number& t) const {
  Number value;
  for (int i = degree(); i >= 0; --i) value = value * t + coefficients_[i];
  return value;
}

Polynomial Polynomial::of(const Polynomial& inner) const {
  Polynomial value;
  for (int i = degree(); i >= 0; --i) value = value * inner + coefficients_[i];
  return value;
}

Polynomial Polynomial::derivative() const {
  std::vector<Number> result;
  for (int i = 1; i <= degree(); ++i) result.push_back(coefficients_[i] * i);
  return Polynomial(std::move(result));
}

Polynomial Polynomial::truncated(int degree) const {
  return Polynomial(
      std::vector(coefficients_.begin(), coefficients_.begin() + std::min(degree, this->degree()) + 1));
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  std::vector<Number> sum = a.coefficients_;
  sum.resize(std::max(a.degree(), b.degree()) + 1);
  for (int i = 0; i <= b.degree(); ++i) sum[i] += b.coefficients_[i];
  return Polynomial(std::move(sum));
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
  std::vector<Number> rest = a.coefficients_;
  rest.resize(std::max(a.degree(), b.degree()) + 1);
  for (int i = 0; i <= b.degree(); ++i) rest[i] -= b.coefficients_[i];
  return Polynomial(std::move(rest));
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  if (a.is_zero() || b.is_zero()) return {};
  std::vector<Number> product(a.degree() + b.degree() + 1);
  for (int i = 0; i <= a.degree(); ++i) {
    for (int j = 0; j <= b.degree(); ++j) product[i + j] += a.coefficients_[i] * b.coefficients_[j];
  }
  return Polynomial(std::move(product));
}

}  // namespace certidraw
