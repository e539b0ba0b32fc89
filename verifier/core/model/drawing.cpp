#include "model/drawing.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace certidraw {
namespace {

/// The entry at `index`, made if the table ends before it.
template <typename Entry>
Entry& entry_at(std::vector<Entry>& table, int index) {
  if (index >= std::ssize(table)) table.resize(index + 1);
  return table[index];
}

/// Equal, if what lies beyond a table's end counts as empty.
template <typename Entry>
bool equal_entries(const std::vector<Entry>& a, const std::vector<Entry>& b) {
  const auto& [shorter, longer] = a.size() < b.size() ? std::tie(a, b) : std::tie(b, a);
  return std::equal(shorter.begin(), shorter.end(), longer.begin()) &&
         std::all_of(longer.begin() + shorter.size(), longer.end(),
                     [](const Entry& entry) { return entry == Entry{}; });
}

}  // namespace

void Drawing::resize(int vertex_count) {
  points_.resize(vertex_count);
  if (has_boxes()) rights_.resize(vertex_count);
  if (std::ssize(shapes_) > vertex_count) shapes_.resize(vertex_count);
}

void Drawing::add_vertex(Point point) {
  if (has_boxes()) rights_.push_back(point.x);
  points_.push_back(std::move(point));
}

void Drawing::set_right(Vertex v, Number x) {
  if (rights_.empty()) {
    rights_.reserve(points_.capacity());
    for (const Point& point : points_) rights_.push_back(point.x);
  }
  rights_[v] = std::move(x);
}

void Drawing::set_shape(Vertex v, Shape shape) { entry_at(shapes_, v) = std::move(shape); }

bool Drawing::has_curves() const {
  return std::any_of(extras_.begin(), extras_.end(),
                     [](const Extra& extra) { return !extra.degrees.empty(); });
}

bool Drawing::has_tips() const {
  return std::any_of(extras_.begin(), extras_.end(),
                     [](const Extra& extra) { return extra.source_tip || extra.target_tip; });
}

std::span<const std::uint8_t> Drawing::degrees(EdgeId e) const {
  if (e >= std::ssize(extras_)) return {};
  return extras_[e].degrees;
}

Route Drawing::route(const Graph& graph, EdgeId e) const {
  if (path(e).empty()) return {.points = {points_[graph.edges[e].u], points_[graph.edges[e].v]}};
  if (e >= std::ssize(extras_)) return {.points = paths_[e]};
  return {paths_[e], extras_[e].degrees, extras_[e].source_tip, extras_[e].target_tip};
}

void Drawing::set_route(EdgeId e, Route route) {
  const std::vector<std::uint8_t>& degrees = route.degrees;
  const bool fits =
      std::all_of(degrees.begin(), degrees.end(), [](int degree) { return degree >= 1 && degree <= 3; }) &&
      std::accumulate(degrees.begin(), degrees.end(), std::size_t{1}) == route.points.size();
  if (!degrees.empty() && !fits) throw std::logic_error("a route's degrees do not fit its points");
  if (std::count(degrees.begin(), degrees.end(), 1) == std::ssize(degrees)) route.degrees.clear();

  Extra extra{std::move(route.degrees), std::move(route.source_tip), std::move(route.target_tip)};
  if (route.points.empty() && extra != Extra{}) throw std::logic_error("a route has a tip, but no points");
  if (e < std::ssize(extras_) || extra != Extra{}) entry_at(extras_, e) = std::move(extra);
  while (!extras_.empty() && extras_.back() == Extra{}) extras_.pop_back();
  if (e < routed_count() || !route.points.empty()) entry_at(paths_, e) = std::move(route.points);
}

std::vector<Point>& Drawing::edit_path(EdgeId e) {
  if (is_curved(e)) throw std::logic_error("a curved edge has no polyline");
  return entry_at(paths_, e);
}

void Drawing::clear_routes() {
  paths_ = std::vector<std::vector<Point>>();
  extras_.clear();
}

void Drawing::copy_route(EdgeId e, const Drawing& source, EdgeId edge) {
  Extra extra = edge < std::ssize(source.extras_) ? source.extras_[edge] : Extra{};
  set_route(e, {source.path(edge), std::move(extra.degrees), std::move(extra.source_tip),
                std::move(extra.target_tip)});
}

void Drawing::copy_vertex(Vertex v, const Drawing& source, Vertex vertex) {
  points_[v] = source.point(vertex);
  if (has_boxes() || source.is_box(vertex)) set_right(v, source.right(vertex));
  if (const Shape* outline = source.shape(vertex)) set_shape(v, *outline);
}

void Drawing::reverse_route(EdgeId e) {
  if (e < routed_count()) std::reverse(paths_[e].begin(), paths_[e].end());
  if (e >= std::ssize(extras_)) return;
  std::reverse(extras_[e].degrees.begin(), extras_[e].degrees.end());
  std::swap(extras_[e].source_tip, extras_[e].target_tip);
}

void Drawing::set_frame(int group, Box frame) { entry_at(frames_, group) = std::move(frame); }

bool operator==(const Drawing& a, const Drawing& b) {
  if (a.points_ != b.points_ || a.y_axis_ != b.y_axis_) return false;
  for (Vertex v = 0; v < a.vertex_count(); ++v) {
    if (a.right(v) != b.right(v)) return false;
  }
  return equal_entries(a.shapes_, b.shapes_) && equal_entries(a.paths_, b.paths_) &&
         equal_entries(a.extras_, b.extras_) && equal_entries(a.frames_, b.frames_);
}

}  // namespace certidraw
