#pragma once

#include <cstdint>
#include <vector>

#include "model/drawing.hpp"

namespace certidraw::outer1 {

/// A grid point. Every construction here keeps its coordinates within a small multiple of n.
struct Place {
  std::int64_t x = 0;
  std::int64_t y = 0;

  friend Place operator+(Place a, Place b) { return {a.x + b.x, a.y + b.y}; }
  friend Place operator-(Place a, Place b) { return {a.x - b.x, a.y - b.y}; }
  friend Place operator*(std::int64_t factor, Place a) { return {factor * a.x, factor * a.y}; }
};

/// A straight-line drawing: a point for each entry of a skeleton's order.
using Placement = std::vector<Place>;

/// Rows times columns; 0 without points.
[[nodiscard]] Number area_of(const Placement& placement);

/// The drawing under the graph's own indices, moved so that its least coordinates are 0.
[[nodiscard]] Drawing to_drawing(const Order& order, const Placement& placement);

}  // namespace certidraw::outer1
