// Tells whether given rotations are those of a drawing without crossings.
//
// A *dart* is an edge with a direction. Going along a dart and taking the next edge round its head walks
// round a face. The rotations are plane exactly if the faces so counted satisfy Euler's formula.
#include "graph/plane.hpp"

#include "graph/connectivity.hpp"

namespace certidraw {

Recognised<Rotations> recognise_plane(const Document& document) {
  const Graph& graph = document.graph;
  const Adjacency adjacency(graph);
  Rotations plane{{0}, {}};
  // Darts 2e and 2e + 1 leave the ends u and v of edge e.
  std::vector<int> turn(2 * graph.edges.size());  // the next dart that leaves the same vertex
  std::vector<int> dart_to(graph.n);
  std::int64_t faces = 0;
  for (Vertex v = 0; v < graph.n; ++v) {
    const std::vector<Vertex>& around = document.rotations[v];
    for (const auto [w, edge] : adjacency[v]) dart_to[w] = 2 * edge + (graph.edges[edge].u == v ? 0 : 1);
    for (std::size_t i = 0; i < around.size(); ++i)
      turn[dart_to[around[i]]] = dart_to[around[(i + 1) % around.size()]];
    plane.neighbours.insert(plane.neighbours.end(), around.begin(), around.end());
    plane.start.push_back(static_cast<int>(plane.neighbours.size()));
    faces += around.empty() ? 1 : 0;
  }
  std::vector<bool> seen(turn.size());
  for (int start = 0; start < std::ssize(turn); ++start) {
    faces += seen[start] ? 0 : 1;
    for (int dart = start; !seen[dart]; dart = turn[dart ^ 1]) seen[dart] = true;
  }
  // Euler's formula, for each component.
  if (graph.n - graph.m() + faces == 2 * std::ssize(breadth_first(adjacency).roots)) return plane;
  return obstruction(recognise_planar(graph))
      .value_or(Witness{.kind = "rotations-not-plane",
                        .detail = "no drawing without crossings has the given rotations"});
}

}  // namespace certidraw
