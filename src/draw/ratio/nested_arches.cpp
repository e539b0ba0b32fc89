// Walks along the spine with a stack of open arches for each page. The arcs of a page nest like brackets, so
// at each point those from the left are the top ones of the stack.
#include "draw/ratio/nested_arches.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"

namespace certidraw {

NestedArches nest_arches(const Book& book, int vertices) {
  const Graph& arcs = book.arcs;
  const Adjacency adjacency(arcs);
  NestedArches result{std::vector<NestedArches::Slot>(arcs.n), std::vector<NestedArches::Arch>(arcs.m())};
  struct Open {
    Vertex from;
    int x;
    int covered;  // the height of the arches under it
  };
  std::array<std::vector<Open>, 2> stacks;
  std::vector<bool> is_passed(arcs.n);
  std::vector<EdgeId> arc_to(arcs.n);
  for (const Vertex v : book.spine) {
    std::array<int, 2> closing{};
    std::array<int, 2> opening{};
    for (const auto [w, arc] : adjacency[v]) {
      arc_to[w] = arc;
      ++(is_passed[w] ? closing : opening)[static_cast<int>(book.page[arc])];
    }
    is_passed[v] = true;
    const int first = result.columns;
    const int left_columns = v < vertices ? std::max(closing[0], closing[1]) : 0;
    result.columns += std::max(1, left_columns + std::max(opening[0], opening[1]));
    result.slots[v] = {first, result.columns - 1, first + std::max(0, left_columns - 1)};
    for (const int page : {0, 1}) {
      std::vector<Open>& open = stacks[page];
      for (int x = first; x < first + closing[page]; ++x) {
        const auto [from, start, covered] = open.back();
        open.pop_back();
        const EdgeId arc = arc_to[from];
        result.arches[arc] = {arcs.edges[arc].v == v ? std::array{start, x} : std::array{x, start},
                              covered + 1};
        int& above = open.empty() ? result.height : open.back().covered;
        above = std::max(above, covered + 1);
      }
      for (int i = 0; i < opening[page]; ++i) open.push_back({v, first + left_columns + i, 0});
    }
  }
  return result;
}

}  // namespace certidraw
