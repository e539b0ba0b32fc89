// Makes a 3-connected cubic graph fit for fill_triangle, which needs two tips of degree 2.
//
// A node on the outer face is removed. Its two outer neighbours become those tips, and the rest of its two
// inner faces becomes the base. No face may meet the base twice, so its inner edge must lie in no cut of
// three edges but those round its own ends: the two faces at that edge must have only two neighbours in
// common. The outer face needs a fourth node, for the apex. Every such graph but K4 has both
// (docs/proofs/segments.md).
#include "draw/segments/cubic_root.hpp"

#include <algorithm>

namespace certidraw::subcubic {
namespace {

/// The dart that leaves the node to remove along the longest outer face that will do, or kNone.
Dart best_outer_dart(const Piece& piece) {
  const std::vector<Dart> face_of = piece.faces();
  std::vector<int> length(piece.darts());
  for (const Dart face : face_of) ++length[face];
  std::vector<Dart> beside(piece.darts(), kNone);  // for each face, the last one that it was seen to border
  Dart best = kNone;
  int longest = 3;
  for (Dart face = 0; face < piece.darts(); ++face) {
    if (face_of[face] != face) continue;
    const std::vector<Dart> darts = piece.face(face);
    for (const Dart dart : darts) beside[face_of[piece.twin(dart)]] = face;
    for (const Dart inner : darts) {
      // Walking round the shorter face only keeps the whole search linear (Chiba and Nishizeki 1985).
      if (length[face_of[piece.twin(inner)]] > length[face]) continue;
      const std::vector<Dart> other = piece.face(piece.twin(inner));
      const auto is_common = [&](Dart dart) { return beside[face_of[piece.twin(dart)]] == face; };
      if (std::count_if(other.begin(), other.end(), is_common) > 2) continue;
      for (const Dart from : {inner, piece.twin(inner)}) {
        const Dart outer = piece.turn(piece.turn(from));
        if (length[face_of[outer]] <= longest) continue;
        longest = length[face_of[outer]];
        best = outer;
      }
    }
  }
  return best;
}

}  // namespace

std::optional<OpenedCubic> open_cubic(Piece& piece) {
  const Dart outer = best_outer_dart(piece);
  if (outer == kNone) return std::nullopt;
  const std::vector<Dart> outside = piece.face(outer);
  const OpenedCubic opened{.removed = Piece::tail(outer),
                           .tips = {.base = piece.turn(outside.back()),
                                    .second = piece.head(outer),
                                    .apex = Piece::tail(outside[outside.size() / 2])}};
  for (const int slot : {0, 1, 2}) piece.remove_edge(3 * opened.removed + slot);
  return opened;
}

}  // namespace certidraw::subcubic
