#pragma once

#include <span>
#include <string_view>

#include "exact/real.hpp"
#include "subject/subject.hpp"
#include "subject/traits.hpp"

namespace certidraw {

struct Measured {
  Real value;
  // Where it is attained, for a witness.
  std::vector<EdgeId> edges;
  std::vector<Vertex> vertices;
};

/// Throws Undefined where there is no such value.
using TakeMeasure = Measured(Subject&, const Arithmetic&);

struct Measure {
  std::string_view name;
  std::string_view meaning;
  TakeMeasure* take;
  Traits traits;
};

[[nodiscard]] std::span<const Measure> measures();

/// Up to this precision, a sum over all edges or all pairs is enclosed in doubles. Comparisons that this
/// leaves open come back for more.
inline constexpr long kBitsOfDoubleSums = 128;

/// The divisor of `ratio`. The graph has an edge. In gaps.cpp.
TakeMeasure measure_least_adjacent_gap;

/// The least and the greatest value of a polynomial up to degree 3, from 0 to 1. In extents.cpp.
[[nodiscard]] std::pair<Real, Real> unit_range(const Polynomial& polynomial, const Arithmetic& arithmetic);

/// The interval between two doubles, of which the second may be infinite.
[[nodiscard]] Real enclosed(geometry::rough::Range range, const Arithmetic& arithmetic);

}  // namespace certidraw
