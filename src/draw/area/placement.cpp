#include "draw/area/placement.hpp"

#include <algorithm>

namespace certidraw::outer1 {
namespace {

/// The lower left and upper right corner of one or more points.
std::pair<Place, Place> bounds(const Placement& placement) {
  Place low = placement[0];
  Place high = low;
  for (const auto [x, y] : placement) {
    low = {std::min(low.x, x), std::min(low.y, y)};
    high = {std::max(high.x, x), std::max(high.y, y)};
  }
  return {low, high};
}

}  // namespace

Number area_of(const Placement& placement) {
  if (placement.empty()) return 0;
  const auto [low, high] = bounds(placement);
  return Number(high.x - low.x + 1) * (high.y - low.y + 1);
}

Drawing to_drawing(const Order& order, const Placement& placement) {
  if (placement.empty()) return {};
  const Place low = bounds(placement).first;
  Drawing drawing{std::vector<Point>(order.size())};
  for (std::size_t i = 0; i < order.size(); ++i) {
    drawing.point(order[i]) = {placement[i].x - low.x, placement[i].y - low.y};
  }
  return drawing;
}

}  // namespace certidraw::outer1
