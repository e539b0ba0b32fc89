#pragma once

#include <bit>

#include "model/geometry.hpp"

/// Points as vectors, and fractions whose denominators are powers of two. A drawing made of those goes onto
/// the grid by its largest denominator alone.
namespace certidraw::subcubic {

inline Point operator+(const Point& p, const Point& q) { return {p.x + q.x, p.y + q.y}; }
inline Point operator-(const Point& p, const Point& q) { return {p.x - q.x, p.y - q.y}; }
inline Point operator*(const Point& p, const Number& factor) { return {p.x * factor, p.y * factor}; }
inline Point operator/(const Point& p, const Number& divisor) { return {p.x / divisor, p.y / divisor}; }

/// The point that lies that fraction of the way from p to q.
inline Point between(const Point& p, const Point& q, const Number& fraction) {
  return p + (q - p) * fraction;
}
inline Point midpoint(const Point& p, const Point& q) { return (p + q) / 2; }

/// A power of two from 2·parts to 4·parts.
inline std::int64_t denominator_for(int parts) {
  return std::int64_t{2} << std::bit_width(static_cast<unsigned>(parts));
}

/// part/parts, rounded down to a multiple of 1/denominator_for(parts). It rises strictly with `part`.
inline Number nearly(int part, int parts) {
  const std::int64_t denominator = denominator_for(parts);
  return Number(denominator * part / parts) / denominator;
}

}  // namespace certidraw::subcubic
