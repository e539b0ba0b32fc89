#pragma once

#include "draw/drawer.hpp"

namespace certidraw {

/// The layers of rows/series_parallel.hpp on consecutive rows: area O(n^1.5). The O(n log² n) of Çoban 2022,
/// Theorem 11, is impossible (Frati 2010).
[[nodiscard]] Drawer sp_area_drawer();

}  // namespace certidraw
