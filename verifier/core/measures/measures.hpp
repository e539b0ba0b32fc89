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

// extents.cpp
TakeMeasure measure_rows, measure_columns, measure_area, measure_layers, measure_aspect_ratio;
// meetings.cpp
TakeMeasure measure_crossings, measure_proper_crossings, measure_max_edge_crossings, measure_node_overlaps,
    measure_edges_through_nodes, measure_edge_overlaps;
// directions.cpp
TakeMeasure measure_max_bends, measure_total_bends, measure_segments, measure_slopes, measure_slant;
// lengths.cpp
TakeMeasure measure_ratio, measure_length_ratio, measure_edge_length_deviation;
// gaps.cpp
TakeMeasure measure_node_gap, measure_edge_node_gap, measure_least_adjacent_gap;
// angles.cpp
TakeMeasure measure_crossing_angle, measure_angular_resolution;
// stress.cpp
TakeMeasure measure_stress;

/// The least and the greatest value of a polynomial up to degree 3, from 0 to 1. In extents.cpp.
[[nodiscard]] std::pair<Real, Real> unit_range(const Polynomial& polynomial, const Arithmetic& arithmetic);

/// The interval between two doubles, of which the second may be infinite.
[[nodiscard]] Real enclosed(geometry::rough::Range range, const Arithmetic& arithmetic);

}  // namespace certidraw
