// Finds what a moved piece of an edge would hit, without looking at the whole drawing.
//
// The grid is cut into square cells whose side is a power of two. A piece is listed in every cell that it
// passes, which floating point finds with a margin; whether two pieces collide is decided on integers.
#include "draw/polish/piece_index.hpp"

#include <algorithm>

namespace certidraw::polishing {
namespace {

bool boxes_meet(const Piece& a, const Piece& b) {
  return std::max(a.start.x, a.end.x) >= std::min(b.start.x, b.end.x) &&
         std::min(a.start.x, a.end.x) <= std::max(b.start.x, b.end.x) &&
         std::max(a.start.y, a.end.y) >= std::min(b.start.y, b.end.y) &&
         std::min(a.start.y, a.end.y) <= std::max(b.start.y, b.end.y);
}

bool same_nodes(const Piece& a, const Piece& b) {
  return (a.from == b.from && a.to == b.to) || (a.from == b.to && a.to == b.from);
}

}  // namespace

bool collide(const Piece& a, const Piece& b) {
  if (!boxes_meet(a, b)) return false;
  if (b.touches(a.from) || b.touches(a.to)) {
    if (a.from == a.to || b.from == b.to) return false;
    const bool at_start = b.touches(a.from);
    const Dot shared = at_start ? a.start : a.end;
    const Dot ours = at_start ? a.end : a.start;
    const Dot theirs = b.from == (at_start ? a.from : a.to) ? b.end : b.start;
    return is_between(shared, ours, theirs) || is_between(shared, theirs, ours);
  }
  // Collinear pieces pass both tests, and do meet, since their boxes do.
  return side(a.start, a.end, b.start) * side(a.start, a.end, b.end) <= 0 &&
         side(b.start, b.end, a.start) * side(b.start, b.end, a.end) <= 0;
}

PieceIndex::PieceIndex(Dot corner, int cells) {
  const auto lines = [&](std::int64_t extent) { return (extent >> shift_) + 1; };
  while (lines(corner.x) > std::max(cells, 1) / lines(corner.y)) ++shift_;
  rows_ = lines(corner.y);
  cells_.resize(lines(corner.x) * rows_);
}

template <typename Visit>
bool PieceIndex::all_cells(const Piece& piece, Visit visit) const {
  const auto [left, right] = std::minmax(piece.start, piece.end);
  const auto [bottom, top] = std::minmax(piece.start.y, piece.end.y);
  const Vec along = to_vec(right - left);
  const auto height_at = [&, left = left](std::int64_t x) {
    return left.y + static_cast<std::int64_t>(static_cast<double>(x - left.x) * along.y / along.x);
  };
  for (std::int64_t column = left.x >> shift_; column <= right.x >> shift_; ++column) {
    const std::int64_t in = column << shift_ <= left.x ? left.y : height_at(column << shift_);
    const std::int64_t out = (column + 1) << shift_ > right.x ? right.y : height_at((column + 1) << shift_);
    // Two units cover the truncation and the rounding error, which is below 2^-10 up to kMaxCoordinate.
    const std::int64_t last = std::min(std::max(in, out) + 2, top) >> shift_;
    for (std::int64_t row = std::max(std::min(in, out) - 2, bottom) >> shift_; row <= last; ++row) {
      if (!visit(column * rows_ + row)) return false;
    }
  }
  return true;
}

void PieceIndex::insert(const Piece& piece) {
  all_cells(piece, [&](std::int64_t cell) {
    cells_[cell].push_back(piece);
    return true;
  });
}

void PieceIndex::erase(const Piece& piece) {
  all_cells(piece, [&](std::int64_t cell) {
    std::vector<Piece>& pieces = cells_[cell];
    *std::find_if(pieces.begin(), pieces.end(),
                  [&](const Piece& other) { return same_nodes(piece, other); }) = pieces.back();
    pieces.pop_back();
    return true;
  });
}

bool PieceIndex::is_clear(const Piece& piece, int leaving, const Piece& replaced) const {
  return all_cells(piece, [&](std::int64_t cell) {
    return std::none_of(cells_[cell].begin(), cells_[cell].end(), [&](const Piece& other) {
      return !other.touches(leaving) && collide(piece, other) && !same_nodes(other, replaced);
    });
  });
}

bool PieceIndex::is_empty_triangle(const Piece& piece, Dot apex, int leaving) const {
  const auto [left, right] = std::minmax({piece.start.x, piece.end.x, apex.x});
  const auto [bottom, top] = std::minmax({piece.start.y, piece.end.y, apex.y});
  const Piece box{kNone, kNone, {left, bottom}, {right, top}};
  const auto is_inside = [&](int node, Dot at) {
    if (node == leaving || piece.touches(node) || !boxes_meet(box, {node, node, at, at})) return false;
    const auto [least, most] = std::minmax(
        {side(piece.start, piece.end, at), side(piece.end, apex, at), side(apex, piece.start, at)});
    return least >= 0 || most <= 0;
  };
  for (std::int64_t column = left >> shift_; column <= right >> shift_; ++column) {
    for (std::int64_t row = bottom >> shift_; row <= top >> shift_; ++row) {
      for (const Piece& other : cells_[column * rows_ + row]) {
        if (is_inside(other.from, other.start) || is_inside(other.to, other.end)) return false;
      }
    }
  }
  return true;
}

}  // namespace certidraw::polishing
