// Augments a graph of treewidth at most 2 to a 2-tree, and roots a 2-tree at its centre.
//
// Such a graph always has a vertex of degree at most 2, and stays in the class when that vertex is
// *eliminated*: removed, with its neighbours joined. If the elimination gets stuck there is a K4 minor.
// Otherwise the vertices are put back in reverse, each as the *apex* of a triangle. The triangle's *base* is
// the edge that it stands on, and its *legs* are the two edges that it adds.
#include "graph/series_parallel/two_tree.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "graph/planarity.hpp"

namespace certidraw {
namespace {

/// A graph from which vertices of degree at most 2 are taken, their neighbours joined.
class Elimination {
 public:
  /// A vertex as it left, with its edges then and the edge between its two neighbours; kNone where missing.
  struct Step {
    Vertex vertex;
    std::array<EdgeId, 2> legs = {kNone, kNone};
    EdgeId base = kNone;
  };

  explicit Elimination(const Graph& graph)
      : first_arc_(graph.n, kNone),
        degree_(graph.n),
        near_(graph.n, {kNone, kNone, kNone, kNone}),
        table_(std::bit_ceil(2 * (graph.edges.size() + graph.n)), kNone) {
    for (const Edge e : graph.edges) join(e);
  }

  /// Fewer than n steps if a K4 is in the way.
  std::vector<Step> run() {
    std::vector<Step> steps;
    std::vector<Vertex> candidates;
    for (Vertex start = 0; start < static_cast<int>(degree_.size()); ++start) {
      // Going on with a neighbour eats a path from one place, which makes it a strip and not a bushy tree.
      for (candidates = {start}; !candidates.empty();) {
        const Vertex v = candidates.back();
        candidates.pop_back();
        if (degree_[v] == kGone || degree_[v] > 2) continue;
        steps.push_back(remove(v));
        for (const EdgeId e : steps.back().legs) {
          if (e != kNone) candidates.push_back(edges_[e].other(v));
        }
      }
    }
    return steps;
  }

  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }

 private:
  static constexpr int kGone = -1;  // as a degree
  /// 2^64 over the golden ratio: the high bits of a product with it are well mixed.
  static constexpr std::uint64_t kHashMultiplier = 0x9e3779b97f4a7c15;

  /// Where the edge is kept, or would be: beside its greater end, or else in the hash table.
  EdgeId& slot_of(Edge e) {
    for (EdgeId& near : near_[e.v]) {
      if (near == kNone || edges_[near] == e) return near;
    }
    const std::uint64_t hash = ((std::uint64_t(e.u) << 32) + e.v) * kHashMultiplier;
    std::size_t slot = hash >> (64 - std::countr_zero(table_.size()));
    while (table_[slot] != kNone && edges_[table_[slot]] != e) slot = (slot + 1) & (table_.size() - 1);
    return table_[slot];
  }

  EdgeId join(Edge ends) {
    const Edge e = ends.sorted();
    EdgeId& slot = slot_of(e);
    if (slot != kNone) return slot;
    for (const Vertex v : {e.u, e.v}) {
      next_arc_.push_back(first_arc_[v]);
      first_arc_[v] = static_cast<int>(next_arc_.size()) - 1;
      ++degree_[v];
    }
    edges_.push_back(e);
    return slot = static_cast<int>(edges_.size()) - 1;
  }

  Step remove(Vertex v) {
    Step step{v};
    int found = 0;
    for (int arc = first_arc_[v]; found < degree_[v]; arc = next_arc_[arc]) {
      const Vertex w = edges_[arc / 2].other(v);
      if (degree_[w] == kGone) continue;
      --degree_[w];
      step.legs[found++] = arc / 2;
    }
    degree_[v] = kGone;
    if (found == 2) step.base = join({edges_[step.legs[0]].other(v), edges_[step.legs[1]].other(v)});
    return step;
  }

  std::vector<Edge> edges_;
  std::vector<int> first_arc_;
  std::vector<int> next_arc_;  // edge e has the arcs 2e and 2e + 1
  std::vector<int> degree_;
  // The first edges to each vertex from lesser ones. Nearly all fit, which spares the table's cache misses.
  std::vector<std::array<EdgeId, 4>> near_;
  std::vector<EdgeId> table_;  // the others: open addressing, at most half full
};

/// The same 2-tree built breadth first from triangle `root`, so that its last triangle is a farthest one.
TwoTree rebuilt_from(const TwoTree& tree, int root) {
  const TrianglesOnEdges on(tree);
  TwoTree result{{tree.edges[tree.base[root]]}};
  std::vector<int> old_edge = {tree.base[root]};
  std::vector<bool> done(tree.triangles());
  const auto add = [&](int t, int edge) {
    if (done[t]) return;
    done[t] = true;
    std::array<int, 3> sides = {tree.base[t], TwoTree::leg(t, 0), TwoTree::leg(t, 1)};
    std::swap(sides[0], *std::find(sides.begin(), sides.end(), old_edge[edge]));
    const Vertex u = result.edges[edge].u;
    if (tree.edges[sides[1]].u != u && tree.edges[sides[1]].v != u) std::swap(sides[1], sides[2]);
    result.add(edge, tree.edges[sides[1]].other(u));
    old_edge.insert(old_edge.end(), {sides[1], sides[2]});
  };
  add(root, 0);
  for (int edge = 0; edge < static_cast<int>(old_edge.size()); ++edge) {
    if (old_edge[edge] != 0) add(TwoTree::maker(old_edge[edge]), edge);
    for (int t = on.first[old_edge[edge]]; t != kNone; t = on.next[t]) add(t, edge);
  }
  return result;
}

}  // namespace

int TwoTree::add(int on, Vertex apex) {
  const auto [u, v] = edges[on];
  edges.insert(edges.end(), {{u, apex}, {apex, v}});
  base.push_back(on);
  return triangles() - 1;
}

TrianglesOnEdges::TrianglesOnEdges(const TwoTree& tree)
    : first(tree.edges.size(), kNone), next(tree.triangles()) {
  for (int t = tree.triangles() - 1; t >= 0; --t) next[t] = std::exchange(first[tree.base[t]], t);
}

Recognised<TwoTree> augment_to_two_tree(const Graph& graph) {
  Elimination elimination(graph);
  const std::vector<Elimination::Step> steps = elimination.run();
  if (static_cast<int>(steps.size()) < graph.n) return find_k4(graph).value();

  // Put the vertices back in reverse. One that had too few neighbours takes the newest edge that will do.
  const std::vector<Edge>& edges = elimination.edges();
  TwoTree tree{{{steps[graph.n - 1].vertex, steps[graph.n - 2].vertex}}};
  std::vector<int> tree_edge(edges.size());
  std::vector<int> newest(graph.n);
  for (int i = graph.n - 3; i >= 0; --i) {
    const auto [v, legs, base] = steps[i];
    const int on = base != kNone      ? tree_edge[base]
                   : legs[0] != kNone ? newest[edges[legs[0]].other(v)]
                                      : static_cast<int>(tree.edges.size()) - 1;
    const int t = tree.add(on, v);
    for (const EdgeId e : legs) {
      if (e != kNone) tree_edge[e] = TwoTree::leg(t, edges[e].other(v) == tree.edges[on].u ? 0 : 1);
    }
    newest[tree.edges[on].u] = TwoTree::leg(t, 0);
    newest[tree.edges[on].v] = newest[v] = TwoTree::leg(t, 1);
  }
  return tree;
}

TwoTree to_two_tree(const Triangulation& graph, Side root) {
  TwoTree tree{{{graph.from(root), graph.to(root)}}};
  std::vector<std::pair<Side, int>> open = {{graph.twin[root], 0}, {root, 0}};
  while (!open.empty()) {
    const auto [s, edge] = open.back();
    open.pop_back();
    if (s == kNone) continue;
    const int from = graph.from(s) == tree.edges[edge].u ? 0 : 1;
    const int t = tree.add(edge, graph.apex(s));
    open.emplace_back(graph.left(s), TwoTree::leg(t, from));
    open.emplace_back(graph.right(s), TwoTree::leg(t, 1 - from));
  }
  return tree;
}

std::vector<int> triangle_parents(const TwoTree& tree) {
  std::vector<int> parents(tree.triangles(), kNone);
  for (int t = 1; t < tree.triangles(); ++t)
    parents[t] = tree.base[t] == 0 ? 0 : TwoTree::maker(tree.base[t]);
  return parents;
}

TwoTree centred(const TwoTree& tree) {
  if (tree.triangles() == 0) return tree;
  const int last = tree.triangles() - 1;
  const TwoTree from_an_end = rebuilt_from(rebuilt_from(tree, 0), last);
  const std::vector<int> parents = triangle_parents(from_an_end);
  std::vector<int> longest_path;
  for (int t = last; t != kNone; t = parents[t]) longest_path.push_back(t);
  return rebuilt_from(from_an_end, longest_path[longest_path.size() / 2]);
}

std::vector<EdgeId> real_edges(const TwoTree& tree, const Graph& graph) {
  std::vector<int> made_by(graph.n, kNone);
  for (int t = 0; t < tree.triangles(); ++t) made_by[tree.apex(t)] = t;
  std::vector<EdgeId> real(tree.edges.size(), kNone);
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const int t = std::max(made_by[graph.edges[e].u], made_by[graph.edges[e].v]);
    if (t == kNone) {
      real[0] = e;
      continue;
    }
    // The edge is a leg of the triangle that added its later end.
    const bool is_first_leg = tree.edges[TwoTree::leg(t, 0)].sorted() == graph.edges[e].sorted();
    real[TwoTree::leg(t, is_first_leg ? 0 : 1)] = e;
  }
  return real;
}

}  // namespace certidraw
