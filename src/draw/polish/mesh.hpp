#pragma once

#include <array>

#include "draw/polish/plot.hpp"

namespace certidraw::polishing {

/// A triangulation of a frame round the drawing, among whose sides are all pieces of its edges. The other
/// sides are helpers, which can be flipped. However the nodes move, the drawing is plane and has the same
/// embedding as long as every triangle is counter-clockwise.
///
/// The nodes are the vertices, then the frame's four corners, then the bends. Darts 2s and 2s + 1 are the two
/// directions of side s, and each has its triangle on the left.
class Mesh {
 public:
  /// The mesh of a plot within `corner`, stretched so that `corner` moves to `new_corner`. The frame runs one
  /// unit outside. Nothing if the plot is not plane, which is decided exactly. Near-linear time, unless many
  /// long edges pass many nodes closely.
  [[nodiscard]] static std::optional<Mesh> of(const Graph& graph, const Plot& plot, Dot corner,
                                              Dot new_corner);

  std::vector<Vec> at;                   ///< of each node
  std::vector<std::vector<int>> chains;  ///< the nodes of each edge, from u to v

  [[nodiscard]] int vertices() const { return n_; }
  [[nodiscard]] int nodes() const { return static_cast<int>(at.size()); }
  [[nodiscard]] int darts() const { return static_cast<int>(darts_.size()); }
  [[nodiscard]] bool is_vertex(int node) const { return node < n_; }
  [[nodiscard]] bool is_frame(int node) const { return node >= n_ && node < n_ + 4; }
  [[nodiscard]] int tail(int dart) const { return darts_[dart].tail; }
  [[nodiscard]] int head(int dart) const { return tail(dart ^ 1); }
  [[nodiscard]] int next(int dart) const { return darts_[dart].next; }
  /// The third node of the dart's triangle.
  [[nodiscard]] int apex(int dart) const { return head(next(dart)); }
  [[nodiscard]] int out_of(int node) const { return out_[node]; }
  /// The next dart clockwise round the same tail.
  [[nodiscard]] int around(int dart) const { return next(dart ^ 1); }
  [[nodiscard]] int dart_between(int from, int to) const;
  /// The least dart of the same triangle.
  [[nodiscard]] int triangle_of(int dart) const;
  /// Each triangle's least dart.
  [[nodiscard]] std::vector<int> triangles() const;
  [[nodiscard]] bool is_helper(int dart) const;

  /// Replaces a helper by the other diagonal of its two triangles. Twice restores the triangles.
  void flip(int dart);
  /// Flips helpers for as long as that makes their triangles fatter.
  void fatten();
  /// Puts a bend on the piece that starts at chains[edge][piece], at that fraction of its length.
  void split(EdgeId edge, int piece, double fraction);

 private:
  struct Dart {
    int tail;
    int next = kNone;
    int previous = kNone;
    bool outside = true;
    bool drawn = false;
  };

  int add_side(int from, int to);
  void link(int dart, int then);
  int cut_corner(int dart);
  void fatten(std::vector<int>& waiting);
  bool triangulate(const std::vector<Dot>& dots);
  bool force_side(const std::vector<Dot>& dots, int from, int to);

  int n_ = 0;
  std::vector<Dart> darts_;
  std::vector<int> out_;
};

/// A smooth stand-in for a triangle's least height, between 0.8 and 1.2 times that; negative if it is
/// clockwise.
[[nodiscard]] inline double thickness(Vec a, Vec b, Vec c) {
  return cross(b - a, c - a) / std::sqrt((dot(b - a, b - a) + dot(c - b, c - b) + dot(a - c, a - c)) / 2);
}

}  // namespace certidraw::polishing
