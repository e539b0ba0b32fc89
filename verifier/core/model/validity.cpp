#include "model/validity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "model/error.hpp"
#include "model/witness.hpp"

namespace certidraw {
namespace {

using Contradiction = std::optional<std::string>;

bool all_below(const std::vector<Vertex>& vertices, int n) {
  return std::all_of(vertices.begin(), vertices.end(), [&](Vertex v) { return 0 <= v && v < n; });
}

Contradiction contradiction_in_indices(const Document& document) {
  const int n = document.graph.n;
  for (const std::size_t size :
       {document.names.size(), document.labels.size(), document.group_of.size(), document.sizes.size()}) {
    if (size != 0 && size != static_cast<std::size_t>(n))
      return "a list does not have one entry for each node";
  }
  if (document.drawing && document.drawing->vertex_count() != n) return "not every node has a position";
  for (const auto [u, v] : document.graph.edges) {
    if (std::min(u, v) < 0 || std::max(u, v) >= n) return "an edge ends at a node that is not there";
  }
  for (const auto& [name, tuples] : document.certificates) {
    for (const std::vector<Vertex>& tuple : tuples) {
      if (!all_below(tuple, n)) return "a certificate has a node that is not there";
    }
  }
  return std::nullopt;
}

Contradiction contradiction_in_order(const Document& document) {
  if (!document.order) return std::nullopt;
  const Order& order = *document.order;
  const int n = document.graph.n;
  if (std::ssize(order) == n && all_below(order, n)) {
    std::vector<bool> listed(n);
    for (const Vertex v : order) listed[v] = true;
    if (std::count(listed.begin(), listed.end(), true) == n) return std::nullopt;
  }
  return "the order must list every node once";
}

Contradiction contradiction_in_rotations(const Document& document) {
  if (document.rotations.empty()) return std::nullopt;
  std::vector<Edge> listed;
  for (Vertex v = 0; v < std::ssize(document.rotations); ++v) {
    for (const Vertex w : document.rotations[v]) listed.push_back({v, w});
  }
  std::vector<Edge> real;
  for (const auto [u, v] : document.graph.edges) real.insert(real.end(), {{u, v}, {v, u}});
  std::sort(listed.begin(), listed.end());
  std::sort(real.begin(), real.end());
  if (std::ssize(document.rotations) == document.graph.n && listed == real) return std::nullopt;
  return "the rotations must list, for each node in turn, exactly its neighbours";
}

Contradiction contradiction_in_limits(const Document& document) {
  const Limits& limits = document.limits;
  for (const auto& [name, limit] :
       {std::pair{"width", &limits.width}, {"height", &limits.height}, {"bends", &limits.bends}}) {
    if (*limit && (**limit < 0 || !(*limit)->is_integer()))
      return fmt::format("the limit \"{}\" must be a whole number, not {}", name, show(**limit));
  }
  return std::nullopt;
}

Contradiction contradiction_in_shapes(const Document& document) {
  const auto& drawing = document.drawing;
  if (document.sizes.empty() && !(drawing && (drawing->has_shapes() || drawing->has_boxes())))
    return std::nullopt;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const auto of_node = [&](const char* what) {
      return fmt::format("the node {} has {}", show(document.name(v)), what);
    };
    if (drawing && drawing->right(v) < drawing->point(v).x) return of_node("x2 < x");
    const Shape* shape = drawing ? drawing->shape(v) : document.sizes[v] ? &*document.sizes[v] : nullptr;
    if (!shape) continue;
    if (drawing && drawing->is_box(v)) return of_node("both x2 and a shape");
    if (shape->width < 0 || shape->height < 0) return of_node("a negative size");
    if (shape->kind == Shape::Kind::polygon && shape->corners.size() < 3)
      return of_node("a polygon of fewer than three corners");
  }
  return std::nullopt;
}

Contradiction contradiction_in_groups(const Document& document) {
  const auto& groups = document.groups;
  const int count = static_cast<int>(groups.size());
  const auto is_known = [&](int group) { return kNone <= group && group < count; };
  if (!std::all_of(document.group_of.begin(), document.group_of.end(), is_known))
    return "a node is in a group that is not there";
  // Each group is climbed through once: a climb that meets its own trail has found a cycle.
  std::vector<int> reached_from(count, kNone);
  for (int start = 0; start < count; ++start) {
    const std::string the_group = "the group " + show(groups[start].name);
    const Box* frame = document.drawing ? document.drawing->frame(start) : nullptr;
    if (frame && (frame->high.x < frame->low.x || frame->high.y < frame->low.y))
      return the_group + " has a negative size";
    int group = start;
    for (; group != kNone && reached_from[group] == kNone; group = groups[group].parent) {
      if (!is_known(groups[group].parent)) return the_group + " is in a group that is not there";
      reached_from[group] = start;
    }
    if (group != kNone && reached_from[group] == start)
      return fmt::format("the group {} lies within itself", show(groups[group].name));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> contradiction_in(const Document& document) {
  for (const auto find : {contradiction_in_indices, contradiction_in_order, contradiction_in_rotations,
                          contradiction_in_limits, contradiction_in_shapes, contradiction_in_groups}) {
    if (Contradiction found = find(document)) return found;
  }
  return std::nullopt;
}

void require_valid(const Document& document) {
  if (const Contradiction found = contradiction_in(document)) throw InputError(*found);
}

std::optional<std::string> contradiction_in(const Route& route) {
  if (route.points.size() < 2) return "a route needs at least two points";
  const auto& degrees = route.degrees;
  if (std::any_of(degrees.begin(), degrees.end(), [](int degree) { return degree < 1 || degree > 3; }))
    return "a piece's degree must be 1, 2 or 3";
  if (!degrees.empty() &&
      std::accumulate(degrees.begin(), degrees.end(), std::size_t{1}) != route.points.size())
    return "the degrees must add up to one less than the number of points";
  return std::nullopt;
}

}  // namespace certidraw
