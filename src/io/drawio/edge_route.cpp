// From the style of an edge to its terminals and its router.
#include "io/drawio/edge_route.hpp"

#include <algorithm>

#include "io/drawio/curve.hpp"
#include "io/drawio/routers.hpp"
#include "text/words.hpp"

namespace certidraw::drawio {
namespace {

/// The style's keys for one end of an edge.
struct EndKeys {
  std::string port;
  std::string arrow;
  std::string terminal;
};

Number jetty_of(const Style& edge, const EndKeys& keys) {
  // draw.io's defaults. "auto" is at least two such steps, and a step more than the arrowhead.
  const Number step = 10;
  const Number arrow_size = edge.number(keys.arrow + "Size").value_or(6);
  const std::string key = edge.value(keys.terminal + "JettySize") ? keys.terminal + "JettySize" : "jettySize";
  if (edge.value(key) != "auto") return edge.number(key).value_or(step);
  const bool has_arrow =
      edge.value(keys.arrow + "Arrow").value_or(keys.arrow == "end" ? "classic" : "none") != "none";
  return step * (has_arrow ? std::max((arrow_size / step).ceil() + 1, Number(2)) : Number(2));
}

Terminal terminal_of(const Cell& node, const Style& edge, const EndKeys& keys) {
  Terminal terminal{.box = node.box, .jetty = jetty_of(edge, keys)};
  const std::string_view shape = node.style.shape();
  if (is_one_of(shape, {"ellipse", "doubleellipse"})) terminal.outline = Terminal::Outline::ellipse;
  if (shape == "rhombus") terminal.outline = Terminal::Outline::rhombus;

  // A port is given in shares of the node's size, and an offset.
  const auto x = edge.number(keys.port + "X");
  const auto y = edge.number(keys.port + "Y");
  if (!x || !y) return terminal;
  const auto& [low, high] = node.box;
  const Point port{low.x + *x * (high.x - low.x) + edge.number(keys.port + "Dx").value_or(0),
                   low.y + *y * (high.y - low.y) + edge.number(keys.port + "Dy").value_or(0)};
  terminal.port = edge.value(keys.port + "Perimeter") == "0" ? port : terminal.onto_outline(port);
  return terminal;
}

/// Turning or flipping a node moves its ports.
bool is_moved_by_turning(const Cell& node, const Terminal& terminal) {
  if (quarter_turns(node.style) != 0) return true;
  return terminal.port && (node.style.value("direction").value_or("east") != "east" ||
                           node.style.is_on("flipH") || node.style.is_on("flipV"));
}

bool is_kept_to_sides(const Cell& node, const Terminal& terminal, const Style& edge, const EndKeys& keys) {
  return !terminal.port &&
         (node.style.value("portConstraint") || edge.value(keys.terminal + "PortConstraint"));
}

/// Where the piece from `next` to `end` reaches the node's outline, if we can tell.
std::optional<Point> end_on_outline(const Cell& node, const Terminal& terminal, const Style& edge,
                                    const EndKeys& keys, const Point& end, const Point& next) {
  if (terminal.port) return end;
  const Number spacing = node.style.number("perimeterSpacing").value_or(0) +
                         edge.number("perimeterSpacing").value_or(0) +
                         edge.number(keys.terminal + "PerimeterSpacing").value_or(0);
  if (spacing != 0 || covers(terminal.box, next)) return std::nullopt;
  if (terminal.outline == Terminal::Outline::rectangle) return end;
  return end == middle_of(terminal.box) ? std::optional(terminal.onto_outline(next)) : std::nullopt;
}

}  // namespace

std::optional<int> quarter_turns(const Style& style) {
  const Number quarters = style.number("rotation").value_or(0) / 90;
  if (!quarters.is_integer()) return std::nullopt;
  return static_cast<int>(*(quarters - 4 * (quarters / 4).floor()).to_int64());
}

std::variant<Route, std::string> edge_route(const Style& style, const Cell& source,
                                            std::vector<Point> waypoints, const Cell& target) {
  const EndKeys source_keys{"exit", "start", "source"};
  const EndKeys target_keys{"entry", "end", "target"};
  const Terminal from = terminal_of(source, style, source_keys);
  const Terminal to = terminal_of(target, style, target_keys);
  if (is_moved_by_turning(source, from) || is_moved_by_turning(target, to))
    return "attached to a turned shape";
  const bool is_routed_loop =
      waypoints.size() > 1 || (style.is_on("orthogonalLoop") && (from.port || to.port));
  if (&source == &target && !is_routed_loop) return "a loop that draw.io shapes";

  const std::string_view router =
      style.is_on("noEdgeStyle") ? "none" : style.value("edgeStyle").value_or("none");
  const bool is_straight = router == "none" || router.empty();
  const std::optional<Point> first = waypoints.empty() ? std::nullopt : std::optional(waypoints[0]);
  std::vector<Point> bends;
  if (is_straight) {
    bends = std::move(waypoints);
  } else if (router == "segmentEdgeStyle" || (router == "orthogonalEdgeStyle" && first)) {
    bends = segment_bends(from, std::move(waypoints), to);
  } else if (router == "orthogonalEdgeStyle") {
    if (is_kept_to_sides(source, from, style, source_keys) ||
        is_kept_to_sides(target, to, style, target_keys))
      return "routed by draw.io to certain sides of a shape";
    bends = automatic_bends(from, to);
  } else if (router == "elbowEdgeStyle") {
    const Axis preferred = style.value("elbow") == "vertical" ? Axis::y : Axis::x;
    bends = elbow_bends(from, first, to, elbow_axis(from.box, first, to.box, preferred));
  } else if (router == "sideToSideEdgeStyle" || router == "topToBottomEdgeStyle") {
    bends = elbow_bends(from, first, to, router == "sideToSideEdgeStyle" ? Axis::x : Axis::y);
  } else {
    return "routed by draw.io's " + quote(router);
  }

  const bool is_orthogonal = style.value("orthogonal") ? style.is_on("orthogonal") : !is_straight;
  std::vector<Point> line =
      with_ends(from, std::move(bends), to, is_orthogonal ? Approach::orthogonal : Approach::towards_centre);
  const auto shares = [&](Axis axis) {
    return std::all_of(line.begin(), line.end(),
                       [&](const Point& point) { return on(point, axis) == on(line[0], axis); });
  };
  if (line.size() == 2 || shares(Axis::x) || shares(Axis::y)) return Route{.points = std::move(line)};
  if (style.is_on("bezier")) return "a curve of draw.io's style 'bezier'";
  if (!style.is_on("curved")) return Route{.points = std::move(line)};

  // A curve changes as its ends move, so these must be where draw.io has them.
  const auto start = end_on_outline(source, from, style, source_keys, line.front(), line[1]);
  const auto end = end_on_outline(target, to, style, target_keys, line.back(), line[line.size() - 2]);
  if (!start || !end) return "a curve of draw.io's with an end that the file does not place";
  line.front() = *start;
  line.back() = *end;
  if (auto curve = curve_along(std::move(line), style)) return *std::move(curve);
  return "a curve of draw.io's with an arrowhead of unknown length";
}

}  // namespace certidraw::drawio
