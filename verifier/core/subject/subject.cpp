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

/// One end of a route.
struct RouteEnd {
  EdgeId edge;
  Vertex vertex;
  const Point& point;
  const std::optional<Point>& tip;

  [[nodiscard]] bool is_on_vertex(const Drawing& drawing) const {
    const Point& left = drawing.point(vertex);
    return point.y == left.y && left.x <= point.x && point.x <= drawing.right(vertex);
  }
  [[nodiscard]] bool has_joint(const Drawing& drawing) const {
    return !is_on_vertex(drawing) || (tip && *tip != point);
  }
};

/// The first end of a route that passes the test, as a "detached-edge".
template <typename Test>
std::optional<Witness> find_end(const Graph& graph, const Drawing& drawing, Test test) {
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    constexpr int kAhead = 16;  // edges name their ends in no order, so each would be a cache miss
    const Edge later = graph.edges[std::min(e + kAhead, graph.m() - 1)];
    for (const Vertex v : {later.u, later.v}) {
      __builtin_prefetch(&drawing.point(v));
      __builtin_prefetch(&drawing.right(v));
    }
    const std::vector<Point>& path = drawing.path(e);
    if (path.empty()) continue;
    for (const RouteEnd& end : {RouteEnd{e, graph.edges[e].u, path.front(), drawing.source_tip(e)},
                                RouteEnd{e, graph.edges[e].v, path.back(), drawing.target_tip(e)}}) {
      if (test(end)) return Witness{"detached-edge", {end.vertex}, {e}, end.point};
    }
  }
  return std::nullopt;
}

NodeModel usual_node_model(const Graph& graph, const Drawing& drawing) {
  const auto is_at_outline = [&](const RouteEnd& end) {
    return drawing.shape(end.vertex) && end.has_joint(drawing);
  };
  return drawing.has_shapes() && find_end(graph, drawing, is_at_outline) ? NodeModel::shapes
                                                                         : NodeModel::points;
}

std::optional<Witness> find_intricacy(const Graph& graph, const Drawing& drawing, NodeModel model) {
  if (drawing.is_plain()) return std::nullopt;
  for (Vertex v = 0; v < graph.n && model == NodeModel::shapes; ++v) {
    if (drawing.shape(v))
      return Witness{"shape", {v}, {}, drawing.point(v), "--nodes points takes its centre"};
  }
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    if (drawing.is_curved(e)) return Witness{"curve", {}, {e}, drawing.path(e).front()};
  }
  return find_end(graph, drawing, [&](const RouteEnd& end) { return end.has_joint(drawing); });
}

}  // namespace

Subject::Subject(const Document& document, const VerifyOptions& options, const Demand& first)
    : document_(document), options_(options), demand_(first) {
  if (!fits(document)) throw std::logic_error("the drawing's arrays do not fit its graph");
  if (!document.drawing || document.drawing->is_plain()) return;
  try {
    straightened_ = geometry::straightened(graph(), *document.drawing);
  } catch (const TooHard&) {
    throw InputError("a curve has coordinates of too many digits to find where it turns");
  }
  node_model_ = options.nodes ? *options.nodes : usual_node_model(graph(), drawing());
  intricacy_ = find_intricacy(graph(), drawing(), node_model_);
  if (!intricacy_ && straightened_ && !straightened_->folds.empty()) {
    const EdgeId e = straightened_->folds[0].edge;
    intricacy_ = {"curve", {}, {e}, drawing().path(e).front()};
  }
}

const Drawing& Subject::drawing() const {
  if (straightened_) return straightened_->drawing;
  if (document_.drawing) return *document_.drawing;
  static const Drawing empty;
  if (graph().n == 0) return empty;
  throw InputError(
      "this is a graph without a drawing: its nodes have no x and y ('certidraw draw' makes one)");
}

const pairs::Figure& Subject::figure(NodeModel model) {
  if (!drawing().has_shapes()) model = node_model_;
  const auto folds = straightened_ ? std::span<const geometry::Fold>(straightened_->folds)
                                   : std::span<const geometry::Fold>();
  return figures_.try_emplace(model, graph(), drawing(), folds, model).first->second;
}

const std::vector<pairs::Visible>& Subject::visible(EdgeId e) {
  // Cutting an edge off at its nodes takes about as long as this many steps of other measures.
  constexpr double kStepsToClip = 2000;
  if (const auto found = visible_.find(e); found != visible_.end()) return found->second;
  if (figure().is_covered(e)) afford(kStepsToClip * graph().m());
  try {
    return visible_[e] = figure().visible(e);
  } catch (const TooHard&) {
    throw Undefined{show(
        {"too-hard", {}, {e}, line(e).front(), "where it leaves its nodes is beyond our limits"}, document_)};
  }
}

std::optional<std::int64_t> Subject::parameter(std::string_view name) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.name != name) continue;
    if (!parameters_.contains(name)) parameters_[parameter.name] = parameter.compute(document_);
    return parameters_[parameter.name];
  }
  throw std::logic_error("no parameter " + std::string(name));
}

std::chrono::steady_clock::time_point Subject::deadline() const {
  constexpr double kUsualSeconds = 300;
  constexpr double kLongest = 1e9;
  // A short limit is meant for the claims that search, and should not leave `planar` undecided.
  constexpr double kShortest = 10;
  const std::chrono::duration<double> wait(
      std::clamp(options_.time_limit.value_or(kUsualSeconds), kShortest, kLongest));
  return std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::microseconds>(wait);
}

void Subject::afford(double steps) const {
  constexpr double kAlways = 1e8;
  constexpr double kForEach = 1000;
  if (is_hurried_ && steps > kAlways + kForEach * (graph().n + graph().m())) throw TooCostly();
}

void Subject::warn(const std::string& warning) {
  if (std::find(warnings_.begin(), warnings_.end(), warning) == warnings_.end()) warnings_.push_back(warning);
}

std::optional<Witness> malformation(const Graph& graph, const Drawing& drawing) {
  for (Vertex v = 0; v < graph.n && drawing.has_boxes(); ++v) {
    if (drawing.right(v) < drawing.point(v).x) return Witness{"reversed-box", {v}, {}, drawing.point(v)};
  }
  return find_end(graph, drawing, [&](const RouteEnd& end) {
    return !end.is_on_vertex(drawing) && !end.tip && !drawing.shape(end.vertex);
  });
}

}  // namespace certidraw
