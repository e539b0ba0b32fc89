#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "model/geometry.hpp"

/// Nodes' shapes, from what files say of them.
namespace certidraw {

[[nodiscard]] Box box_around(const Point& centre, const Number& width, const Number& height);
[[nodiscard]] Point middle_of(const Box& box);
/// Its outline included.
[[nodiscard]] bool covers(const Box& box, const Point& point);
/// The point of the box that is nearest to `point`.
[[nodiscard]] Point nearest_in(const Box& box, const Point& point);

/// A rectangle or an ellipse, under any of its usual names in any case. No name means a rectangle.
[[nodiscard]] std::optional<Shape::Kind> basic_kind(std::string_view name);

/// The polygon with these corners, relative to the centre. Its size is that of the least box round that
/// centre.
[[nodiscard]] Shape polygon_shape(std::vector<Point> corners);
/// The polygon whose corners are given in quarters of the width and of the height.
[[nodiscard]] Shape polygon_in_quarters(std::vector<Point> quarters, const Number& width,
                                        const Number& height);

/// Whether they have the same kind, size and corners, the corners in either direction from any start.
[[nodiscard]] bool is_same_figure(const Shape& a, const Shape& b);

/// The shapes on which yEd, OGDF and Cytoscape agree: the basic ones, the diamond, and the
/// triangle that fills its box and points up the page. Nothing for another name.
[[nodiscard]] std::optional<Shape> editor_shape(std::string_view name, const Number& width,
                                                const Number& height, YAxis axis);

}  // namespace certidraw
