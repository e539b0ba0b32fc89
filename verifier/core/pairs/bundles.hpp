#pragma once

#include "pairs/items.hpp"

namespace certidraw::pairs {

/// Some items, each of which lies between a point of one box and a point of another. The edges of a star, or
/// long parallel edges, have boxes that all meet; their bundles do not.
struct Bundle {
  struct End {
    rough::Bounds box;
    std::optional<std::int32_t> name;  ///< as in Block, if all the items are lines with that end here
  };
  std::array<End, 2> ends;

  /// Whether no item of one has anything in common with an item of the other, but for an end of one name.
  [[nodiscard]] bool surely_avoids(const Bundle& other) const;
};

/// For each level of the items' tree, from the leaves up, the bundle of each node. O(items).
[[nodiscard]] std::vector<std::vector<Bundle>> bundles_of(const Items& items);

}  // namespace certidraw::pairs
