#include "pairs/items.hpp"

#include "pairs/parallel.hpp"

namespace certidraw::pairs {
namespace {

constexpr int kItemsPerTask = 1 << 14;

std::vector<Diagonal> diagonals_of(const Figure& figure, int first_item, int threads) {
  const int pieces = static_cast<int>(figure.pieces().size());
  std::vector<Diagonal> diagonals(pieces + figure.graph().n - first_item);
  for_each_range(static_cast<int>(diagonals.size()), kItemsPerTask, threads, [&](int from, int to, int) {
    for (int item = first_item + from; item < first_item + to; ++item)
      diagonals[item - first_item] =
          item < pieces ? diagonal_of(figure.pieces()[item]) : diagonal_of(figure, item - pieces);
  });
  return diagonals;
}

/// An end at its vertex's point is named by the vertex. Any other gets a negative name, from the place that
/// it has between the pieces if a gap is left after each edge.
std::pair<std::int32_t, std::int32_t> names_of_ends(const Figure& figure, int item) {
  const Piece& piece = figure.pieces()[item];
  const Point* points = figure.drawing().points().data();
  // An edge without a route points at its vertices, which spares looking them up.
  const bool is_whole = figure.is_first(piece) && figure.is_last(piece);
  if (is_whole && !std::less()(piece.from, points) && std::less()(piece.from, points + figure.graph().n))
    return {static_cast<Vertex>(piece.from - points), static_cast<Vertex>(piece.to - points)};
  const auto [u, v] = figure.graph().edges[piece.edge];
  const int place = item + piece.edge;
  return {figure.is_first(piece) && *piece.from == points[u] ? u : -1 - place,
          figure.is_last(piece) && *piece.to == points[v] ? v : -2 - place};
}

}  // namespace

Diagonal diagonal_of(const Piece& piece) {
  if (piece.degree == 1) return {rough::to_vec(*piece.from), rough::to_vec(*piece.to)};
  const rough::Bounds bounds = piece.arc().bounds();
  return {bounds.low, bounds.high};
}

Diagonal diagonal_of(const Figure& figure, Vertex v) {
  if (figure.is_point(v)) {
    const rough::Vec point = rough::to_vec(figure.drawing().point(v));
    return {point, point};
  }
  const rough::Bounds bounds = figure.outline(v).bounds;
  return {bounds.low, bounds.high};
}

std::vector<Diagonal> vertex_diagonals(const Figure& figure) {
  return diagonals_of(figure, static_cast<int>(figure.pieces().size()), 1);
}

Items::Items(const Figure& figure, Scope scope, int threads)
    : first_item_(scope == Scope::node_pairs ? static_cast<int>(figure.pieces().size()) : 0),
      diagonals_(diagonals_of(figure, first_item_, threads)),
      tree_(diagonals_),
      blocks_(std::make_unique_for_overwrite<Block[]>(tree_.leaf_count())) {
  for_each_range(tree_.leaf_count(), kItemsPerTask / Block::kSize, threads, [&](int from, int to, int) {
    for (int leaf = from; leaf < to; ++leaf) {
      // Neighbours in the plane lie anywhere in memory.
      for (const int index : tree_.items(std::min(leaf + 2, to - 1))) {
        __builtin_prefetch(&diagonals_[index]);
        if (first_item_ + index < std::ssize(figure.pieces())) __builtin_prefetch(&figure.pieces()[index]);
      }
      fill(figure, leaf);
    }
  });
  diagonals_ = std::vector<Diagonal>();
}

void Items::fill(const Figure& figure, int leaf) {
  const int pieces = static_cast<int>(figure.pieces().size());
  Block& block = blocks_[leaf] = Block{};
  int lane = 0;
  for (const int index : tree_.items(leaf)) {
    const Lanes bit = 1 << lane;
    const int item = block.item[lane] = first_item_ + index;
    const auto [a, b] = diagonals_[index];
    std::tie(block.ax[lane], block.ay[lane], block.bx[lane], block.by[lane]) = std::tie(a.x, a.y, b.x, b.y);
    block.used |= bit;
    if (item >= pieces) {
      block.a_name[lane] = block.b_name[lane] = item - pieces;
      block.edge[lane] = kNone;
      block.vertices |= bit;
      if (!figure.is_point(item - pieces)) block.boxed |= bit;
    } else {
      const Piece& piece = figure.pieces()[item];
      std::tie(block.a_name[lane], block.b_name[lane]) = names_of_ends(figure, item);
      block.edge[lane] = piece.edge;
      if (piece.degree > 1) block.boxed |= bit;
      if (!figure.is_first(piece) || !figure.is_last(piece) || figure.is_covered(piece.edge))
        block.intricate |= bit;
    }
    ++lane;
  }
}

}  // namespace certidraw::pairs
