// draw.io's curved edges, as mxGraph 4.2 paints them (mxConnector, mxMarker and mxPolyline). Each end first
// makes room for its arrowhead. Then each bend is the control point of a quadratic curve, and the curves meet
// halfway between the bends.
#include "io/drawio/curve.hpp"

#include <algorithm>

#include "io/routes.hpp"
#include "text/words.hpp"

namespace certidraw::drawio {
namespace {

/// How far before the outline the line stops. `end` is "start" or "end".
std::optional<Number> arrow_room(const Style& style, const std::string& end) {
  const std::string_view arrow = style.value(end + "Arrow").value_or(end == "end" ? "classic" : "none");
  const Number size = style.number(end + "Size").value_or(6);
  const Number stroke = style.number("strokeWidth").value_or(1);
  const Number mitre = stroke * Number::decimal(1118, 3);
  if (is_one_of(arrow, {"", "none"})) return Number();
  if (is_one_of(arrow, {"classic", "classicthin"})) return (size + stroke) * 3 / 4 + mitre;
  if (is_one_of(arrow, {"block", "blockthin"})) return size + stroke + mitre;
  if (is_one_of(arrow, {"open", "openthin"})) return mitre * 2;
  if (arrow == "oval") return size / 2;
  if (arrow == "diamond") return size + stroke + stroke * Number::decimal(7071, 4);
  if (arrow == "diamondThin") return size + stroke + stroke * Number::decimal(9862, 4);
  return std::nullopt;
}

/// Moves the line's last point back along it, and gives the arrowhead's tip. A slanted piece has an
/// irrational length, which is rounded to a millionth.
std::optional<Point> make_room(std::vector<Point>& line, const Number& room) {
  const Point tip = line.back();
  const auto is_apart = [&](const Point& point) {
    return 2 * (point.x - tip.x).abs() >= 1 || 2 * (point.y - tip.y).abs() >= 1;
  };
  const auto before = std::find_if(line.rbegin(), line.rend(), is_apart);
  if (room == 0 || before == line.rend()) return std::nullopt;
  const Number dx = before->x - tip.x;
  const Number dy = before->y - tip.y;
  const Number steps = 1'000'000;
  const Number length = dx == 0 || dy == 0
                            ? (dx + dy).abs()
                            : rounded_sqrt(((dx * dx + dy * dy) * steps * steps).floor()) / steps;
  line.back() = point_between(tip, *before, room / std::max(length, Number(1)));
  return tip;
}

}  // namespace

std::optional<Route> curve_along(std::vector<Point> line, const Style& style) {
  const std::optional<Number> start_room = arrow_room(style, "start");
  const std::optional<Number> end_room = arrow_room(style, "end");
  if (!start_room || !end_room) return std::nullopt;
  Route route;
  std::reverse(line.begin(), line.end());
  route.source_tip = make_room(line, *start_room);
  std::reverse(line.begin(), line.end());
  route.target_tip = make_room(line, *end_room);

  route.points = {line.front()};
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const bool is_last = i + 2 == line.size();
    extend(route, {line[i], is_last ? line.back() : point_between(line[i], line[i + 1], Number(1) / 2)});
  }
  return route;
}

}  // namespace certidraw::drawio
