#pragma once

#include <span>

#include "model/document.hpp"

/// What readers and writers do to routes. All of it is exact.
namespace certidraw {

/// A route that is only its start, to be continued by `extend`.
[[nodiscard]] inline Route route_from(Point start) { return {.points = {std::move(start)}}; }
/// Adds a piece: a line to one point, or a curve over one or two control points to its end.
void extend(Route& route, std::vector<Point> piece);
/// The route's pieces in turn, each from its start over its control points to its end.
[[nodiscard]] std::vector<std::span<const Point>> pieces_of(const Route& route);

/// Cubic curves, each of the next three points. Two points left over make a quadratic curve, and one a line.
[[nodiscard]] Route cubic_chain(std::vector<Point> points);

/// The point that lies `share` of the way from a to b.
[[nodiscard]] Point point_between(const Point& a, const Point& b, const Number& share);

/// The same figure, in which a curve that runs straight is a line, and no piece is a mere point unless all
/// are.
[[nodiscard]] Route straightened(const Route& route);
[[nodiscard]] Route reversed(Route route);
/// Whether the route's ends are nearer to the edge's nodes when it is taken from v to u.
[[nodiscard]] bool runs_backwards(const Route& route, const Drawing& drawing, Edge edge);

/// The same page with the other y axis: every y is negated.
[[nodiscard]] Drawing mirrored(Drawing drawing);

}  // namespace certidraw
