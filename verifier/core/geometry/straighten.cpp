#include "geometry/straighten.hpp"

#include <algorithm>

namespace certidraw::geometry {
namespace {

/// The points at which a straight curve turns back, and its end.
void add_traced_lines(const Curve& curve, EdgeId e, Route& route, std::vector<Fold>& folds) {
  constexpr long kBits = 128;
  const Trace trace = curve.trace();
  const Polynomial speed = trace.along(curve.first_direction()).derivative();
  for (const Root& t : speed.is_zero() ? std::vector<Root>() : unit_roots(speed)) {
    t.narrow(kBits);
    if (t.high() == 0 || t.low() == 1 || t.sign_of(speed.derivative()) == 0) continue;
    const Point turn = trace(t.low());
    route.points.push_back(turn);
    route.degrees.push_back(1);
    if (t.as_rational()) continue;
    // The speed falls to 0 between the bounds, so going on at the speed of the lower one overshoots the turn.
    const Point velocity = trace.derivative()(t.low());
    const Number time = t.high() - t.low();
    folds.push_back({e, {1, {turn, Point{turn.x + velocity.x * time * 2, turn.y + velocity.y * time * 2}}}});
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
