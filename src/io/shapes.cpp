#include "io/shapes.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace certidraw {

Box box_around(const Point& centre, const Number& width, const Number& height) {
  return {{centre.x - width / 2, centre.y - height / 2}, {centre.x + width / 2, centre.y + height / 2}};
}

Point middle_of(const Box& box) { return {(box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2}; }

bool covers(const Box& box, const Point& point) {
  return box.low.x <= point.x && point.x <= box.high.x && box.low.y <= point.y && point.y <= box.high.y;
}

Point nearest_in(const Box& box, const Point& point) {
  return {std::clamp(point.x, box.low.x, box.high.x), std::clamp(point.y, box.low.y, box.high.y)};
}

std::optional<Shape::Kind> basic_kind(std::string_view name) {
  for (const std::string_view known : {"", "rectangle", "rect", "box", "square", "rectangle3d"}) {
    if (same_letters(name, known)) return Shape::Kind::rectangle;
  }
  for (const std::string_view known : {"ellipse", "oval", "circle"}) {
    if (same_letters(name, known)) return Shape::Kind::ellipse;
  }
  return std::nullopt;
}

Shape polygon_shape(std::vector<Point> corners) {
  Shape shape{.kind = Shape::Kind::polygon, .corners = std::move(corners)};
  for (const Point& corner : shape.corners) {
    shape.width = std::max(shape.width, corner.x.abs() * 2);
    shape.height = std::max(shape.height, corner.y.abs() * 2);
  }
  return shape;
}

Shape polygon_in_quarters(std::vector<Point> quarters, const Number& width, const Number& height) {
  for (Point& corner : quarters) corner = {corner.x * width / 4, corner.y * height / 4};
  return {.kind = Shape::Kind::polygon, .width = width, .height = height, .corners = std::move(quarters)};
}

bool is_same_figure(const Shape& a, const Shape& b) {
  if (a.kind != b.kind || a.width != b.width || a.height != b.height || a.corners.size() != b.corners.size())
    return false;
  if (a.corners.empty()) return true;
  const auto from_least = [](std::vector<Point> corners) {
    std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
    return corners;
  };
  const std::vector<Point> first = from_least(a.corners);
  return first == from_least(b.corners) || first == from_least({b.corners.rbegin(), b.corners.rend()});
}

std::optional<Shape> editor_shape(std::string_view name, const Number& width, const Number& height,
                                  YAxis axis) {
  if (const auto kind = basic_kind(name)) return Shape{.kind = *kind, .width = width, .height = height};
  if (same_letters(name, "diamond") || same_letters(name, "rhomb") || same_letters(name, "rhombus"))
    return polygon_in_quarters({{2, 0}, {0, 2}, {-2, 0}, {0, -2}}, width, height);
  const int top = axis == YAxis::up ? 2 : -2;
  if (same_letters(name, "triangle"))
    return polygon_in_quarters({{0, top}, {-2, -top}, {2, -top}}, width, height);
  return std::nullopt;
}

}  // namespace certidraw
