#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/geometry.hpp"

/// Figures on a picture's canvas, in doubles. Nothing here decides a verdict.
namespace certidraw {

/// On the canvas, in points, with y downwards.
struct Place {
  double x = 0;
  double y = 0;
};

[[nodiscard]] double distance_between(Place a, Place b);
/// a at t = 0, and b at t = 1.
[[nodiscard]] Place interpolate(Place a, Place b, double t);

/// Lines and cubic Bézier curves, each starting where the last ended.
struct CanvasPath {
  std::vector<Place> points;  ///< the start; then a line's end, or a curve's two control points and its end
  std::vector<bool> curved;   ///< for each piece

  void line_to(Place end);
  void curve_to(Place first_control, Place second_control, Place end);
  [[nodiscard]] bool has_curves() const;
  /// Calls `visit` with each piece's two or four points.
  template <typename Visit>
  void for_each_piece(Visit visit) const {
    std::size_t start = 0;
    for (const bool is_curve : curved) {
      const std::size_t degree = is_curve ? 3 : 1;
      visit(std::span(points).subspan(start, degree + 1));
      start += degree;
    }
  }
  [[nodiscard]] CanvasPath reversed() const;
  /// A polyline that looks the same.
  [[nodiscard]] std::vector<Place> flattened() const;
};

/// A node's shape, or a group's frame.
struct Region {
  Shape::Kind kind = Shape::Kind::rectangle;
  Place centre;
  Place radii;                 ///< half its width and half its height
  std::vector<Place> corners;  ///< a polygon's, relative to the centre

  [[nodiscard]] bool contains(Place place) const;
  /// It ends where it starts.
  [[nodiscard]] CanvasPath outline() const;
};

/// The path from where it first leaves the region. One that starts outside, or never leaves, stays whole.
[[nodiscard]] CanvasPath after_leaving(const CanvasPath& path, const Region& region);

}  // namespace certidraw
