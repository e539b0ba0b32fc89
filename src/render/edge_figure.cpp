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

/// Cuts the start of the visible path at the vertex's shape, or joins it to the vertex.
void attach_start(EdgeFigure& figure, const Drawing& drawing, Vertex v, const Frame& frame) {
  constexpr double kLeastGap = 1;  // a shorter one is hidden by the lines' own width
  if (drawing.is_box(v)) return;
  CanvasPath joint;
  joint.line_to(frame(drawing.point(v)));
  joint.line_to(figure.visible.points[0]);
  if (const Shape* shape = drawing.shape(v)) {
    const Region region = frame.region(drawing.point(v), *shape);
    if (region.contains(joint.points[1])) {
      figure.visible = after_leaving(figure.visible, region);
      return;
    }
    joint = after_leaving(joint, region);
  }
  if (distance_between(joint.points[0], joint.points[1]) > kLeastGap)
    figure.joints.push_back(std::move(joint));
}

}  // namespace

EdgeFigure figure_of(const Graph& graph, const Drawing& drawing, EdgeId e, const Frame& frame) {
  const Route route = drawing.route(graph, e);
  EdgeFigure figure{.whole = path_of(route, frame)};
  figure.visible = figure.whole;
  const auto [u, v] = graph.edges[e];
  // A route that misses a bare point is a fault, which a joint would hide.
  if (drawing.shape(u) || route.source_tip) attach_start(figure, drawing, u, frame);
  if (drawing.shape(v) || route.target_tip) {
    figure.visible = figure.visible.reversed();
    attach_start(figure, drawing, v, frame);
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
