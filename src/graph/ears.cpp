// Recognises an outerplanar graph, and finds an order of its vertices in which no two edges cross.
//
// An *ear* is a path whose ends alone lie in the part of a block that is known so far. A block of an
// outerplanar graph has one Hamiltonian cycle, and it can be grown ear by ear: an ear with an inner vertex
// must join neighbours on the cycle so far, or the two form a K2,3. The ears are the chains of a depth-first
// search (Schmidt 2013). What remains is to see that no chords cross. The *top* of a block is the vertex by
// which the search entered it, and the block *hangs* from that vertex.
#include "graph/ears.hpp"

#include <algorithm>
#include <utility>

#include "graph/adjacency.hpp"

namespace certidraw {
namespace {

/// A vertex belongs to the block of the edge to its parent, and is the top of the blocks that hang from it.
struct OnCycle {
  Vertex parent = kNone;
  int rank = kNone;  // in preorder
  int block = kNone;
  Vertex next = kNone;  // round its block, ending with the top
  int hanging = kNone;  // the first of a list
};

struct HangingBlock {
  Vertex top;
  Vertex first;  // after the top, round the cycle
  int sibling;   // the next block that hangs from the same top
};

Order depth_first(const Adjacency& adjacency, std::vector<OnCycle>& at) {
  Order preorder;
  preorder.reserve(at.size());
  std::vector<Edge> open;  // a vertex, and the one that it was seen from
  for (Vertex root = 0; root < adjacency.n(); ++root) {
    for (open.push_back({root, kNone}); !open.empty();) {
      const auto [v, parent] = open.back();
      open.pop_back();
      if (at[v].rank != kNone) continue;
      at[v] = {parent, static_cast<int>(preorder.size())};
      preorder.push_back(v);
      for (const Arc arc : adjacency[v]) {
        if (at[arc.to].rank == kNone) open.push_back({arc.to, v});
      }
    }
  }
  return preorder;
}

/// Puts every vertex on the cycle of its block. False if an ear does not join neighbours on it.
bool grow_cycles(const Adjacency& adjacency, const Order& preorder, std::vector<OnCycle>& at,
                 std::vector<HangingBlock>& blocks) {
  const auto hang = [&](Vertex top) {
    blocks.push_back({top, top, at[top].hanging});
    return at[top].hanging = static_cast<int>(blocks.size()) - 1;
  };
  const auto insert = [&](int block, Vertex after, Vertex v) {
    at[v].block = block;
    at[v].next = std::exchange(after == blocks[block].top ? blocks[block].first : at[after].next, v);
  };
  for (const Vertex v : preorder) {
    if (at[v].block == kNone && at[v].parent != kNone)
      insert(hang(at[v].parent), at[v].parent, v);  // a bridge
    for (const auto [w, edge] : adjacency[v]) {
      if (at[w].rank < at[v].rank || at[w].parent == v || at[w].block != kNone) continue;
      // The ear goes from v down to w, and up the tree to `end`.
      Vertex end = w;
      while (end != v && at[end].block == kNone) end = at[end].parent;
      const int block = end == v ? hang(v) : at[end].block;
      const bool forward = (v == blocks[block].top ? blocks[block].first : at[v].next) == end;
      if (!forward && at[end].next != v) return false;
      for (Vertex x = w, last = v; x != end; last = std::exchange(x, at[x].parent))
        insert(block, forward ? last : end, x);
    }
  }
  return true;
}

/// Each vertex, then the blocks that hang from it, then the rest of its own block.
Order walk_round(const std::vector<OnCycle>& at, const std::vector<HangingBlock>& blocks) {
  Order order;
  order.reserve(at.size());
  std::vector<Vertex> open;
  for (Vertex root = 0; root < std::ssize(at); ++root) {
    if (at[root].parent == kNone) open.push_back(root);
    while (!open.empty()) {
      const OnCycle& here = at[order.emplace_back(open.back())];
      open.pop_back();
      if (here.block != kNone && here.next != blocks[here.block].top) open.push_back(here.next);
      for (int b = here.hanging; b != kNone; b = blocks[b].sibling) open.push_back(blocks[b].first);
    }
  }
  return order;
}

/// Whether no two edges cross in the order.
bool edges_nest(const Adjacency& adjacency, const Order& order) {
  std::vector<int> position(order.size());
  for (int i = 0; i < std::ssize(order); ++i) position[order[i]] = i;
  std::vector<int> exposed;  // the positions so far that no edge passes over
  std::vector<bool> covered(order.size());
  for (int i = 0; i < std::ssize(order); ++i) {
    int farthest = i;
    for (const Arc arc : adjacency[order[i]]) {
      if (covered[position[arc.to]]) return false;
      farthest = std::min(farthest, position[arc.to]);
    }
    for (; !exposed.empty() && exposed.back() > farthest; exposed.pop_back()) covered[exposed.back()] = true;
    exposed.push_back(i);
  }
  return true;
}

}  // namespace

std::optional<Order> outerplanar_order(const Graph& graph) {
  if (graph.m() > 2 * std::int64_t{graph.n}) return std::nullopt;
  const Adjacency adjacency(graph);
  std::vector<OnCycle> at(graph.n);
  std::vector<HangingBlock> blocks;
  if (!grow_cycles(adjacency, depth_first(adjacency, at), at, blocks)) return std::nullopt;
  Order order = walk_round(at, blocks);
  if (!edges_nest(adjacency, order)) return std::nullopt;
  return order;
}

}  // namespace certidraw
