#pragma once

#include "draw/polish/plot.hpp"

namespace certidraw::polishing {

/// A segment between two numbered nodes, or a single node if they are the same.
struct Piece {
  int from = kNone;
  int to = kNone;
  Dot start;
  Dot end;

  [[nodiscard]] bool touches(int node) const { return from == node || to == node; }
};

/// Whether two pieces have a point in common, other than a node that they share. Exact.
[[nodiscard]] bool collide(const Piece& a, const Piece& b);

/// A uniform grid of cells, each with the pieces that may pass through it.
class PieceIndex {
 public:
  /// About `cells` cells over the coordinates from 0 to `corner`.
  PieceIndex(Dot corner, int cells);

  void insert(const Piece& piece);
  /// It must be as it was inserted.
  void erase(const Piece& piece);

  /// Whether the piece collides with none but those at the node `leaving` and the piece `replaced`.
  [[nodiscard]] bool is_clear(const Piece& piece, int leaving, const Piece& replaced = {}) const;

  /// Whether no node, except for the piece's own and `leaving`, lies in the closed triangle of the piece and
  /// `apex`.
  [[nodiscard]] bool is_empty_triangle(const Piece& piece, Dot apex, int leaving) const;

 private:
  /// Visits the cells that the piece passes, and some next to them, until `visit` gives false.
  template <typename Visit>
  bool all_cells(const Piece& piece, Visit visit) const;

  int shift_ = 0;  // a cell's side is 2^shift
  std::int64_t rows_ = 0;
  std::vector<std::vector<Piece>> cells_;
};

}  // namespace certidraw::polishing
