#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "engines/survey.hpp"

namespace certidraw::embedding {

/// Two edges that cross, a < b.
struct CrossingPair {
  EdgeId a;
  EdgeId b;
  bool b_goes_left;
  std::array<bool, 4> outside;  ///< the four quadrants, from a's forward arm on
  const Point* point;
};

/// How much of a pair is compared. Each includes those before it.
enum class Detail : std::uint8_t { edges, side, outer_face };

/// Splits a point on many edges into its pairs, and sorts them. A quadrant that holds a third edge is no
/// face.
[[nodiscard]] std::vector<CrossingPair> pairs_of(const std::vector<Crossing>& crossings);

/// A pair of `these` that `those` lack, or have less often; null if there is none.
[[nodiscard]] const CrossingPair* unmatched(const std::vector<CrossingPair>& these,
                                            const std::vector<CrossingPair>& those, Detail detail);

[[nodiscard]] bool is_any_crossed_twice(int edge_count, const std::vector<CrossingPair>& pairs);

}  // namespace certidraw::embedding
