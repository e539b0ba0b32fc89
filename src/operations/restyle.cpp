#include "operations/restyle.hpp"

#include <algorithm>
#include <stdexcept>

#include "claims/verify.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "draw/restyle/same_rows.hpp"
#include "io/registry/registry.hpp"
#include "model/error.hpp"

namespace certidraw::operations {
namespace {

[[noreturn]] void refuse_to_restyle(const std::string& reason) {
  throw InputError("cannot change the style: " + reason);
}

bool lies_between(const Point& point, const Point& a, const Point& b) {
  const bool is_collinear = (b.x - a.x) * (point.y - a.y) == (b.y - a.y) * (point.x - a.x);
  return is_collinear && std::min(a, b) <= point && point <= std::max(a, b);
}

/// Graphviz writes lines as curves whose control points lie between their ends. Other curves are refused.
std::vector<Point> polyline_of(const Route& route) {
  if (route.degrees.empty()) return route.points;
  std::vector<Point> path = {route.points.front()};
  int start = 0;
  for (const int degree : route.degrees) {
    const Point& end = route.points[start + degree];
    for (int control = start + 1; control < start + degree; ++control) {
      if (!lies_between(route.points[control], path.back(), end))
        refuse_to_restyle("some edges are curves; --straight-edges reads them as straight lines");
    }
    path.push_back(end);
    start += degree;
  }
  return path;
}

/// Points, flat boxes and polylines alone. A route that stops at an outline or an arrowhead goes on to the
/// centre.
Drawing bare_drawing(const Graph& graph, const Drawing& drawing) {
  Drawing bare(drawing.points());
  bare.set_y_axis(drawing.y_axis());
  for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) bare.set_right(v, drawing.right(v));
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    if (drawing.path(e).empty()) continue;
    const Route route = drawing.route(graph, e);
    const auto [u, v] = graph.edges[e];
    std::vector<Point> path = polyline_of(route);
    if ((drawing.shape(u) != nullptr || route.source_tip) && path.front() != drawing.point(u))
      path.insert(path.begin(), drawing.point(u));
    if ((drawing.shape(v) != nullptr || route.target_tip) && path.back() != drawing.point(v))
      path.push_back(drawing.point(v));
    bare.set_path(e, std::move(path));
  }
  return bare;
}

/// The document with a bare drawing, if that is one to which the theorems apply.
Document restylable(const Loaded& input, const Warn& warn) {
  require_sound_geometry(input);
  Document document = input.document;
  if (!document.drawing && document.graph.n == 0) document.drawing.emplace();
  if (!document.drawing) refuse_to_restyle("the graph has no drawing; 'certidraw draw' makes one");
  if (Document graph_only{document.graph}; simplify(graph_only))
    refuse_to_restyle("the graph has a loop or a repeated edge");
  if (document.drawing->has_shapes()) warn("each node is taken as its centre, and loses its shape");
  if (!document.groups.empty()) warn("the groups lose their frames");
  document.drawing = bare_drawing(document.graph, *document.drawing);
  if (const Report report = certidraw::verify(document, {"planar"}); report.culprit() != nullptr)
    refuse_to_restyle("the drawing must be planar; " + show(*report.culprit(), document));
  return document;
}

std::vector<std::string> claims_of_style(Style style, const std::optional<Witness>& turn) {
  if (style == Style::straight) return {"planar", "straight"};
  if (style == Style::box) return {"planar", turn ? "orthogonal" : "visibility"};
  if (turn) return {"planar"};
  return {"planar", "max_bends <= 2"};
}

}  // namespace

Document restyle(const Loaded& input, Style style, const Warn& warn) {
  const Document given = restylable(input, warn);
  const auto holds = [](const Document& document, const std::string& claim) {
    return certidraw::verify(document, {claim}).verdict() == Verdict::holds;
  };
  const std::optional<Witness> turn = find_turn(given.graph, *given.drawing);
  if (turn && style == Style::straight)
    refuse_to_restyle("a straight edge cannot both rise and fall; " + show(*turn, given));
  if (turn && style == Style::box)
    warn("an edge that both rises and falls keeps bends, so this is no visibility drawing; " +
         show(*turn, given));

  Document result = given;
  result.drawer.clear();
  // Straightening can take exponential width, so a drawing that is straight already stays as it is.
  if (style != Style::straight || !holds(given, "straight"))
    result.drawing = restyle_on_same_rows(given.graph, *given.drawing, style);
  result.claims = claims_of_style(style, turn);
  if (holds(result, "grid")) result.claims.emplace_back("grid");

  std::vector<std::string> checked = result.claims;
  checked.emplace_back("embedding");
  const Report report = certidraw::verify(result, checked, {.reference = &given});
  if (report.culprit() != nullptr)
    throw std::logic_error("the restyled drawing is wrong: " + show(*report.culprit(), result));
  for (Vertex v = 0; v < given.graph.n; ++v) {
    if (result.drawing->point(v).y != given.drawing->point(v).y)
      throw std::logic_error("restyling moved a vertex to another row");
  }
  return result;
}

}  // namespace certidraw::operations
