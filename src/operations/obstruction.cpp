// Shows why a graph is not planar (Kuratowski 1930), as textbooks do: the *branch vertices* of a K5 stand on
// a pentagon and those of a K3,3 in two rows, and each path between two of them runs straight.
#include "operations/obstruction.hpp"

#include <cmath>
#include <map>
#include <numbers>
#include <stdexcept>

#include "claims/obstruction.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "graph/adjacency.hpp"
#include "graph/planarity.hpp"

namespace certidraw::operations {
namespace {

constexpr double kFigureRadius = 10'000;

/// The witness's edges as a document of their own. The branch vertices come first.
Document subdivision_in(const Document& whole, const Witness& kuratowski) {
  Document part;
  std::map<Vertex, Vertex> inner;
  const auto take = [&](Vertex v) {
    const auto [entry, is_new] = inner.try_emplace(v, part.graph.n);
    if (is_new) {
      ++part.graph.n;
      part.names.push_back(whole.name(v));
      if (!whole.labels.empty()) part.labels.push_back(whole.labels[v]);
    }
    return entry->second;
  };
  for (const Vertex v : kuratowski.vertices) take(v);
  for (const EdgeId e : kuratowski.edges)
    part.graph.edges.push_back({take(whole.graph.edges[e].u), take(whole.graph.edges[e].v)});
  return part;
}

/// The vertices of each path, from its lower branch vertex to its higher one.
std::vector<std::vector<Vertex>> branch_paths(const Graph& graph, int branches) {
  const Adjacency adjacency(graph);
  std::vector<std::vector<Vertex>> paths;
  for (Vertex start = 0; start < branches; ++start) {
    for (const Arc first : adjacency[start]) {
      std::vector<Vertex> path = {start, first.to};
      while (path.back() >= branches) {
        const std::span<const Arc> two = adjacency[path.back()];
        path.push_back(two[two[0].to == path[path.size() - 2] ? 1 : 0].to);
      }
      if (start < path.back()) paths.push_back(std::move(path));
    }
  }
  return paths;
}

Point figure_point(double x, double y) {
  return {std::lround(kFigureRadius * x), std::lround(kFigureRadius * y)};
}

void place_branches(int branches, const std::vector<std::vector<Vertex>>& paths, Drawing& drawing) {
  if (branches == 5) {
    for (Vertex v = 0; v < branches; ++v) {
      const double angle = 2 * std::numbers::pi * v / branches;
      drawing.point(v) = figure_point(std::sin(angle), std::cos(angle));
    }
    return;
  }
  std::vector<bool> is_below(branches);
  for (const std::vector<Vertex>& path : paths) {
    if (path.front() == 0) is_below[path.back()] = true;
  }
  int above = 0;
  int below = 0;
  for (Vertex v = 0; v < branches; ++v)
    drawing.point(v) = is_below[v] ? figure_point(below++, 0) : figure_point(above++, 1.5);
}

Drawing textbook_figure(const Graph& graph, int branches) {
  // Even spacing would put a path's middle vertex on a crossing.
  constexpr double kShift = 0.22;
  const std::vector<std::vector<Vertex>> paths = branch_paths(graph, branches);
  Drawing drawing{std::vector<Point>(graph.n)};
  place_branches(branches, paths, drawing);
  for (const std::vector<Vertex>& path : paths) {
    const Point from = drawing.point(path.front());
    const Point to = drawing.point(path.back());
    const int edges = static_cast<int>(path.size()) - 1;
    for (int i = 1; i < edges; ++i) {
      const Number part = Number::from_double((i - kShift) / edges);
      drawing.point(path[i]) = {(from.x + part * (to.x - from.x)).floor(),
                                (from.y + part * (to.y - from.y)).floor()};
    }
  }
  return drawing;
}

}  // namespace

bool picture_obstruction(Document document, Outputs& outputs, PictureOptions picture) {
  simplify(document);
  const std::optional<Witness> kuratowski = obstruction(recognise_planar(document.graph));
  if (!kuratowski) return false;
  if (check_obstruction(document.graph, *kuratowski) != Verdict::holds)
    throw std::logic_error("a false obstruction");

  Document figure = subdivision_in(document, *kuratowski);
  const int branches = static_cast<int>(kuratowski->vertices.size());
  figure.drawing = textbook_figure(figure.graph, branches);
  Witness shown{.kind = "The graph is not planar. This part of it is a subdivision of " + kuratowski->kind};
  for (Vertex v = 0; v < branches; ++v) shown.vertices.push_back(v);
  picture.witness = &shown;
  picture.true_scale = true;
  outputs.write(figure, picture);
  return true;
}

}  // namespace certidraw::operations
