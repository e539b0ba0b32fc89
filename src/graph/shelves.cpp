// Next-fit packing by decreasing height (Coffman, Garey, Johnson and Tarjan 1980).
#include "graph/shelves.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace certidraw {

Shelves put_on_shelves(const std::vector<GridVector>& sizes, std::int64_t gap) {
  constexpr double kWidthToHeight = 2;
  double area = 0;
  for (const GridVector size : sizes)
    area += static_cast<double>(size.x + gap) * static_cast<double>(size.y + gap);
  const auto width = static_cast<std::int64_t>(std::sqrt(kWidthToHeight * area));
  std::vector<int> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return sizes[a].y > sizes[b].y; });

  Shelves shelves{std::vector<GridVector>(sizes.size()), {}};
  GridVector next;  // the upper left corner of the next rectangle, with y downwards
  for (const int i : order) {
    if (next.x > 0 && next.x + sizes[i].x > width) next = {0, shelves.size.y + gap};
    shelves.places[i] = {next.x, next.y + sizes[i].y};
    shelves.size = {std::max(shelves.size.x, next.x + sizes[i].x),
                    std::max(shelves.size.y, next.y + sizes[i].y)};
    next.x += sizes[i].x + gap;
  }
  for (GridVector& place : shelves.places) place.y = shelves.size.y - place.y;
  return shelves;
}

}  // namespace certidraw
