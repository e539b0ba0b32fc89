#include "draw/area/augment.hpp"

#include <algorithm>

namespace certidraw::outer1 {

Skeleton augment(const Outer1Plane& embedded, Drawn& drawn) {
  const Dissection dissection = dissect(embedded, Fill::maximal);
  drawn.order = embedded.order;
  const auto is_edge = [](EdgeId edge) { return edge != kNone; };
  const auto is_whole = [&](const Cell& cell) {
    return std::all_of(cell.sides.begin(), cell.sides.begin() + cell.size, is_edge) &&
           (cell.size == 3 || (is_edge(cell.diagonals[0]) && is_edge(cell.diagonals[1])));
  };
  if (!std::all_of(dissection.cells.begin(), dissection.cells.end(), is_whole)) {
    drawn.certificates["skeleton"] = inner_sides(dissection);
  }
  return root_at(dissection, shallowest_root(dissection));
}

}  // namespace certidraw::outer1
