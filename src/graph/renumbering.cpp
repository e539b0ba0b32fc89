// Renumbers a large graph so that neighbours lie together in memory.
//
// The recognisers and drawers follow edges, and on a graph with random numbers each step is a cache miss. One
// breadth-first search pays for those misses once, and hides most of them by prefetching: its queue says well
// ahead which vertices and arcs it will need.
#include "graph/renumbering.hpp"

#include "graph/adjacency.hpp"

namespace certidraw {
namespace {

// The input's numbers are random, so each access here is a cache miss. The layout keeps them few, and they
// are asked for this many steps early.
constexpr int kAhead = 16;

// The search does not go on from a vertex of this degree. It would number the neighbours in the input's
// random order, and so scatter the rim of a fan or a wheel. Such hubs are few, and stay in the cache.
constexpr std::size_t kHubDegree = 1024;

struct Row {
  Vertex number = kNone;
  int start = 0;  // of its arcs
};

/// As Adjacency, but an arc against its edge's direction has the complement of the edge's index.
std::vector<Arc> directed_arcs(const Graph& graph, std::vector<Row>& rows) {
  for (const auto [u, v] : graph.edges) {
    ++rows[u].start;
    ++rows[v].start;
  }
  for (Vertex v = 0; v < graph.n; ++v) rows[v + 1].start += rows[v].start;
  std::vector<Arc> arcs(2 * graph.edges.size());
  for (EdgeId e = graph.m() - 1; e >= 0; --e) {
    if (e >= 2 * kAhead) {
      for (const auto end : {&Edge::u, &Edge::v}) {
        __builtin_prefetch(&rows[graph.edges[e - 2 * kAhead].*end], 1);
        __builtin_prefetch(&arcs[rows[graph.edges[e - kAhead].*end].start - 1], 1);
      }
    }
    const auto [u, v] = graph.edges[e];
    arcs[--rows[v].start] = {u, ~e};
    arcs[--rows[u].start] = {v, e};
  }
  return arcs;
}

}  // namespace

Renumbering renumbered(const Graph& graph) {
  std::vector<Row> rows(graph.n + 1);
  const std::vector<Arc> arcs = directed_arcs(graph, rows);
  Renumbering result{{graph.n}};
  std::vector<Vertex>& old_vertex = result.old_vertex;
  old_vertex.reserve(graph.n);
  result.old_edge.reserve(graph.m());
  result.graph.edges.reserve(graph.m());
  std::vector<std::span<const Arc>> queue;
  queue.reserve(graph.n);
  const auto reach = [&](Vertex v) {
    if (rows[v].number != kNone) return rows[v].number;
    old_vertex.push_back(v);
    __builtin_prefetch(
        queue.emplace_back(arcs.data() + rows[v].start, arcs.data() + rows[v + 1].start).data());
    return rows[v].number = static_cast<Vertex>(old_vertex.size()) - 1;
  };
  for (Vertex next = 0, root = 0, fetched = 0; next < graph.n; ++next) {
    while (next == std::ssize(queue)) reach(root++);
    for (; fetched < std::min<std::ptrdiff_t>(next + kAhead, std::ssize(queue)); ++fetched) {
      for (const Arc arc : queue[fetched]) __builtin_prefetch(&rows[arc.to], 1);
    }
    if (next + 2 * kAhead < std::ssize(queue)) __builtin_prefetch(queue[next + 2 * kAhead].data());
    const bool is_hub = queue[next].size() >= kHubDegree;
    for (const auto [w, edge] : std::span(queue[next])) {
      // An edge is listed when its later end is visited.
      const Vertex other = is_hub ? rows[w].number : reach(w);
      if (other == kNone || other > next) continue;
      result.old_edge.push_back(edge < 0 ? ~edge : edge);
      result.graph.edges.push_back(edge < 0 ? Edge{other, next} : Edge{next, other});
    }
  }
  result.new_vertex.resize(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) result.new_vertex[v] = rows[v].number;
  return result;
}

void restore_indices(std::vector<std::int32_t>& indices, const std::vector<std::int32_t>& old) {
  for (std::int32_t& index : indices) index = old[index];
}

}  // namespace certidraw
