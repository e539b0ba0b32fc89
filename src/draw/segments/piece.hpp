#pragma once

#include <vector>

#include "graph/embedded/plane_rings.hpp"

namespace certidraw::subcubic {

/// One direction of an edge of a Piece. Node i has the darts 3i, 3i + 1 and 3i + 2, in their order round it.
using Dart = int;

/// A piece (plane_rings.hpp) as a plane graph of its own. Each edge stands for the stops of one ring. Its
/// *nodes* are the piece's vertices, and those stops that have been made nodes of degree 2.
class Piece {
 public:
  /// The piece of `start`, whose vertex becomes node 0. `node_of` has kNone for its vertices, and gets their
  /// nodes. Linear in the size of the piece.
  Piece(const Rings& rings, Vertex start, std::vector<int>& node_of);
  /// A ring as a triangle on three of its stops, given in their order.
  Piece(const Rings& rings, const std::array<End, 3>& stops);

  [[nodiscard]] int nodes() const { return darts() / 3; }
  [[nodiscard]] int darts() const { return static_cast<int>(twin_.size()); }
  [[nodiscard]] bool is_used(Dart dart) const { return twin_[dart] != kNone; }
  [[nodiscard]] bool is_cubic(int node) const {
    return is_used(3 * node) && is_used(3 * node + 1) && is_used(3 * node + 2);
  }
  [[nodiscard]] Dart twin(Dart dart) const { return twin_[dart]; }
  [[nodiscard]] static int tail(Dart dart) { return dart / 3; }
  [[nodiscard]] int head(Dart dart) const { return tail(twin_[dart]); }
  /// The next dart in use round the same node, and the next of the same face.
  [[nodiscard]] Dart turn(Dart dart) const;
  [[nodiscard]] Dart next(Dart dart) const { return turn(twin_[dart]); }
  /// The darts of a face, from `first` on.
  [[nodiscard]] std::vector<Dart> face(Dart first) const;
  /// For each dart in use, the first dart of its face.
  [[nodiscard]] std::vector<Dart> faces() const;

  /// The end of the graph by which a dart sets out.
  [[nodiscard]] End end(Dart dart) const { return end_[dart]; }
  /// The dart of node 0 that sets out by this end.
  [[nodiscard]] Dart first_dart(End end) const { return end_[0] == end ? 0 : end_[1] == end ? 1 : 2; }
  /// The stop that a node was made from; kNone for a vertex of the piece.
  [[nodiscard]] End stop(int node) const { return end_[3 * node + 2] == kNone ? end_[3 * node] : kNone; }
  /// The stops along a dart.
  [[nodiscard]] std::vector<End> stops(Dart dart) const;

  void remove_edge(Dart dart);
  /// Makes a node of one of the dart's stops. Its first dart leads back, and its second on.
  int split(Dart dart, End stop);

 private:
  void join(Dart a, Dart b);

  const Rings& rings_;
  std::vector<Dart> twin_;
  std::vector<End> end_;
};

}  // namespace certidraw::subcubic
