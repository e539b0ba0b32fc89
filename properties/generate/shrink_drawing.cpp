// Shrinks a drawing that a checker misjudges: first to fewer vertices and edges, then to smaller coordinates.
// Coordinates are halved, replaced by their ranks, or moved towards 0 one at a time, for as long as that
// lowers their weight: a sum in which size counts most, and then a minus sign or a fraction.
#include <algorithm>

#include "generate/shrink.hpp"

namespace certidraw {
namespace {

bool try_smaller_coordinates(const Document& document, const Predicate& take) {
  if (document.drawing->routed_count() > 0 || document.drawing->has_boxes()) return false;
  const auto weight = [](const Document& candidate) {
    Number sum;
    for (const auto& [x, y] : candidate.drawing->points()) {
      for (const Number& value : {x, y})
        sum += value.abs().ceil() * 3 + (value < 0 ? 1 : 0) + (value.is_integer() ? 0 : 1);
    }
    return sum;
  };
  const Number before = weight(document);
  const auto try_map = [&](std::initializer_list<Number Point::*> axes, auto map) {
    Document candidate = document;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      for (const auto axis : axes)
        candidate.drawing->point(v).*axis = map(v, document.drawing->point(v).*axis);
    }
    return weight(candidate) < before && take(candidate);
  };
  const auto halve = [](Vertex, const Number& value) { return (value / 2).floor(); };
  if (try_map({&Point::x, &Point::y}, halve)) return true;
  for (const auto axis : {&Point::x, &Point::y}) {
    std::vector<Number> values;
    for (const Point& point : document.drawing->points()) values.push_back(point.*axis);
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (try_map({axis},
                [&](Vertex, const Number& value) {
                  return Number(std::lower_bound(values.begin(), values.end(), value) - values.begin());
                }) ||
        try_map({axis}, [&](Vertex, const Number& value) { return value - values[0]; }) ||
        try_map({axis}, halve)) {
      return true;
    }
    for (Vertex moved = 0; moved < document.graph.n; ++moved) {
      const Number& now = document.drawing->point(moved).*axis;
      // Steps of one would take too long from far away.
      for (const Number& to :
           {Number(0), (now / 2).floor(), now.abs() < 20 ? now - now.sign() : now - (now / 8).floor()}) {
        if (try_map({axis}, [&](Vertex v, const Number& value) { return v == moved ? to : value; }))
          return true;
      }
    }
  }
  return false;
}

}  // namespace

Document shrink_drawing(Document document, int min_n, const Predicate& fails) {
  Document found;
  const Predicate take = [&](const Document& candidate) {
    if (candidate.graph.n < min_n || !fails(candidate)) return false;
    found = candidate;
    return true;
  };
  while (try_subgraphs(document, take) || try_smaller_coordinates(document, take)) std::swap(document, found);
  return document;
}

}  // namespace certidraw
