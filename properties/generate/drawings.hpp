#pragma once

#include "generate/sample.hpp"

namespace certidraw {

/// A straight-line drawing of a member of the family, for testing a planarity checker. Its coordinates are
/// integers below 2^31 in size. The shapes: "valid", "moved" (mostly with crossings), "vertex-on-edge",
/// "overlap", "coincident", "crowded" (on a tiny grid), "negative" and "near-miss" (too close for doubles).
[[nodiscard]] Sample sample_drawing(const Family& family, Random& random, int n);

/// A drawing of two parts, each a vertex or an edge, so that no other fault hides the one that it may have.
/// Any 66 numbers in a row give every way in which level, upright, slanted and zero-length edges cross,
/// touch, overlap or miss. It has up to 4 vertices, and lone ones to make up `least_n`.
[[nodiscard]] Sample sample_pair(std::int64_t number, Random& random, int least_n);

/// The numbers that a checker is meant to take. Each kind includes those before it.
enum class Coordinates : std::uint8_t {
  integers,  ///< below 2^31 in size
  doubles,   ///< those that a double holds exactly
  any,       ///< decimals of any length
};

/// Scales and moves about half of such drawings, which keeps the verdict. The shapes: "tiny" (fractions that
/// truncation or a tolerance loses), "large" (whose products overflow 64 bits), "decimal" (which no double
/// holds), "huge" (beyond 64 bits) and "sheared" (a near miss, too close for long doubles).
void rescale(Sample& drawn, Coordinates coordinates, Random& random);

}  // namespace certidraw
