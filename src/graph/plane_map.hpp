#pragma once

#include <span>
#include <vector>

#include "graph/planarity.hpp"

namespace certidraw {

/// An edge with a direction: darts 2e and 2e + 1 leave the ends u and v of edge e, so `dart ^ 1` runs back.
using Dart = int;

[[nodiscard]] inline Vertex tail_of(const Graph& graph, Dart dart) {
  return dart % 2 == 0 ? graph.edges[dart / 2].u : graph.edges[dart / 2].v;
}
[[nodiscard]] inline Vertex head_of(const Graph& graph, Dart dart) { return tail_of(graph, dart ^ 1); }

/// The faces of a simple graph whose rotations are taken to run counter-clockwise. A dart also stands for the
/// corner at its tail that follows it counter-clockwise, which lies in the face on its left. Each component
/// has faces of its own, and an isolated vertex has none.
class PlaneMap {
 public:
  /// O(n + m).
  PlaneMap(const Graph& graph, const Rotations& rotations);

  [[nodiscard]] int darts() const { return static_cast<int>(turn_.size()); }
  [[nodiscard]] int faces() const { return static_cast<int>(face_start_.size()) - 1; }
  /// The next dart counter-clockwise round the same tail.
  [[nodiscard]] Dart turn(Dart dart) const { return turn_[dart]; }
  /// The face on the left.
  [[nodiscard]] int face(Dart dart) const { return face_[dart]; }
  /// The darts that have the face on their left, in turn.
  [[nodiscard]] std::span<const Dart> walk(int face) const {
    return std::span(walks_).subspan(face_start_[face], face_start_[face + 1] - face_start_[face]);
  }
  /// The `count` longest faces, or all if there are fewer; the longest first.
  [[nodiscard]] std::vector<int> longest_faces(int count) const;

 private:
  std::vector<Dart> turn_;
  std::vector<int> face_;
  std::vector<Dart> walks_;  // face after face
  std::vector<int> face_start_ = {0};
};

/// Lists of neighbours, one for each vertex, as rotations.
[[nodiscard]] Rotations to_rotations(const std::vector<std::vector<Vertex>>& neighbours);

}  // namespace certidraw
