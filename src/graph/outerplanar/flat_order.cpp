// Chooses, among the outer-plane orders of a connected graph, one that triangulates into a thin dual tree.
//
// Each block has only one cycle, so the freedom lies at the cut vertices: in which turn the blocks that hang
// there are placed, and on which side. A block's *top* is its vertex nearest to the start, and its *weight*
// the number of vertices in it and beyond it. Blocks go in directly beside their top, the lightest first, so
// that the heaviest ends up nearest. The side alternates from one level to the next, which makes a chain of
// blocks a zigzag strip and not a spiral. This is a heuristic of our own: no bound depends on it.
#include "graph/outerplanar/flat_order.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>

#include "graph/connectivity.hpp"

namespace certidraw {
namespace {

/// flat_order, working outwards from vertex 0.
Order flat_order_from_first(const Graph& graph, const Order& order) {
  const Adjacency adjacency(graph);
  const Blocks blocks = biconnected_blocks(adjacency);

  // Each vertex but 0 belongs to the one block in which it is not the top, in the order of its cycle.
  std::vector<int> block_of(graph.n, kNone);
  for (int b = 0; b < blocks.size(); ++b) {
    for (const EdgeId e : blocks[b]) {
      for (const Vertex v : {graph.edges[e].u, graph.edges[e].v}) {
        if (v != blocks.top[b]) block_of[v] = b;
      }
    }
  }
  std::vector<int> position(graph.n);
  std::vector<std::vector<Vertex>> cycles(blocks.size());
  for (int i = 0; i < graph.n; ++i) {
    position[order[i]] = i;
    if (order[i] != 0) cycles[block_of[order[i]]].push_back(order[i]);
  }
  std::vector<int> weight(blocks.size());
  for (int b = 0; b < blocks.size(); ++b) {
    const Vertex top = blocks.top[b];
    std::vector<Vertex>& cycle = cycles[b];
    const auto before_top = [&](Vertex v) { return position[v] < position[top]; };
    std::rotate(cycle.begin(), std::partition_point(cycle.begin(), cycle.end(), before_top), cycle.end());
    weight[b] += static_cast<int>(cycle.size());
    if (top != 0) weight[block_of[top]] += weight[b];
  }

  const std::vector<int> depth = breadth_first(adjacency).depth;
  std::vector<int> queue(blocks.size());
  std::iota(queue.begin(), queue.end(), 0);
  std::sort(queue.begin(), queue.end(), [&](int a, int b) {
    return std::tie(depth[blocks.top[a]], weight[a], a) < std::tie(depth[blocks.top[b]], weight[b], b);
  });

  // A circular list. Each block goes in beside its top, and its own branches will go in facing that top.
  std::vector<std::array<Vertex, 2>> beside(graph.n);
  std::vector<int> facing(graph.n);
  for (const int b : queue) {
    Vertex last = blocks.top[b];
    const int way = facing[last];
    for (const Vertex v : cycles[b]) {
      const Vertex beyond = beside[last][way];
      beside[v][way] = beyond;
      beside[v][1 - way] = last;
      beside[last][way] = beside[beyond][1 - way] = v;
      facing[v] = 1 - way;
      last = v;
    }
  }
  Order result = {0};
  while (beside[result.back()][0] != 0) result.push_back(beside[result.back()][0]);
  return result;
}

}  // namespace

Order flat_order(const Graph& graph, const Order& order) {
  if (graph.n < 3 || graph.m() == 2 * graph.n - 3) return order;
  // Start from a far end, or the chain would have two halves that both want to carry on.
  const Vertex far = breadth_first(Adjacency(graph)).order.back();
  const auto swapped = [&](Vertex v) { return v == far ? 0 : v == 0 ? far : v; };
  Graph renamed = graph;
  for (Edge& e : renamed.edges) e = {swapped(e.u), swapped(e.v)};
  Order result = order;
  for (Vertex& v : result) v = swapped(v);
  result = flat_order_from_first(renamed, result);
  for (Vertex& v : result) v = swapped(v);
  return result;
}

}  // namespace certidraw
