#include "io/drawio/terminal.hpp"

#include <algorithm>

#include "io/routes.hpp"

namespace certidraw::drawio {
namespace {

/// The end of an edge whose next point is `next`.
Point end_at(const Terminal& terminal, const Point& next, Approach approach) {
  if (terminal.port) return *terminal.port;
  const bool is_rectangle = terminal.outline == Terminal::Outline::rectangle;
  Point end = middle_of(terminal.box);
  if (approach == Approach::towards_centre)
    return is_rectangle && !covers(terminal.box, next) ? terminal.onto_outline(next) : end;
  if (is_rectangle) return nearest_in(terminal.box, next);
  // Both axes through the centre of an ellipse or a rhombus lie within it.
  if (spans(terminal.box, next, Axis::y)) {
    end.y = next.y;
  } else if (spans(terminal.box, next, Axis::x)) {
    end.x = next.x;
  }
  return end;
}

}  // namespace

bool spans(const Box& box, const Point& point, Axis axis) {
  return on(box.low, axis) <= on(point, axis) && on(point, axis) <= on(box.high, axis);
}

Point Terminal::onto_outline(const Point& point) const {
  const Point centre = middle_of(box);
  if (box.low.x == box.high.x || box.low.y == box.high.y) return nearest_in(box, point);
  // With the box scaled to the square from -1 to 1, each outline is the unit circle of a norm.
  const Number x = ((point.x - centre.x) / (box.high.x - centre.x)).abs();
  const Number y = ((point.y - centre.y) / (box.high.y - centre.y)).abs();
  Number norm = outline == Outline::rhombus ? x + y : std::max(x, y);
  if (outline == Outline::ellipse && x != 0 && y != 0) {
    const Number steps = 10'000'000;
    const Number ratio = std::min(x, y) / norm;
    norm *= (rounded_sqrt(((1 + ratio * ratio) * steps * steps).ceil()) + 1) / steps;
  }
  return norm == 0 ? centre : point_between(centre, point, 1 / norm);
}

std::vector<Point> with_ends(const Terminal& source, std::vector<Point> bends, const Terminal& target,
                             Approach approach) {
  // The target's end is placed first, and the source's may aim at it.
  bends.push_back(end_at(target, bends.empty() ? source.anchor() : bends.back(), approach));
  bends.insert(bends.begin(), end_at(source, bends.front(), approach));
  return bends;
}

}  // namespace certidraw::drawio
