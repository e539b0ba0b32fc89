#include "draw/area/planar_shift.hpp"

#include <algorithm>

#include "draw/area/triangulate.hpp"
#include "graph/plane.hpp"

namespace certidraw {
namespace {

/// A vertex of a canonical ordering, with its outermost neighbours among the earlier ones.
struct Step {
  Vertex v;
  Vertex left;
  Vertex right;
};

/// The canonical ordering backwards: peels vertices without chords off the contour from `first` to `last`.
std::vector<Step> peel(const Rotations& plane, Vertex first, Vertex top, Vertex last) {
  const int n = static_cast<int>(plane.start.size()) - 1;
  std::vector<Vertex> left(n, kNone);
  std::vector<Vertex> right(n, kNone);
  std::vector<int> chords(n);
  std::vector<bool> on_contour(n);
  const auto link = [&](Vertex a, Vertex b) {
    right[a] = b;
    left[b] = a;
  };
  link(first, top);
  link(top, last);
  on_contour[first] = on_contour[top] = on_contour[last] = true;

  std::vector<Step> steps;
  std::vector<Vertex> candidates{top};
  // First in, first out: the graph is peeled evenly, which gives a flatter, more even picture.
  for (std::size_t next = 0; next < candidates.size(); ++next) {
    const Vertex v = candidates[next];
    if (!on_contour[v] || chords[v] > 0 || v == first || v == last) continue;
    steps.push_back({v, left[v], right[v]});
    on_contour[v] = false;
    const auto around = plane[v];
    std::size_t at = std::find(around.begin(), around.end(), right[v]) - around.begin();
    while (around[at] != left[v]) {
      link(around[(at + 1) % around.size()], around[at]);
      at = (at + 1) % around.size();
    }
    if (right[left[v]] == right[v]) {  // a chord has become an edge of the contour
      for (const Vertex end : {left[v], right[v]}) {
        if (--chords[end] == 0) candidates.push_back(end);
      }
    }
    for (Vertex w = right[left[v]]; w != right[v]; w = right[w]) {
      on_contour[w] = true;
      candidates.push_back(w);
      for (const Vertex other : plane[w]) {
        if (!on_contour[other] || other == left[w] || other == right[w]) continue;
        ++chords[w];
        ++chords[other];
      }
    }
  }
  return steps;
}

}  // namespace

Drawing draw_by_shifting(const Rotations& plane) {
  const int n = static_cast<int>(plane.start.size()) - 1;
  Drawing drawing{std::vector<Point>(n)};
  if (n == 2) drawing.point(1).x = 1;
  if (n <= 2) return drawing;
  const Rotations full = triangulate(plane);
  const Vertex first = full[0][0];
  const Vertex last = full[0][1];
  const std::vector<Step> steps = peel(full, first, 0, last);

  // A contour vertex's x is kept relative to its left neighbour's, and a covered one's to its coverer's.
  std::vector<std::int64_t> x(n);
  std::vector<std::int64_t> y(n);
  std::vector<Vertex> next(n, kNone);
  std::vector<Vertex> covered_by(n, kNone);
  next[first] = last;
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    const auto [v, left, right] = *step;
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
  x[last] += x[0];
  for (const Step& step : steps) x[step.v] += covered_by[step.v] == kNone ? 0 : x[covered_by[step.v]];
  for (Vertex v = 0; v < n; ++v) drawing.point(v) = {x[v], y[v]};
  return drawing;
}

Drawer planar_shift_drawer() {
  return {"planar-shift",
          {"planar"},
          "straight lines on a grid of quadratic area",
          "de Fraysseix, Pach and Pollack 1990; Chrobak and Payne 1995",
          {{Style::straight, {"planar", "straight", "grid", "columns <= 2*n - 3", "rows <= n - 1"}}},
          [](const Document& input, const DrawOptions&) {
            if (input.rotations.empty() || input.order)
              return Drawn{draw_by_shifting(accept(recognise_planar(input.graph)))};
            return Drawn{.drawing = draw_by_shifting(accept(recognise_plane(input))),
                         .keeps_rotations = true};
          }};
}

}  // namespace certidraw
