// What a picture shows of an edge. Tools end a route at its node's centre, on the outline, or short of it.
// Each end is therefore either cut where it leaves the node's shape, or led on to the shape by a thin
// *joint*. All this is in doubles on the canvas: it shows, and decides nothing.
#include "render/edge_figure.hpp"

#include <algorithm>

namespace certidraw {
namespace {

CanvasPath path_of(const Route& route, const Frame& frame) {
  CanvasPath path;
  if (route.source_tip) path.line_to(frame(*route.source_tip));
  path.line_to(frame(route.points[0]));
  for (std::size_t start = 0, piece = 0; start + 1 < route.points.size(); ++piece) {
    const int degree = route.degrees.empty() ? 1 : route.degrees[piece];
    const Place next = frame(route.points[start + 1]);
    const Place end = frame(route.points[start + degree]);
    if (degree == 1) path.line_to(end);
    // A quadratic is the cubic whose controls lie two thirds of the way to its own.
    if (degree == 2)
      path.curve_to(interpolate(path.points.back(), next, 2.0 / 3), interpolate(end, next, 2.0 / 3), end);
    if (degree == 3) path.curve_to(next, frame(route.points[start + 2]), end);
    start += degree;
  }
  if (route.target_tip) path.line_to(frame(*route.target_tip));
  return path;
}

Place nearest_on(const std::vector<Place>& line, Place place) {
  Place best = line[0];
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Place from = line[i - 1];
    const Place step{line[i].x - from.x, line[i].y - from.y};
    const double square = step.x * step.x + step.y * step.y;
    if (square == 0) continue;
    const double share = ((place.x - from.x) * step.x + (place.y - from.y) * step.y) / square;
    const Place foot = interpolate(from, line[i], std::clamp(share, 0.0, 1.0));
    if (distance_between(foot, place) < distance_between(best, place)) best = foot;
  }
  return best;
}

bool passes_through(const CanvasPath& path, const Region& region) {
  const std::vector<Place> line = path.flattened();
  for (std::size_t i = 1; i < line.size(); ++i) {
    const int steps = static_cast<int>(distance_between(line[i - 1], line[i])) + 1;
    for (int step = 0; step < steps; ++step) {
      if (region.contains(interpolate(line[i - 1], line[i], 1.0 * step / steps))) return true;
    }
  }
  return false;
}

/// Cuts the start of the visible path at the vertex's shape, or joins it to the vertex as the verifier does:
/// towards the centre of a point or an ellipse, and else to the nearest point.
void attach_start(EdgeFigure& figure, const Drawing& drawing, Vertex v, bool is_loop, const Frame& frame) {
  constexpr double kLeastGap = 1;  // a shorter one is hidden by the lines' own width
  if (drawing.is_box(v)) return;
  const Place start = figure.visible.points[0];
  CanvasPath joint;
  joint.line_to(frame(drawing.point(v)));
  joint.line_to(start);
  const auto is_seen = [&] { return distance_between(joint.points[0], joint.points[1]) > kLeastGap; };
  if (const Shape* shape = drawing.shape(v)) {
    const Region region = frame.region(drawing.point(v), *shape);
    if (region.contains(start)) {
      figure.visible = after_leaving(figure.visible, region);
      return;
    }
    if (region.kind == Shape::Kind::ellipse) {
      joint = after_leaving(joint, region);
    } else {
      joint.points[0] = nearest_on(region.outline().points, start);
    }
    if (is_seen() && !is_loop && passes_through(figure.whole, region)) return;
  }
  if (is_seen()) figure.joints.push_back(std::move(joint));
}

}  // namespace

EdgeFigure figure_of(const Graph& graph, const Drawing& drawing, EdgeId e, const Frame& frame) {
  const Route route = drawing.route(graph, e);
  EdgeFigure figure{.whole = path_of(route, frame)};
  figure.visible = figure.whole;
  const auto [u, v] = graph.edges[e];
  // A route that misses a bare point is a fault, which a joint would hide.
  if (drawing.shape(u) || route.source_tip) attach_start(figure, drawing, u, u == v, frame);
  if (drawing.shape(v) || route.target_tip) {
    figure.visible = figure.visible.reversed();
    attach_start(figure, drawing, v, u == v, frame);
    figure.visible = figure.visible.reversed();
  }
  return figure;
}

std::optional<CanvasPath> arrowhead(const CanvasPath& path, double length, double setback) {
  constexpr double kHalfWidth = 0.36;  // of the length
  constexpr double kLeastStub = 0.25;
  const std::vector<Place> line = path.flattened();
  const Place end = line.back();
  // Aiming from some way off ignores a last small hook, but not the short piece that leads to a port.
  const double least_reach = path.curved.empty() || path.curved.back() ? length : kLeastStub * length;
  const auto far = std::find_if(line.rbegin(), line.rend() - 1,
                                [&](Place place) { return distance_between(place, end) >= least_reach; });
  const double reach = distance_between(*far, end);
  if (reach == 0) return std::nullopt;
  const Place back{(far->x - end.x) / reach, (far->y - end.y) / reach};
  const auto at = [&](double behind, double aside) {
    return Place{end.x + behind * back.x - aside * back.y, end.y + behind * back.y + aside * back.x};
  };
  CanvasPath head;
  for (const Place corner : {at(setback, 0), at(setback + length, kHalfWidth * length),
                             at(setback + length, -kHalfWidth * length)})
    head.line_to(corner);
  return head;
}

}  // namespace certidraw
