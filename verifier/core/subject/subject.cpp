#include "subject/subject.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "subject/parameters.hpp"

namespace certidraw {
namespace {

bool fits(const Document& document) {
  const Graph& graph = document.graph;
  const auto in_range = [&](Edge e) { return e.sorted().u >= 0 && e.sorted().v < graph.n; };
  if (!std::all_of(graph.edges.begin(), graph.edges.end(), in_range)) return false;
  if (!document.drawing) return true;
  const Drawing& drawing = *document.drawing;
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    if (drawing.path(e).size() == 1) return false;
  }
  return drawing.vertex_count() == graph.n && drawing.routed_count() <= graph.m();
}

}  // namespace

Subject::Subject(const Document& document, const VerifyOptions& options, const Demand& first)
    : document_(document), options_(options), demand_(first) {
  if (!fits(document)) throw std::logic_error("the drawing's arrays do not fit its graph");
}

const Drawing& Subject::drawing() const {
  if (document_.drawing) return *document_.drawing;
  static const Drawing empty;
  if (graph().n == 0) return empty;
  throw InputError(
      "this is a graph without a drawing: its nodes have no x and y ('certidraw draw' makes one)");
}

Survey Subject::survey_of(const Drawing& drawing, const Demand& demand) const {
  return (options_.engine == Engine::arrangement ? survey_by_arrangement : survey_by_sweep)(graph(), drawing,
                                                                                            demand);
}

const Survey& Subject::survey() {
  if (!survey_) survey_ = survey_of(drawing(), demand_);
  return *survey_;
}

const Survey& Subject::survey(const Demand& demand) {
  const Survey& known = survey();
  const bool far_enough =
      known.complete || (known.fault && !demand.past_faults) || known.crossing_count > demand.crossing_limit;
  if (!far_enough || (demand.faces && !demand_.faces) || (demand.list_crossings && !demand_.list_crossings)) {
    demand_ = demand;
    survey_.reset();
  }
  return survey();
}

std::optional<std::int64_t> Subject::parameter(std::string_view name) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.name != name) continue;
    if (!parameters_.contains(name)) parameters_[parameter.name] = parameter.compute(document_);
    return parameters_[parameter.name];
  }
  throw std::logic_error("no parameter " + std::string(name));
}

std::optional<Witness> malformation(const Graph& graph, const Drawing& drawing) {
  for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) {
    if (drawing.right(v) < drawing.point(v).x) return Witness{"reversed-box", {v}, {}, drawing.point(v)};
  }
  const auto holds = [&](Vertex v, const Point& end) {
    return end.y == drawing.point(v).y && drawing.point(v).x <= end.x && end.x <= drawing.right(v);
  };
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    const Polyline line(graph, drawing, e);
    const auto [u, v] = graph.edges[e];
    if (!holds(u, line.front())) return Witness{"detached-edge", {u}, {e}, line.front()};
    if (!holds(v, line.back())) return Witness{"detached-edge", {v}, {e}, line.back()};
  }
  return std::nullopt;
}

}  // namespace certidraw
