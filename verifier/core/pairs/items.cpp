#include "pairs/items.hpp"

#include <numeric>

#include "pairs/parallel.hpp"

namespace certidraw::pairs {
namespace {

constexpr int kItemsPerTask = 1 << 14;

constexpr std::uint8_t kStart = 1;
constexpr std::uint8_t kEnd = 2;

/// Of the first pieces, and then of some vertices.
std::vector<Diagonal> diagonals_of(const Figure& figure, int pieces, std::span<const Vertex> vertices,
                                   int threads) {
  std::vector<Diagonal> diagonals(pieces + vertices.size());
  for_each_range(static_cast<int>(diagonals.size()), kItemsPerTask, threads, [&](int from, int to, int) {
    for (int i = from; i < to; ++i)
      diagonals[i] = i < pieces ? diagonal_of(figure.pieces()[i]) : diagonal_of(figure, vertices[i - pieces]);
  });
  return diagonals;
}

/// An end at its vertex's point is named by the vertex, unless it is loose. Any other gets a negative name,
/// from the place that it has between the pieces if a gap is left after each edge.
std::pair<std::int32_t, std::int32_t> names_of_ends(const Figure& figure, int item) {
  const Piece& piece = figure.pieces()[item];
  const Point* points = figure.drawing().points().data();
  // An edge without a route points at its vertices, which spares looking them up.
  const bool is_whole = figure.is_first(piece) && figure.is_last(piece) && !piece.has_loose_end();
  if (is_whole && !std::less()(piece.from, points) && std::less()(piece.from, points + figure.graph().n))
    return {static_cast<Vertex>(piece.from - points), static_cast<Vertex>(piece.to - points)};
  const auto [u, v] = figure.graph().edges[piece.edge];
  const int place = item + piece.edge;
  return {figure.is_first(piece) && !piece.starts_loose && *piece.from == points[u] ? u : -1 - place,
          figure.is_last(piece) && !piece.ends_loose && *piece.to == points[v] ? v : -2 - place};
}

/// Marks the ends that carry a vertex, and gives the other vertices.
std::vector<Vertex> choose_carriers(const Figure& figure, Scope scope, std::vector<std::uint8_t>& carried) {
  std::vector<std::uint8_t> is_carried(figure.graph().n);
  carried.resize(figure.pieces().size());
  for (int item = 0; item < std::ssize(carried) && scope == Scope::everything; ++item) {
    if (figure.pieces()[item].degree > 1) continue;
    const auto [start, end] = names_of_ends(figure, item);
    for (const auto& [v, bit] : {std::pair(start, kStart), std::pair(end, kEnd)}) {
      if (v < 0 || is_carried[v] != 0 || !figure.is_point(v)) continue;
      is_carried[v] = 1;
      carried[item] |= bit;
    }
  }
  std::vector<Vertex> lone;
  for (Vertex v = 0; v < figure.graph().n; ++v) {
    if (is_carried[v] == 0) lone.push_back(v);
  }
  return lone;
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
  std::vector<Vertex> all(figure.graph().n);
  std::iota(all.begin(), all.end(), 0);
  return diagonals_of(figure, 0, all, 1);
}

Items::Items(const Figure& figure, Scope scope, int threads)
    : piece_count_(scope == Scope::node_pairs ? 0 : static_cast<int>(figure.pieces().size())),
      lone_vertices_(choose_carriers(figure, scope, carried_)),
      diagonals_(diagonals_of(figure, piece_count_, lone_vertices_, threads)),
      tree_(diagonals_),
      blocks_(std::make_unique_for_overwrite<Block[]>(tree_.leaf_count())) {
  for_each_range(tree_.leaf_count(), kItemsPerTask / Block::kSize, threads, [&](int from, int to, int) {
    for (int leaf = from; leaf < to; ++leaf) {
      // Neighbours in the plane lie anywhere in memory.
      for (const int index : tree_.items(std::min(leaf + 2, to - 1))) {
        __builtin_prefetch(&diagonals_[index]);
        if (index < piece_count_) __builtin_prefetch(&figure.pieces()[index]);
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
    const int item = block.item[lane] =
        index < piece_count_ ? index : pieces + lone_vertices_[index - piece_count_];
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
      if ((carried_[item] & kStart) != 0) block.carries_a |= bit;
      if ((carried_[item] & kEnd) != 0) block.carries_b |= bit;
      if (piece.degree > 1) block.boxed |= bit;
      if (!figure.is_first(piece) || !figure.is_last(piece) || figure.is_covered(piece.edge))
        block.intricate |= bit;
    }
    ++lane;
  }
}

}  // namespace certidraw::pairs
