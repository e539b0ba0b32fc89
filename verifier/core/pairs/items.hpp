#pragma once

#include <memory>

#include "pairs/block.hpp"
#include "pairs/box_tree.hpp"
#include "pairs/tally.hpp"

namespace certidraw::pairs {

[[nodiscard]] Diagonal diagonal_of(const Piece& piece);
[[nodiscard]] Diagonal diagonal_of(const Figure& figure, Vertex v);
/// Of each vertex.
[[nodiscard]] std::vector<Diagonal> vertex_diagonals(const Figure& figure);

/// A figure's pieces and vertices in a tree, with a block for each leaf.
///
/// Where all pairs are looked at, a point at which a line ends is no item: one such line *carries* it.
/// Whatever meets the point, other than by ending there, meets that line too, and in a way that the filter
/// leaves unsure.
class Items {
 public:
  Items(const Figure& figure, Scope scope, int threads);

  [[nodiscard]] const BoxTree& tree() const { return tree_; }
  [[nodiscard]] const Block& block(int leaf) const { return blocks_[leaf]; }

 private:
  void fill(const Figure& figure, int leaf);

  int piece_count_;                    // 0 where only nodes matter
  std::vector<std::uint8_t> carried_;  // for each piece, which of its ends carry a vertex
  std::vector<Vertex> lone_vertices_;  // those that no line carries
  std::vector<Diagonal> diagonals_;
  BoxTree tree_;
  std::unique_ptr<Block[]> blocks_;
};

}  // namespace certidraw::pairs
