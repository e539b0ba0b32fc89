#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// The layers of rows/series_parallel.hpp, as far apart as the drawing is wide: ratio at most layers + 1.
/// This is the way of Çoban 2022, Theorems 9 and 10; book-ratio reaches their bounds by another.
[[nodiscard]] Drawer sp_ratio_drawer();

}  // namespace certidraw
