#pragma once

#include <span>
#include <vector>

/// Packs a sequence of subtrees, in their order, into the lowest ternary tree.
namespace certidraw::outer1 {

/// The room that a subtree takes in a complete ternary tree: one or two neighbouring slots under one node. A
/// slot of level l holds a subtree of depth l.
struct Room {
  int level = 0;
  int slots = 1;

  /// The level of the least single slot that holds it.
  [[nodiscard]] int depth() const { return level + slots - 1; }
};

/// The least room that holds two or more items in their order. Linear time, like the next two.
[[nodiscard]] Room pack(std::span<const Room> items);

/// For each of three or more items in a cycle, `pack` of the others, from the next one on.
[[nodiscard]] std::vector<Room> pack_all_but_each(std::span<const Room> cycle);

/// For each item after the first, the rank of the boundary before it when they are packed: the highest level
/// at which it parts two slots. The first entry means nothing.
[[nodiscard]] std::vector<int> boundary_ranks(std::span<const Room> items);

}  // namespace certidraw::outer1
