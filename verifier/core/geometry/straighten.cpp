#include "geometry/straighten.hpp"

#include <algorithm>

namespace certidraw::geometry {
namespace {

/// The times at which a straight curve turns back. Their lower bounds stand in for them, so they are narrowed
/// until the curve gets from each bound to the next in its true direction, and slows down all the way from
/// bound to turn.
std::vector<Root> turning_times(const Polynomial& position) {
  const Polynomial speed = position.derivative();
  const Polynomial acceleration = speed.derivative();
  std::vector<Root> times = speed.is_zero() ? std::vector<Root>() : unit_roots(speed);
  std::erase_if(times, [&](const Root& t) {
    return compare(t, Number(0)) == 0 || compare(t, Number(1)) == 0 || t.sign_of(acceleration) == 0;
  });
  constexpr long kLeastBits = 128;
  for (long bits = kLeastBits; !times.empty(); bits *= 2) {
    bool is_true = true;
    Number last = position(0);
    int way = 1;  // `position` grows at first, since it is measured along the first direction
    for (const Root& t : times) {
      t.narrow(bits);
      is_true = is_true && (position(t.low()) - last).sign() == way && acceleration(t.low()).sign() == -way;
      last = position(t.low());
      way = -way;
    }
    if (is_true && (position(1) - last).sign() == way) break;
  }
  return times;
}

/// The points at which a straight curve turns back, and its end.
void add_traced_lines(const Curve& curve, EdgeId e, Route& route, std::vector<Fold>& folds) {
  const Trace trace = curve.trace();
  for (const Root& t : turning_times(trace.along(curve.first_direction()))) {
    const Point turn = trace(t.low());
    route.points.push_back(turn);
    route.degrees.push_back(1);
    if (t.as_rational()) continue;
    // Going on at the speed of the lower bound overshoots the turn.
    const Point velocity = trace.derivative()(t.low());
    const Number time = t.high() - t.low();
    folds.push_back({e, {1, {turn, Point{turn.x + velocity.x * time, turn.y + velocity.y * time}}}});
  }
  route.points.push_back(curve.end());
  route.degrees.push_back(1);
}

}  // namespace

std::vector<Curve> curves_of(const Route& route) {
  std::vector<Curve> curves;
  for (std::size_t at = 0; at + 1 < route.points.size(); at += curves.back().degree) {
    Curve curve{route.degrees.empty() ? 1 : route.degrees[curves.size()]};
    std::copy_n(route.points.begin() + at, curve.degree + 1, curve.points.begin());
    curves.push_back(std::move(curve));
  }
  return curves;
}

std::optional<Straightened> straightened(const Graph& graph, const Drawing& drawing) {
  std::optional<Straightened> result;
  const auto is_lines = [](const Curve& curve) { return curve.degree > 1 && curve.is_straight(); };
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    if (!drawing.is_curved(e)) continue;
    Route route = drawing.route(graph, e);
    const std::vector<Curve> curves = curves_of(route);
    if (std::none_of(curves.begin(), curves.end(), is_lines)) continue;
    if (!result) result = {drawing};
    route.points.resize(1);
    route.degrees.clear();
    for (const Curve& curve : curves) {
      if (is_lines(curve)) {
        add_traced_lines(curve, e, route, result->folds);
        continue;
      }
      route.points.insert(route.points.end(), curve.points.begin() + 1,
                          curve.points.begin() + curve.degree + 1);
      route.degrees.push_back(curve.degree);
    }
    result->drawing.set_route(e, std::move(route));
  }
  return result;
}

}  // namespace certidraw::geometry
