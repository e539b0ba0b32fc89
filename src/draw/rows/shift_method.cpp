// The shift method (de Fraysseix, Pach and Pollack 1990), in the linear form of Chrobak and Payne (1995).
//
// The graph is triangulated and built in a canonical order. Every edge of the *contour* has slope ±1. To make
// room for a new vertex, the contour vertices that it covers move one column right, and those beyond them
// two. The vertex goes where the two diagonals from the ends of its interval meet.
#include "draw/rows/shift_method.hpp"

#include "graph/canonical_order.hpp"
#include "graph/triangulate.hpp"

namespace certidraw {

Drawing draw_by_shifting(const Rotations& plane) {
  const int n = static_cast<int>(plane.start.size()) - 1;
  Drawing drawing{std::vector<Point>(n)};
  if (n == 2) drawing.point(1).x = 1;
  if (n <= 2) return drawing;
  const auto [first, last, steps] = canonical_order(triangulate(plane));

  // A contour vertex's x is kept relative to its left neighbour's, and a covered one's to its coverer's.
  std::vector<std::int64_t> x(n);
  std::vector<std::int64_t> y(n);
  std::vector<Vertex> next(n, kNone);
  std::vector<Vertex> covered_by(n, kNone);
  next[first] = last;
  for (const auto [v, left, right] : steps) {
    ++x[next[left]];
    ++x[right];
    std::int64_t width = 0;
    for (Vertex w = next[left]; w != right; w = next[w]) x[w] = width += x[w];
    width += x[right];
    x[v] = (width + y[right] - y[left]) / 2;
    y[v] = (width + y[right] + y[left]) / 2;
    x[right] = width - x[v];
    for (Vertex w = next[left]; w != right; w = next[w]) {
      x[w] -= x[v];
      covered_by[w] = v;
    }
    next[left] = v;
    next[v] = right;
  }
  x[last] += x[steps.back().v];
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (covered_by[step->v] != kNone) x[step->v] += x[covered_by[step->v]];
  }
  for (Vertex v = 0; v < n; ++v) drawing.point(v) = {x[v], y[v]};
  return drawing;
}

}  // namespace certidraw
