#include "draw/ratio/circles.hpp"

namespace certidraw {

void drop_onto_circles(const SearchForest& forest, const Number& radius, Drawing& drawing) {
  const Number square = radius * radius;
  for (const Vertex v : forest.order) {
    if (forest.parent[v].to == kNone) continue;
    const Point& parent = drawing.point(forest.parent[v].to);
    const Number dx = drawing.point(v).x - parent.x;
    drawing.point(v).y = parent.y - rounded_sqrt(square - dx * dx);
  }
}

}  // namespace certidraw
