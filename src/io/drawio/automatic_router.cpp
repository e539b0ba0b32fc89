// draw.io's default edge style, for an edge without waypoints (mxGraph's OrthConnector).
//
// Each end takes a side of its node: that of its port, or one that faces the other node. The route starts a
// jetty away from the source, and follows a "plan" that depends on the two sides. A plan is a series of
// moves, each in one direction as far as some line, and skipped if the route is past that line already. The
// plans are for a target to the north-west of the source, and are turned for the other quadrants.
#include <algorithm>
#include <string_view>

#include "io/drawio/routers.hpp"
#include "text/text.hpp"

namespace certidraw::drawio {
namespace {

/// Clockwise on the page.
enum class Side : std::uint8_t { west, north, east, south };
constexpr std::string_view kSideLetters = "WNES";

/// By the side of the source, and then of the target. A move is a direction and how far it goes:
///   h  over half of the gap between the two jetties      s  a jetty past the source
///   a  until level with the target's anchor              t  a jetty past the target
constexpr std::string_view kPlans[4][4] = {
    {"Wh St Wt Na", "Wh Ns Nh Et Nt Wa", "Wh Ns Nh Sa Et Na", "Wh St Wa Ns Nh Ea St"},
    {"Nh Ws Wh St Wt Na", "Nh Et Nt Wa", "Nh Et Na Ws Wh Sa Et", "Nh Ws Wh Ea St Wa"},
    {"Ns Nh Ws Wh St Wt Na", "Nt Wa", "Ns Na Ws Wh Sa Et", "Ns Nh Ws Wh St Wa Ea"},
    {"Wt Na", "Ws Wh Ns Nh Et Nt Wa", "Ws Wh Ns Nh Et Na Sa", "Ws Wa Ns Nh Ea St"},
};

Side turned(Side side, int quarters) {
  return static_cast<Side>((static_cast<int>(side) + quarters + 4) % 4);
}
Side opposite(Side side) { return turned(side, 2); }
Axis axis_of(Side side) { return side == Side::west || side == Side::east ? Axis::x : Axis::y; }
int sign_of(Side side) { return side == Side::west || side == Side::north ? -1 : 1; }

/// The coordinate of that side of the box.
const Number& border(const Box& box, Side side) {
  return on(sign_of(side) < 0 ? box.low : box.high, axis_of(side));
}

Number jetty_end(const Terminal& terminal, Side side) {
  return border(terminal.box, side) + sign_of(side) * terminal.jetty;
}

/// The side that has the port, to within a pixel.
std::optional<Side> port_side(const Terminal& terminal) {
  for (const Side side : {Side::north, Side::south, Side::west, Side::east}) {
    if (terminal.port && (on(*terminal.port, axis_of(side)) - border(terminal.box, side)).abs() <= 1)
      return side;
  }
  return std::nullopt;
}

class AutomaticRouter {
 public:
  AutomaticRouter(const Terminal& source, const Terminal& target) : source_(source), target_(target) {}

  [[nodiscard]] std::vector<Point> bends() const {
    const auto [leaving, entering] = sides();
    const int quarters = quadrant();
    const std::string_view plan =
        kPlans[static_cast<int>(turned(leaving, -quarters))][static_cast<int>(turned(entering, -quarters))];

    std::vector<Point> bends{source_.anchor()};
    Axis last_axis = axis_of(leaving);
    on(bends.back(), last_axis) = jetty_end(source_, leaving);
    for (const std::string_view move : split(plan, " ")) {
      const Side direction = turned(static_cast<Side>(kSideLetters.find(move[0])), quarters);
      const Axis axis = axis_of(direction);
      if (axis != last_axis) bends.push_back(bends.back());
      advance(on(bends.back(), axis), direction, move[1]);
      if (bends.size() > 1 && on(bends.back(), axis) == on(bends[bends.size() - 2], axis)) {
        bends.pop_back();
      } else {
        last_axis = axis;
      }
    }
    // Ends along one axis have an even number of bends between them. A point too many lies on the last piece.
    const bool needs_even = axis_of(leaving) == axis_of(entering);
    if (needs_even != (bends.size() % 2 == 0)) bends.pop_back();
    return bends;
  }

 private:
  /// From that side of the source to the target; negative unless the target lies wholly that way.
  [[nodiscard]] Number gap(Side side) const {
    return sign_of(side) * (border(target_.box, opposite(side)) - border(source_.box, side));
  }

  /// Nodes that are apart on both axes get one bend.
  [[nodiscard]] std::pair<Side, Side> sides() const {
    const Side across = gap(Side::west) >= gap(Side::east) ? Side::west : Side::east;
    const Side up_or_down = gap(Side::north) >= gap(Side::south) ? Side::north : Side::south;
    const Side leaving = gap(across) > 0 ? across : up_or_down;
    const Side arriving = gap(up_or_down) > 0 ? up_or_down : leaving;
    return {port_side(source_).value_or(leaving), port_side(target_).value_or(opposite(arriving))};
  }

  /// The quarter turns from north-west to where the target lies.
  [[nodiscard]] int quadrant() const {
    const Point from = middle_of(source_.box);
    const Point to = middle_of(target_.box);
    if (to.x > from.x) return to.y > from.y ? 2 : 1;
    if (to.y < from.y) return 0;
    return to.x == from.x ? 2 : 3;
  }

  void advance(Number& coordinate, Side direction, char extent) const {
    if (extent == 'h') {
      coordinate +=
          sign_of(direction) * std::max(gap(direction) - source_.jetty - target_.jetty, Number(0)) / 2;
      return;
    }
    const Number line = extent == 'a' ? Number(on(target_.anchor(), axis_of(direction)))
                                      : jetty_end(extent == 's' ? source_ : target_, direction);
    if ((line - coordinate).sign() == sign_of(direction)) coordinate = line;
  }

  const Terminal& source_;
  const Terminal& target_;
};

}  // namespace

std::vector<Point> automatic_bends(const Terminal& source, const Terminal& target) {
  if (source.port && target.port) {
    // Ports too close for two jetties are joined directly.
    const Number dx = target.port->x - source.port->x;
    const Number dy = target.port->y - source.port->y;
    const Number jetties = source.jetty + target.jetty;
    if (dx * dx + dy * dy < jetties * jetties) return segment_bends(source, {}, target);
  }
  return AutomaticRouter(source, target).bends();
}

}  // namespace certidraw::drawio
