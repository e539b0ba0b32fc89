// Finds a canonical order backwards. A *chord* joins two vertices of the contour that are not consecutive on
// it. Some inner vertex of the contour always has none, and taking it off leaves the contour a simple path.
#include "graph/canonical_order.hpp"

#include <algorithm>

namespace certidraw {

CanonicalOrder canonical_order(const Rotations& plane) {
  const Vertex top = 0;
  const Vertex first = plane[top][0];
  const Vertex last = plane[top][1];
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

  std::vector<CanonicalOrder::Step> steps;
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
  std::reverse(steps.begin(), steps.end());
  return {first, last, std::move(steps)};
}

}  // namespace certidraw
