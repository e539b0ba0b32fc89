// Recognises the subclasses of outer-1-planar graphs that Bulatovic 2020 draws.
//
// The graph is embedded and augmented to a maximal one. It was maximal if nothing had to be added; the other
// subclasses are then read off the dual tree of the skeleton.
#include "graph/outer1/subclasses.hpp"

#include "graph/outer1/recognition.hpp"

namespace certidraw::outer1 {
namespace {

Witness at_face(const Skeleton& skeleton, const Face& face, std::string kind, std::string detail) {
  Witness witness{std::move(kind), {}, {}, {}, std::move(detail)};
  for (int i = 0; i < face.size; ++i) witness.vertices.push_back(skeleton.order[face.corners[i]]);
  return witness;
}

std::optional<Witness> find_missing_edge(const Graph& graph, const Skeleton& skeleton) {
  const auto missing = [&](int a, int b) {
    return Witness{"missing-edge",
                   {skeleton.order[a], skeleton.order[b]},
                   {},
                   {},
                   "the graph stays outer-1-planar if they are joined"};
  };
  if (graph.n == 2 && graph.m() == 0) return missing(0, 1);
  for (const Face& face : skeleton.faces) {
    if (face.base == kNone) return missing(face.low(), face.high());
    for (int i = 0; i + 1 < face.size; ++i) {
      if (face.sides[i] == kNone) return missing(face.corners[i], face.corners[i + 1]);
    }
    for (const int i : {0, 1}) {
      if (face.size == 4 && face.diagonals[i] == kNone) return missing(face.corners[i], face.corners[i + 2]);
    }
  }
  return std::nullopt;
}

std::optional<Witness> find_triangle(const Skeleton& skeleton) {
  for (const Face& face : skeleton.faces) {
    if (face.size == 3) return at_face(skeleton, face, "triangle", "it lies in no K4");
  }
  return std::nullopt;
}

std::optional<Witness> find_incomplete_face(const Skeleton& skeleton) {
  const std::vector<int> height = heights(skeleton);
  for (std::size_t f = 0; f < height.size(); ++f) {
    for (const int child : skeleton.faces[f].children) {
      if ((child == kNone ? 0 : height[child]) == height[f] - 1) continue;
      return at_face(skeleton, skeleton.faces[f], "incomplete-face",
                     "it does not carry three parts of equal depth");
    }
  }
  return std::nullopt;
}

/// `find` may be null, or else a further test of the skeleton of a maximal graph.
std::optional<Witness> refuse_maximal_or(const Graph& graph,
                                         std::optional<Witness> (*find)(const Skeleton&)) {
  const Recognised<Outer1Plane> embedded = recognise(graph);
  if (const auto* witness = std::get_if<Witness>(&embedded)) return *witness;
  const Dissection dissection = dissect(std::get<Outer1Plane>(embedded), Fill::maximal);
  const Skeleton skeleton = root_at(dissection, shallowest_root(dissection));
  if (auto witness = find_missing_edge(graph, skeleton)) return witness;
  return find == nullptr ? std::nullopt : find(skeleton);
}

}  // namespace

std::optional<Witness> find_degree_above_4(const Graph& graph) {
  std::vector<int> degree(graph.n);
  for (const auto [u, v] : graph.edges) {
    ++degree[u];
    ++degree[v];
  }
  for (Vertex v = 0; v < graph.n; ++v) {
    if (degree[v] > 4)
      return Witness{"degree", {v}, {}, {}, "degree " + std::to_string(degree[v]) + " is above 4"};
  }
  return std::nullopt;
}

std::optional<Witness> refuse_maximal(const Graph& graph) { return refuse_maximal_or(graph, nullptr); }

std::optional<Witness> refuse_quadrangular(const Graph& graph) {
  return refuse_maximal_or(graph, find_triangle);
}

std::optional<Witness> refuse_complete(const Graph& graph) {
  return refuse_maximal_or(graph, find_incomplete_face);
}

std::optional<Witness> refuse_degree4(const Graph& graph) {
  if (auto witness = find_degree_above_4(graph)) return witness;
  return obstruction(recognise(graph));
}

}  // namespace certidraw::outer1
