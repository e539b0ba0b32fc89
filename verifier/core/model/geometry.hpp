#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/number.hpp"

/// The figures that a drawing is made of.
namespace certidraw {

struct Point {
  Number x;
  Number y;

  friend auto operator<=>(const Point&, const Point&) = default;
};

/// A closed rectangle with its sides along the axes.
struct Box {
  Point low;
  Point high;

  friend bool operator==(const Box&, const Box&) = default;
};

/// The closed region that a node covers, round its centre. No size is negative.
struct Shape {
  enum class Kind : std::uint8_t { rectangle, ellipse, polygon };

  Kind kind = Kind::rectangle;
  Number width;
  Number height;
  /// A polygon's corners in turn, relative to the centre. They alone give its region.
  std::vector<Point> corners;

  friend bool operator==(const Shape&, const Shape&) = default;
};

/// An edge's course from its end u to its end v: lines and Bézier curves, each starting where the last ended.
struct Route {
  /// The start; then each piece's control points, if it has any, and its end.
  std::vector<Point> points;
  /// For each piece 1 (a line), 2 or 3; they add up to one less than the number of points. Empty if every
  /// piece is a line.
  std::vector<std::uint8_t> degrees;
  /// Where an arrowhead or port at that end touches the node. The stretch from the route's end to its tip,
  /// and from there to the node, is a joint: it can cross and be crossed, but adds no bend, slope or length.
  std::optional<Point> source_tip;
  std::optional<Point> target_tip;

  friend bool operator==(const Route&, const Route&) = default;
};

/// Whether a vertex with a shape is that shape, or its centre.
enum class NodeModel : std::uint8_t { points, shapes };

/// The way in which y grows on the page.
enum class YAxis : std::uint8_t { up, down };

}  // namespace certidraw
