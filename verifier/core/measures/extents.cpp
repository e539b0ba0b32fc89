// The bounding box, and what follows from it. A curve's extremes are at roots of a quadratic, so they are
// exact.

#include <algorithm>

#include "measures/measures.hpp"

namespace certidraw {
namespace {

using Axis = Number Point::*;

/// Of the points along one axis.
struct Reach {
  Number low;
  Number high;
  bool is_on_grid = true;

  void include(const Number& value) {
    if (value < low) low = value;
    if (value > high) high = value;
    is_on_grid = is_on_grid && value.is_integer();
  }
};

/// Without the insides of curves.
Reach reach_of_points(Subject& subject, Axis axis) {
  const Drawing& drawing = *subject.document().drawing;
  Reach reach{drawing.point(0).*axis, drawing.point(0).*axis};
  for (Vertex v = 0; v < drawing.vertex_count(); ++v) {
    reach.include(drawing.point(v).*axis);
    if (axis == &Point::x) reach.include(drawing.right(v));
    if (subject.node_model() != NodeModel::shapes || !drawing.shape(v)) continue;
    const Box box = geometry::Region(drawing.point(v), *drawing.shape(v)).bounds();
    for (const Point* corner : {&box.low, &box.high}) reach.include(corner->*axis);
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    const std::vector<Point>& path = drawing.path(e);
    const std::span<const std::uint8_t> degrees = drawing.degrees(e);
    for (std::size_t at = 0, piece = 0; at < path.size(); at += piece < degrees.size() ? degrees[piece++] : 1)
      reach.include(path[at].*axis);
    for (const std::optional<Point>* tip : {&drawing.source_tip(e), &drawing.target_tip(e)}) {
      if (*tip) reach.include(tip->value().*axis);
    }
  }
  return reach;
}

struct Extent {
  Real length;
  bool is_on_grid;
};

/// The drawing has a vertex.
Extent extent_along(Subject& subject, Axis axis, const Arithmetic& arithmetic) {
  const Reach reach = reach_of_points(subject, axis);
  Real low = Surd(reach.low);
  Real high = Surd(reach.high);
  const Drawing& drawing = *subject.document().drawing;
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    const auto sticks_out = [&](const Point& point) {
      return point.*axis < reach.low || point.*axis > reach.high;
    };
    if (!drawing.is_curved(e) || std::none_of(drawing.path(e).begin(), drawing.path(e).end(), sticks_out))
      continue;
    for (const geometry::Curve& curve : geometry::curves_of(drawing.route(subject.graph(), e))) {
      const auto [least, most] =
          unit_range(axis == &Point::x ? curve.trace().x : curve.trace().y, arithmetic);
      low = arithmetic.min(low, least);
      high = arithmetic.max(high, most);
    }
  }
  return {arithmetic.subtract(high, low), reach.is_on_grid};
}

Real grid_lines(Subject& subject, Axis axis, const Arithmetic& arithmetic) {
  if (subject.graph().n == 0) return Surd(0);
  const Extent extent = extent_along(subject, axis, arithmetic);
  if (!extent.is_on_grid && !subject.is_hurried()) {
    subject.warn(
        "rows, columns and area count grid lines, but the drawing is off the grid: shrunk far enough, any "
        "drawing meets an upper bound on them; add the claim 'grid'");
  }
  return arithmetic.add(extent.length, Surd(1));
}

}  // namespace

std::pair<Real, Real> unit_range(const Polynomial& polynomial, const Arithmetic& arithmetic) {
  const Polynomial slope = polynomial.derivative();
  std::vector<Surd> times{Surd(1)};
  if (slope.degree() == 1) times.emplace_back(-slope[0] / slope[1]);
  if (const Number discriminant = slope[1] * slope[1] - slope[0] * slope[2] * 4;
      slope.degree() == 2 && discriminant.sign() > 0) {
    for (const int sign : {-1, 1})
      times.push_back((Surd::sqrt(discriminant) * Surd(sign) + Surd(-slope[1])) * Surd(1 / (slope[2] * 2)));
  }
  std::pair<Real, Real> range{Surd(polynomial[0]), Surd(polynomial[0])};
  for (const Surd& t : times) {
    if (t.sign() < 0 || (t + Surd(-1)).sign() > 0) continue;
    Surd value;
    for (int i = polynomial.degree(); i >= 0; --i) value = value * t + Surd(polynomial[i]);
    range = {arithmetic.min(range.first, value), arithmetic.max(range.second, value)};
  }
  return range;
}

Measured measure_rows(Subject& subject, const Arithmetic& arithmetic) {
  return {grid_lines(subject, &Point::y, arithmetic)};
}

Measured measure_columns(Subject& subject, const Arithmetic& arithmetic) {
  return {grid_lines(subject, &Point::x, arithmetic)};
}

Measured measure_area(Subject& subject, const Arithmetic& arithmetic) {
  return {arithmetic.multiply(grid_lines(subject, &Point::x, arithmetic),
                              grid_lines(subject, &Point::y, arithmetic))};
}

Measured measure_layers(Subject& subject, const Arithmetic&) {
  std::vector<Number> heights;
  for (const Point& point : subject.drawing().points()) heights.push_back(point.y);
  std::sort(heights.begin(), heights.end());
  return {Surd(std::unique(heights.begin(), heights.end()) - heights.begin())};
}

/// As GEG defines it: 1 for a square, and also for a drawing without width or height.
Measured measure_aspect_ratio(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.graph().n == 0) return {Surd(1)};
  const Real width = extent_along(subject, &Point::x, arithmetic).length;
  const Real height = extent_along(subject, &Point::y, arithmetic).length;
  if (!signs(width).positive || !signs(height).positive) return {Surd(1)};
  return {arithmetic.divide(arithmetic.min(width, height), arithmetic.max(width, height))};
}

}  // namespace certidraw
