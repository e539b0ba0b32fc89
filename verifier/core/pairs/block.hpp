#pragma once

#include <array>
#include <cstdint>

#include "geometry/rough.hpp"

namespace certidraw::pairs {

/// A set of pairs from two blocks: bit 8·i + j stands for item i of the first and item j of the second.
using PairSet = std::uint64_t;
/// A set of one block's items.
using Lanes = std::uint8_t;
inline constexpr Lanes kAllLanes = 0xFF;

/// The eight items of a leaf, laid out for vector instructions.
struct Block {
  static constexpr int kSize = 8;
  template <typename Value>
  using Column = std::array<Value, kSize>;

  // The item's Diagonal, from a to b. A point is a line without length.
  Column<double> ax, ay, bx, by;
  /// Two ends have the same name only if they are the same point and may be so: at a vertex, or at a bend.
  Column<std::int32_t> a_name, b_name;
  Column<std::int32_t> item;
  Column<std::int32_t> edge;  ///< kNone for a vertex

  Lanes used;
  Lanes vertices;
  Lanes carries_a, carries_b;  ///< the line stands in for the vertex that this end is named by
  Lanes boxed;                 ///< a curve, a shape or a flat box: only its box is known here
  Lanes intricate;  ///< its edge has covers or more pieces, so not every crossing of it simply counts
};

[[nodiscard]] constexpr PairSet pairs_of(Lanes first, Lanes second) {
  // Spreads the bits of `first` to the lowest bits of the eight bytes.
  PairSet rows = first;
  rows = (rows | rows << 28) & 0x0000000F0000000F;
  rows = (rows | rows << 14) & 0x0003000300030003;
  rows = (rows | rows << 7) & 0x0101010101010101;
  return rows * second;
}

struct Screened {
  PairSet crossing = 0;  ///< two lines that surely cross, away from their ends
  PairSet unsure = 0;    ///< all other pairs surely have nothing in common but ends of one name
};

/// Applies the orientation filter to those of the 64 pairs that are `wanted`. The bounds hold the blocks'
/// items.
[[nodiscard]] Screened screen(const Block& first, const geometry::rough::Bounds& first_bounds,
                              const Block& second, const geometry::rough::Bounds& second_bounds,
                              PairSet wanted);

}  // namespace certidraw::pairs
