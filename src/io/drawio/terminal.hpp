#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "io/shapes.hpp"

/// draw.io stores how an edge is to be routed, and not its route. These are the words of its routers, which
/// come from the library mxGraph. y grows downwards.
namespace certidraw::drawio {

enum class Axis : std::uint8_t { x, y };

[[nodiscard]] inline Axis other(Axis axis) { return axis == Axis::x ? Axis::y : Axis::x; }
[[nodiscard]] inline Number& on(Point& point, Axis axis) { return axis == Axis::x ? point.x : point.y; }
[[nodiscard]] inline const Number& on(const Point& point, Axis axis) {
  return axis == Axis::x ? point.x : point.y;
}

/// Whether the point lies in the box's range on that axis.
[[nodiscard]] bool spans(const Box& box, const Point& point, Axis axis);

/// A node, as one end of an edge sees it.
struct Terminal {
  enum class Outline : std::uint8_t { rectangle, ellipse, rhombus };

  Box box;
  Outline outline = Outline::rectangle;
  /// Where the edge is fixed to it. Without a port the end "floats": it lies where the route meets the
  /// outline.
  std::optional<Point> port;
  /// How far an orthogonal route leads away from the node before it may turn.
  Number jetty;

  /// The port, or else the centre.
  [[nodiscard]] Point anchor() const { return port ? *port : middle_of(box); }
  /// The point of the outline on the ray from the centre through `point`. On an ellipse it is irrational, and
  /// is taken inside by less than a millionth of its distance from the centre.
  [[nodiscard]] Point onto_outline(const Point& point) const;
};

enum class Approach : std::uint8_t { towards_centre, orthogonal };

/// The whole polyline over these bends. A floating end on an outline that is no rectangle is led on inside
/// it.
[[nodiscard]] std::vector<Point> with_ends(const Terminal& source, std::vector<Point> bends,
                                           const Terminal& target, Approach approach);

}  // namespace certidraw::drawio
