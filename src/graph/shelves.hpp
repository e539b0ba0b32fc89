#pragma once

#include <cstdint>
#include <vector>

namespace certidraw {

/// The size of a rectangle, or the way from the origin to its lower left corner.
struct GridVector {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

struct Shelves {
  std::vector<GridVector> places;  ///< of each rectangle
  GridVector size;                 ///< of them all
};

/// Sets the components of a drawing, given by their sizes, side by side and `gap` apart: in rows from the
/// top, the tallest first, and somewhat wider than high in all. O(k log k).
[[nodiscard]] Shelves put_on_shelves(const std::vector<GridVector>& sizes, std::int64_t gap);

}  // namespace certidraw
