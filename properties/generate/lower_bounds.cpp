// The families behind the lower bounds that the theses cite. Each function gives the largest member on at
// most n vertices.
#include "generate/lower_bounds.hpp"

#include <algorithm>
#include <numeric>

#include "generate/extremal.hpp"
#include "generate/families.hpp"

namespace certidraw {
namespace {

/// Concentric triangles, each joined to the next by six edges (after de Fraysseix, Pach and Pollack 1990).
/// The graph is 3-connected, so whichever face is outside, half of them nest: it needs more than n/3 rows.
Document nested_triangles(Random&, int n) {
  if (n < 3) return {clique(n)};
  Graph graph{n - n % 3};
  for (Vertex v = 0; v < graph.n; ++v) {
    const Vertex next = v - v % 3 + (v + 1) % 3;
    graph.edges.push_back({v, next});
    if (v >= 3) graph.edges.insert(graph.edges.end(), {{v, v - 3}, {v, next - 3}});
  }
  return {graph};
}

/// A ladder with both diagonals in every other square (after Biedl 2020). Without crossings, each K4 has a
/// triangle that parts its two neighbours, so half of those nest: it needs more than n/4 rows.
Document k4_chain(Random&, int n) {
  Document document{n < 4 ? clique(n) : Graph{n - n % 4}};
  Graph& graph = document.graph;
  document.order.emplace(graph.n);
  std::iota(document.order->begin(), document.order->end(), 0);
  if (n < 4) return document;
  // The upper rail runs from left to right, and the lower one back.
  const auto below = [&](Vertex upper) { return graph.n - 1 - upper; };
  for (Vertex v = 0; v < graph.n / 2; ++v) {
    graph.edges.push_back({v, below(v)});
    if (v > 0) graph.edges.insert(graph.edges.end(), {{v - 1, v}, {below(v - 1), below(v)}});
    if (v % 2 == 1) graph.edges.insert(graph.edges.end(), {{v - 1, below(v)}, {below(v - 1), v}});
  }
  return document;
}

/// Its order has crossings, so it is no embedding of a planar graph.
Document k4_chain_without_order(Random& random, int n) { return {k4_chain(random, n).graph}; }

/// K4s on one common edge, with 2.5n - 4 edges. No two edges of a K4 are collinear, so segments can run
/// through only the two common vertices: it needs 1.5n - 2 of them.
Document k4_book(Random&, int n) {
  Graph graph = clique(std::min(n, 2));
  for (; graph.n + 2 <= n; graph.n += 2) {
    const Vertex a = graph.n;
    const Vertex b = graph.n + 1;
    graph.edges.insert(graph.edges.end(), {{0, a}, {1, a}, {0, b}, {1, b}, {a, b}});
  }
  return {graph};
}

/// The complete ternary tree. Its pathwidth is its height, and no planar drawing has fewer rows (Felsner,
/// Liotta and Wismath 2003).
Document complete_ternary_tree(Random&, int n) {
  int size = 0;
  while (size <= (n - 1) / 3 && n > 0) size = 3 * size + 1;
  return {complete_tree(size, 3)};
}

/// Against Lemma 14 of Çoban 2022: a fan of k triangles, the spine, with a strip on each that is higher than
/// all beyond it. n = k² + k + 2.
Document spine_with_strips(Random&, int n) {
  Graph graph = clique(std::min(n, 2));
  const auto stack_on = [&](Vertex u, Vertex v) {
    graph.edges.insert(graph.edges.end(), {{u, graph.n}, {v, graph.n}});
    return graph.n++;
  };
  int spine = 0;
  while (std::int64_t{spine + 1} * (spine + 2) + 2 <= n) ++spine;
  Vertex rim = 1;
  for (int beyond = spine - 1; beyond >= 0; --beyond) {
    Edge end{rim, stack_on(0, rim)};
    rim = end.v;
    for (int i = 0; i < 2 * beyond + 1; ++i) end = {end.v, stack_on(end.u, end.v)};
  }
  return {graph};
}

/// Round after round, `fanout_for(all the rounds)` triangles on every new edge.
Document most_rounds(int n, int (*fanout_for)(int rounds)) {
  int rounds = 0;
  while (stacked_two_tree_size(fanout_for(rounds + 1), rounds + 1) <= n) ++rounds;
  return {rounds == 0 ? clique(std::min(n, 2)) : stacked_two_tree(fanout_for(rounds), rounds)};
}

/// A fixed number of triangles on every new edge makes the edge-length ratio of straight-line drawings grow
/// with the rounds (after Blažej, Fiala and Liotta 2021).
Document stacked_five(Random&, int n) {
  return most_rounds(n, [](int) { return 5; });
}

/// With 2^rounds triangles on every new edge, that number is 2^Θ(√log n), and so is the shorter side of every
/// drawing at least (after Frati 2010).
Document stacked_wide(Random&, int n) {
  return most_rounds(n, [](int rounds) { return 1 << rounds; });
}

struct ForcingShape {
  std::string_view name;
  std::vector<std::string_view> classes;
  Document (*make)(Random&, int n);
};

}  // namespace

std::vector<GraphShape> lower_bound_shapes(std::string_view class_name) {
  const ForcingShape table[] = {
      {"ternary", {"tree", "forest"}, complete_ternary_tree},
      {"lemma-14", {"maximal-outerplanar", "outerplanar"}, spine_with_strips},
      {"k4-chain", {"outer-1-planar"}, k4_chain},
      {"k4-chain", {"planar"}, k4_chain_without_order},
      {"stacked-five", {"two-tree", "series-parallel"}, stacked_five},
      {"stacked-wide", {"two-tree", "series-parallel"}, stacked_wide},
      {"nested-triangles", {"planar"}, nested_triangles},
      {"k4-book", {"planar"}, k4_book},
  };
  std::vector<GraphShape> shapes;
  for (const ForcingShape& shape : table) {
    if (std::find(shape.classes.begin(), shape.classes.end(), class_name) == shape.classes.end()) continue;
    shapes.push_back({.name = shape.name, .weight = 0, .make = shape.make});
  }
  return shapes;
}

}  // namespace certidraw
