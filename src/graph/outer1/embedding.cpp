// Turns an order of the vertices into an outer-1-plane embedding, or finds an edge that is crossed twice.
//
// The vertices stand round a circle at their *places* in the order, and the edges are its *chords*. One sweep
// along the order keeps the chords that have begun and not yet ended on a stack. Without crossings they end
// in the reverse of the turn in which they began; a chord that ends from below the top crosses all above it.
#include "graph/outer1/embedding.hpp"

#include "graph/counting_sort.hpp"
#include "graph/outer1/recognition.hpp"
#include "graph/planarity.hpp"

namespace certidraw::outer1 {
namespace {

std::vector<Chord> sorted_chords(const Graph& graph, const Order& order) {
  std::vector<int> place(graph.n);
  for (int i = 0; i < graph.n; ++i) place[order[i]] = i;
  std::vector<Chord> chords(graph.m());
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Edge ends = Edge{place[graph.edges[e].u], place[graph.edges[e].v]}.sorted();
    chords[e] = {ends.u, ends.v, e};
  }
  counting_sort(chords, graph.n, [&](const Chord& chord) { return graph.n - 1 - chord.high; });
  counting_sort(chords, graph.n, [](const Chord& chord) { return chord.low; });
  return chords;
}

Witness crossing_in_order(EdgeId a, EdgeId b) {
  return {"edges-cross-in-order", {}, {a, b}, {}, "this drawer needs an order without crossings"};
}

}  // namespace

Recognised<Outer1Plane> embed(const Graph& graph, Order order) {
  std::vector<Chord> chords = sorted_chords(graph, order);
  const auto crossed_twice = [&](int chord, int first, int second) {
    return Witness{"edge-crossed-twice",
                   {},
                   {chords[chord].edge, chords[first].edge, chords[second].edge},
                   {},
                   "in the given order, the first edge is crossed by both others"};
  };
  std::vector<int> ending(graph.n);
  for (const Chord& chord : chords) ++ending[chord.high];
  // A chord that ends is crossed by exactly those that were opened after it and stay open.
  std::vector<int> open;
  for (int place = 0, next = 0; place < graph.n; ++place) {
    for (; ending[place] > 0; --ending[place]) {
      const int top = static_cast<int>(open.size()) - 1;
      int at = top;
      while (chords[open[at]].high != place) --at;
      const int closed = open[at];
      for (int above = at + 1; above <= top; ++above) {
        const int other = open[above];
        if (chords[closed].crosses != kNone) return crossed_twice(closed, chords[closed].crosses, other);
        if (chords[other].crosses != kNone) return crossed_twice(other, chords[other].crosses, closed);
        chords[closed].crosses = other;
        chords[other].crosses = closed;
      }
      open.erase(open.begin() + at);
    }
    while (next < graph.m() && chords[next].low == place) open.push_back(next++);
  }
  return Outer1Plane{std::move(order), std::move(chords)};
}

Recognised<Outer1Plane> embedding_of(const Document& document) {
  return document.order ? embed(document.graph, *document.order) : recognise_as_numbered(document.graph);
}

Recognised<Outer1Plane> crossing_free_embedding(const Document& document) {
  Recognised<Order> order = document.order ? *document.order : recognise_outerplanar(document.graph);
  if (const auto* witness = std::get_if<Witness>(&order)) return *witness;
  Recognised<Outer1Plane> embedded = embed(document.graph, std::get<Order>(std::move(order)));
  if (const auto* witness = std::get_if<Witness>(&embedded)) {
    return crossing_in_order(witness->edges[0], witness->edges[1]);
  }
  const std::vector<Chord>& chords = std::get<Outer1Plane>(embedded).chords;
  for (const Chord& chord : chords) {
    if (chord.crosses != kNone) return crossing_in_order(chord.edge, chords[chord.crosses].edge);
  }
  return embedded;
}

}  // namespace certidraw::outer1
