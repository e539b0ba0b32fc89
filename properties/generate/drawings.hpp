#pragma once

#include "generate/sample.hpp"

namespace certidraw {

/// A straight-line drawing of a member of the family, for testing a planarity checker. Its coordinates are
/// integers below 2^31 in size. The shapes: "valid", "moved" (mostly with crossings), "vertex-on-edge",
/// "overlap", "coincident", "crowded" (on a tiny grid), "negative" and "near-miss" (too close for doubles).
[[nodiscard]] Sample sample_drawing(const Family& family, Random& random, int n);

/// The numbers that a checker is meant to take. Each kind includes those before it.
enum class Coordinates : std::uint8_t {
  integers,  ///< below 2^31 in size
  doubles,   ///< those that a double holds exactly
  any,       ///< decimals of any length
};

/// Scales and moves about half of such drawings, which keeps the verdict. The shapes: "tiny" (fractions that
/// truncation or a tolerance loses), "large" (whose products overflow 64 bits), "decimal" (which no double
/// holds) and "huge" (beyond 64 bits).
void rescale(Sample& drawn, Coordinates coordinates, Random& random);

}  // namespace certidraw
