// Plane drawings for the search to begin with. They need not fit its grid: a start is stretched over the grid
// in real coordinates, and rounded only after it has been relaxed.
#include "draw/polish/starts.hpp"

#include <algorithm>

#include "draw/polish/barycentric.hpp"
#include "draw/polish/embeddings.hpp"
#include "draw/rows/shift_method.hpp"
#include "graph/classes/classes.hpp"
#include "graph/connectivity.hpp"
#include "graph/random_embedding.hpp"

namespace certidraw::polishing {
namespace {

constexpr Dot kFinestCorner = {kMaxCoordinate, kMaxCoordinate};

}  // namespace

std::optional<Drawing> as_square_mesh(const Graph& graph) {
  // The distances to two neighbouring corners give the coordinates.
  const Adjacency adjacency(graph);
  std::vector<Vertex> corners;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (adjacency.degree(v) == 2) corners.push_back(v);
  }
  if (corners.size() != 4) return std::nullopt;
  const std::vector<int> first = breadth_first(adjacency, std::span(corners).first(1)).depth;
  std::sort(corners.begin(), corners.end(), [&](Vertex a, Vertex b) { return first[a] < first[b]; });
  const std::vector<int> second = breadth_first(adjacency, std::span(corners).subspan(1, 1)).depth;
  Plot plot{{}, std::vector<std::vector<Dot>>(graph.m())};
  for (Vertex v = 0; v < graph.n; ++v) {
    const int x = (first[v] - second[v] + first[corners[1]]) / 2;
    plot.points.push_back({x, first[v] - x});
  }
  std::vector<Dot> sorted = plot.points;
  std::sort(sorted.begin(), sorted.end());
  const auto is_unit = [&](Edge edge) {
    const Dot step = plot.points[edge.u] - plot.points[edge.v];
    return std::abs(step.x) + std::abs(step.y) == 1;
  };
  const bool is_plane = std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end() &&
                        std::all_of(graph.edges.begin(), graph.edges.end(), is_unit);
  return is_plane ? std::optional(to_drawing(graph, plot)) : std::nullopt;
}

std::optional<Plot> fitted(const Graph& graph, const Drawing& drawing, const Rules& rules) {
  std::optional<Plot> plot = to_plot(graph, drawing, bounding_box(drawing).first);
  if (plot && !fits(*plot, rules)) transpose(*plot);
  return plot && fits(*plot, rules) ? plot : std::nullopt;
}

std::optional<Mesh> stretched(const Graph& graph, const Drawing& drawing, const Rules& rules) {
  const std::optional<Plot> plot = magnified(graph, drawing);
  if (!plot || !fits(*plot, {kFinestCorner, rules.bends})) return std::nullopt;
  return Mesh::of(graph, *plot, kFinestCorner, rules.corner);
}

std::optional<Mesh> random_start(const Graph& graph, const Rules& rules, int outer_faces, Random& random) {
  std::optional<Rotations> shallow = outer_faces > 1 ? shallow_embedding(graph, random) : std::nullopt;
  const Rotations plane = shallow ? *std::move(shallow) : random_embedding(graph, random).value();
  auto mesh = Mesh::of(graph, barycentric(graph, plane, outer_faces, random), kFinestCorner, rules.corner);
  return mesh ? mesh : stretched(graph, draw_by_shifting(plane), rules);
}

}  // namespace certidraw::polishing
