#pragma once

#include <vector>

#include "model/drawing.hpp"

namespace certidraw {

/// The angles and bends of a plane orthogonal drawing with point vertices: Tamassia's orthogonal
/// representation.
///
/// Darts 2e and 2e + 1 run along edge e from u and from v. A dart's face is the one on its left, and its
/// angle lies in that face, at its tail. Each component has faces of its own, as if it stood alone.
struct Turning {
  int vertices = 0;
  int faces = 0;
  std::vector<Vertex> tail;
  std::vector<int> face;
  std::vector<int> angle;       ///< in right angles, from 1 to 4
  std::vector<int> left_bends;  ///< the dart's right bends are the left ones of the dart back

  [[nodiscard]] int darts() const { return static_cast<int>(tail.size()); }
  [[nodiscard]] int bends(EdgeId e) const { return left_bends[2 * e] + left_bends[2 * e + 1]; }
  [[nodiscard]] std::int64_t total_bends() const;
};

/// The drawing is plane and orthogonal, every edge is a polyline from one vertex's point to the other's, and
/// none lacks a length. Loops and repeated edges are allowed. Linear time.
[[nodiscard]] Turning turning_of(const Graph& graph, const Drawing& drawing);

/// Whether some drawing with the embedding and outer faces of `drawn` has the angles and bends of `other`: by
/// Tamassia's theorem, whether they add up to the same round each vertex and each face.
[[nodiscard]] bool is_drawable_like(const Turning& other, const Turning& drawn);

}  // namespace certidraw
