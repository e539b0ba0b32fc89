#include "claims/components.hpp"

#include <algorithm>
#include <numeric>

namespace certidraw {

std::vector<Component> components(const Graph& graph) {
  std::vector<Vertex> link(graph.n);
  std::iota(link.begin(), link.end(), 0);
  const auto leader = [&](Vertex v) {
    while (link[v] != v) v = link[v] = link[link[v]];
    return v;
  };
  for (const auto [u, v] : graph.edges) link[leader(u)] = leader(v);
  std::vector<Component> result;
  std::vector<int> slot(graph.n, kNone);
  std::vector<Vertex> inner(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    if (slot[leader(v)] == kNone) {
      slot[leader(v)] = static_cast<int>(result.size());
      result.emplace_back();
    }
    Component& component = result[slot[leader(v)]];
    inner[v] = component.graph.n++;
    component.vertices.push_back(v);
  }
  for (const auto [u, v] : graph.edges) result[slot[leader(u)]].graph.edges.push_back({inner[u], inner[v]});
  std::stable_sort(result.begin(), result.end(),
                   [](const Component& a, const Component& b) { return a.graph.m() > b.graph.m(); });
  return result;
}

}  // namespace certidraw
