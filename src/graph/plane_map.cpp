#include "graph/plane_map.hpp"

#include <algorithm>
#include <numeric>

#include "graph/adjacency.hpp"

namespace certidraw {

PlaneMap::PlaneMap(const Graph& graph, const Rotations& rotations)
    : turn_(2 * graph.edges.size()), face_(turn_.size(), kNone) {
  const Adjacency adjacency(graph);
  std::vector<Dart> turn_back(turn_.size());
  std::vector<Dart> dart_to(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    for (const auto [w, edge] : adjacency[v]) dart_to[w] = 2 * edge + (graph.edges[edge].u == v ? 0 : 1);
    const std::span<const Vertex> around = rotations[v];
    for (std::size_t i = 0; i < around.size(); ++i) {
      const Dart dart = dart_to[around[i]];
      turn_[dart] = dart_to[around[(i + 1) % around.size()]];
      turn_back[turn_[dart]] = dart;
    }
  }
  walks_.reserve(turn_.size());
  for (Dart first = 0; first < darts(); ++first) {
    if (face_[first] != kNone) continue;
    for (Dart dart = first; face_[dart] == kNone; dart = turn_back[dart ^ 1]) {
      face_[dart] = faces();
      walks_.push_back(dart);
    }
    face_start_.push_back(static_cast<int>(walks_.size()));
  }
}

std::vector<int> PlaneMap::longest_faces(int count) const {
  std::vector<int> order(faces());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return walk(a).size() > walk(b).size(); });
  order.resize(std::min(count, faces()));
  return order;
}

Rotations to_rotations(const std::vector<std::vector<Vertex>>& neighbours) {
  Rotations rotations{{0}, {}};
  for (const std::vector<Vertex>& around : neighbours) {
    rotations.neighbours.insert(rotations.neighbours.end(), around.begin(), around.end());
    rotations.start.push_back(static_cast<int>(rotations.neighbours.size()));
  }
  return rotations;
}

}  // namespace certidraw
