#pragma once

#include <array>

#include "graph/embedded/book.hpp"

namespace certidraw {

/// A book on the grid. Each point of the spine has a *slot* of columns, and each arc a column of its own in
/// the slots of both ends, and a height.
struct NestedArches {
  struct Slot {
    int first;
    int last;
    int peak;  ///< no arc from the left ends right of it, and no arc to the right starts left of it
  };
  struct Arch {
    std::array<int, 2> x;  ///< at u and at v
    int height;            ///< one more than that of any arch that it covers
  };

  std::vector<Slot> slots;
  std::vector<Arch> arches;
  int columns = 0;
  int height = 0;
};

/// A vertex takes at most as many columns as it has edges, or one. The points from `vertices` on are places
/// where an edge passes through the spine, and take one. Outer arches are nearer to a slot's peak. O(n + m).
[[nodiscard]] NestedArches nest_arches(const Book& book, int vertices);

}  // namespace certidraw
