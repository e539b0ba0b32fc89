// The planarity library's answer depends on the numbering, so a random numbering gives another embedding.
#include "graph/random_embedding.hpp"

#include <numeric>

namespace certidraw {

std::optional<Rotations> random_embedding(const Graph& graph, Random& random) {
  std::vector<Vertex> alias(graph.n);
  std::iota(alias.begin(), alias.end(), 0);
  random.shuffle(alias);
  std::vector<Vertex> original(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) original[alias[v]] = v;
  Graph renamed = graph;
  for (Edge& edge : renamed.edges) edge = {alias[edge.u], alias[edge.v]};
  random.shuffle(renamed.edges);

  const Recognised<Rotations> recognised = recognise_planar(renamed);
  const Rotations* found = std::get_if<Rotations>(&recognised);
  if (found == nullptr) return std::nullopt;
  Rotations plane{{0}, {}};
  for (Vertex v = 0; v < graph.n; ++v) {
    for (const Vertex w : (*found)[alias[v]]) plane.neighbours.push_back(original[w]);
    plane.start.push_back(static_cast<int>(plane.neighbours.size()));
  }
  return plane;
}

}  // namespace certidraw
