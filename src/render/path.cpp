// Curves are evaluated and cut by de Casteljau's construction. Where a path leaves a region is found by
// stepping along it and then bisecting: good to far less than a pixel, which is all that a picture needs.
#include "render/path.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace certidraw {
namespace {

constexpr int kStepsOnCurve = 24;

/// The part of a line or cubic from the parameter t on, in as many points.
std::array<Place, 4> tail_of(std::span<const Place> piece, double t) {
  std::array<Place, 4> tail{};
  std::copy(piece.begin(), piece.end(), tail.begin());
  for (std::size_t open = piece.size() - 1; open > 0; --open) {
    for (std::size_t i = 0; i < open; ++i) tail[i] = interpolate(tail[i], tail[i + 1], t);
  }
  return tail;
}

Place place_on(std::span<const Place> piece, double t) { return tail_of(piece, t)[0]; }

/// The parameter at which a piece that starts in the region leaves it.
std::optional<double> exit_from(const Region& region, std::span<const Place> piece) {
  constexpr int kBisections = 30;
  for (int step = 1; step <= kStepsOnCurve; ++step) {
    double inside = (step - 1.0) / kStepsOnCurve;
    double outside = 1.0 * step / kStepsOnCurve;
    if (region.contains(place_on(piece, outside))) continue;
    for (int i = 0; i < kBisections; ++i) {
      const double middle = (inside + outside) / 2;
      (region.contains(place_on(piece, middle)) ? inside : outside) = middle;
    }
    return inside;
  }
  return std::nullopt;
}

/// By the parity of the sides that a ray to the right crosses.
bool polygon_contains(const std::vector<Place>& corners, Place place) {
  bool inside = false;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Place a = corners[i];
    const Place b = corners[(i + 1) % corners.size()];
    if ((a.y > place.y) == (b.y > place.y)) continue;
    if (interpolate(a, b, (place.y - a.y) / (b.y - a.y)).x > place.x) inside = !inside;
  }
  return inside;
}

}  // namespace

double distance_between(Place a, Place b) { return std::hypot(b.x - a.x, b.y - a.y); }

Place interpolate(Place a, Place b, double t) { return {std::lerp(a.x, b.x, t), std::lerp(a.y, b.y, t)}; }

void CanvasPath::line_to(Place end) {
  if (!points.empty()) curved.push_back(false);
  points.push_back(end);
}

void CanvasPath::curve_to(Place first_control, Place second_control, Place end) {
  points.insert(points.end(), {first_control, second_control, end});
  curved.push_back(true);
}

bool CanvasPath::has_curves() const { return points.size() > curved.size() + 1; }

CanvasPath CanvasPath::reversed() const {
  return {{points.rbegin(), points.rend()}, {curved.rbegin(), curved.rend()}};
}

std::vector<Place> CanvasPath::flattened() const {
  if (!has_curves()) return points;
  std::vector<Place> line{points[0]};
  for_each_piece([&](std::span<const Place> piece) {
    const int steps = piece.size() == 2 ? 1 : kStepsOnCurve;
    for (int step = 1; step <= steps; ++step) line.push_back(place_on(piece, 1.0 * step / steps));
  });
  return line;
}

bool Region::contains(Place place) const {
  const Place offset{place.x - centre.x, place.y - centre.y};
  if (kind == Shape::Kind::polygon) return polygon_contains(corners, offset);
  if (std::abs(offset.x) >= radii.x || std::abs(offset.y) >= radii.y) return false;
  return kind == Shape::Kind::rectangle || std::hypot(offset.x / radii.x, offset.y / radii.y) < 1;
}

CanvasPath Region::outline() const {
  // The place that is so many radii from the centre.
  const auto at = [&](double x, double y) { return Place{centre.x + x * radii.x, centre.y + y * radii.y}; };
  CanvasPath path;
  if (kind == Shape::Kind::ellipse) {
    constexpr double kHandle = 0.5522847498;  // makes a cubic pass through the middle of a quarter circle
    path.line_to(at(1, 0));
    path.curve_to(at(1, kHandle), at(kHandle, 1), at(0, 1));
    path.curve_to(at(-kHandle, 1), at(-1, kHandle), at(-1, 0));
    path.curve_to(at(-1, -kHandle), at(-kHandle, -1), at(0, -1));
    path.curve_to(at(kHandle, -1), at(1, -kHandle), at(1, 0));
    return path;
  }
  if (kind == Shape::Kind::rectangle) {
    for (const Place corner : {at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)}) path.line_to(corner);
  } else {
    for (const Place corner : corners) path.line_to({centre.x + corner.x, centre.y + corner.y});
  }
  path.line_to(path.points[0]);
  return path;
}

CanvasPath after_leaving(const CanvasPath& path, const Region& region) {
  if (!region.contains(path.points[0])) return path;
  CanvasPath rest;
  path.for_each_piece([&](std::span<const Place> piece) {
    const std::optional<double> from = rest.points.empty() ? exit_from(region, piece) : 0.0;
    if (!from) return;
    const std::array<Place, 4> tail = tail_of(piece, *from);
    if (rest.points.empty()) rest.line_to(tail[0]);
    piece.size() == 2 ? rest.line_to(tail[1]) : rest.curve_to(tail[1], tail[2], tail[3]);
  });
  return rest.points.empty() ? path : rest;
}

}  // namespace certidraw
