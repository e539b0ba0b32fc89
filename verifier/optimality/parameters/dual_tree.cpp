// Parameters of a maximal outerplanar graph, by dynamic programming over its dual tree (Demontigny 2016,
// chapters 6 and 7).
//
// The *dual tree* has a node for each triangle, and is built by cutting off *ears*, vertices of degree 2. A
// *cut* holds a parameter's values for the part of the graph beyond one edge, and follows from the cuts of
// the other two edges of the triangle there. One pass towards the root and one away from it give both cuts of
// every edge, and so the value for every root at once. An *umbrella* is a path of triangles, its *handle*,
// that starts at the root edge, with a *fan* of triangles round each end of that edge. The umbrella depth,
// ud, counts the levels of umbrellas that it takes to cover the graph.

#include "optimality/parameters/dual_tree.hpp"

#include <algorithm>
#include <array>

namespace certidraw {
namespace {

using std::max;
using std::min;

/// A face a, b, c, where the edge from a to b leads to its parent. Its children are the faces beyond the
/// edges from a to c and from c to b, or kNone.
using Children = std::array<int, 2>;

/// Children come before their parents. The root's edge from a to b is on the outer face.
using DualTree = std::vector<Children>;

/// Each vertex's neighbours in increasing order. An arc is an index into `head`.
struct Arcs {
  std::vector<int> start;
  std::vector<Vertex> head;

  explicit Arcs(const Graph& graph) : start(graph.n + 2), head(2 * graph.edges.size()) {
    // A counting sort. Counts are kept two places on, so that filling moves each start to its own place.
    for (const auto [u, v] : graph.edges) ++start[u + 2], ++start[v + 2];
    for (int i = 2; i < graph.n + 2; ++i) start[i] += start[i - 1];
    for (const auto [u, v] : graph.edges) head[start[u + 1]++] = v, head[start[v + 1]++] = u;
    for (Vertex v = 0; v < graph.n; ++v) std::sort(head.begin() + start[v], head.begin() + start[v + 1]);
  }

  /// The arc from the smaller to the larger, or kNone.
  [[nodiscard]] int edge(Vertex u, Vertex v) const {
    const auto end = head.begin() + start[min(u, v) + 1];
    const auto found = std::lower_bound(head.begin() + start[min(u, v)], end, max(u, v));
    return found != end && *found == max(u, v) ? static_cast<int>(found - head.begin()) : kNone;
  }
};

/// Cuts off ears until one edge is left. That accounts for 2n - 3 different edges, so it fails on a graph
/// of that size with a loop or a repeated edge.
std::optional<DualTree> dual_tree(const Graph& graph) {
  if (graph.n < 2) return graph.m() == 0 ? std::optional(DualTree()) : std::nullopt;
  if (graph.m() != 2 * std::int64_t{graph.n} - 3) return std::nullopt;
  const Arcs arcs(graph);
  std::vector<int> degree(graph.n);
  std::vector<Vertex> ears;
  for (Vertex v = 0; v < graph.n; ++v) {
    degree[v] = arcs.start[v + 1] - arcs.start[v];
    if (degree[v] == 2 || (graph.n == 2 && degree[v] == 1)) ears.push_back(v);
  }
  if (ears.empty()) return std::nullopt;
  const Edge root = {ears[0], arcs.head[arcs.start[ears[0]]]};
  if (root.u == root.v) return std::nullopt;

  DualTree tree;
  std::vector<std::array<Vertex, 2>> corners;  // a and c of each face
  std::vector<int> beyond(arcs.head.size(), kNone);
  std::vector<bool> gone(graph.n);
  while (!ears.empty()) {
    const Vertex c = ears.back();
    ears.pop_back();
    if (c == root.u || c == root.v) continue;
    if (degree[c] != 2) return std::nullopt;
    std::array<Vertex, 2> base = {};
    std::copy_if(arcs.head.begin() + arcs.start[c], arcs.head.begin() + arcs.start[c + 1], base.begin(),
                 [&](Vertex v) { return !gone[v]; });
    const auto [a, b] = base;
    const int edge = a == b ? kNone : arcs.edge(a, b);
    if (edge == kNone || beyond[edge] != kNone) return std::nullopt;
    gone[c] = true;
    beyond[edge] = static_cast<int>(tree.size());
    tree.push_back({beyond[arcs.edge(a, c)], beyond[arcs.edge(c, b)]});
    corners.push_back({a, c});
    for (const Vertex v : base) {
      if (--degree[v] == 2) ears.push_back(v);
    }
  }
  if (static_cast<int>(tree.size()) != graph.n - 2) return std::nullopt;

  // Turn every face the way its parent runs: the second child starts at c, and the first does not.
  std::vector<bool> turned(tree.size());
  for (int face = graph.n - 3; face >= 0; --face) {
    if (turned[face]) std::swap(tree[face][0], tree[face][1]);
    for (const int i : {0, 1}) {
      const int child = tree[face][i];
      if (child != kNone) turned[child] = (corners[child][0] == corners[face][1]) != (i == 1);
    }
  }
  return tree;
}

/// The least `Cut::value` over all outer edges as the root. Cut{} is for an edge with no face beyond, and
/// Cut::of(ac, cb) for the edge from a to b of a face a, b, c.
template <typename Cut>
std::optional<std::int64_t> least_over_roots(const Graph& graph) {
  const std::optional<DualTree> tree = dual_tree(graph);
  if (!tree) return std::nullopt;
  if (tree->empty()) return 0;
  const int faces = static_cast<int>(tree->size());
  std::vector<Cut> inwards;
  const auto beyond = [&](int face) { return face == kNone ? Cut{} : inwards[face]; };
  for (const auto [first, second] : *tree) inwards.push_back(Cut::of(beyond(first), beyond(second)));
  int least = inwards.back().value;
  std::vector<Cut> outwards(faces);
  for (int face = faces - 1; face >= 0; --face) {
    const Children children = (*tree)[face];
    const std::array back = {Cut::of(beyond(children[1]), outwards[face]),
                             Cut::of(outwards[face], beyond(children[0]))};
    for (const int i : {0, 1}) {
      if (children[i] == kNone) {
        least = min(least, back[i].value);
      } else {
        outwards[children[i]] = back[i];
      }
    }
  }
  return least;
}

/// Chapter 6 as printed, in the notation of its Figure 6.2.
struct UmbrellaCut {
  struct Plain {
    int ud = 0;
    int handle = 0;
  };

  int value = 0;  ///< ud
  int handle = 0;
  int fan_a = 0;
  int fan_b = 0;
  int partial_a = 0;
  int partial_b = 0;
  Plain ac;
  Plain cb;

  static UmbrellaCut of(const UmbrellaCut& ac, const UmbrellaCut& cb) {
    const Plain dc = ac.cb;
    const Plain ce = cb.ac;
    UmbrellaCut ab{.ac = {ac.value, ac.handle}, .cb = {cb.value, cb.handle}};
    ab.handle = min(max(ac.handle, cb.value), max(cb.handle, ac.value));
    ab.fan_a = max(ac.fan_a, dc.ud);
    ab.fan_b = max(cb.fan_b, ce.ud);
    ab.partial_a = min(max(ac.partial_a, dc.ud), max(ac.fan_a, dc.handle));
    ab.partial_b = min(max(cb.partial_b, ce.ud), max(cb.fan_b, ce.handle));
    ab.value = 1 + min(max(ab.partial_a, ab.fan_b), max(ab.partial_b, ab.fan_a));
    return ab;
  }
};

/// The main path goes into one child, and the other is a component beside it.
struct PathCut {
  int value = 0;

  static PathCut of(PathCut ac, PathCut cb) {
    return {min(max(ac.value, cb.value + 1), max(cb.value, ac.value + 1))};
  }
};

/// What decides the pathwidth of a rooted binary tree (Ellis, Sudborough and Turner 1994), widest last.
/// A forked entry is a vertex with two subtrees of that width, and the entries before it describe the tree
/// without that vertex's subtree. Only the first entry can be unforked.
struct Entry {
  int width;
  bool forked;
};
using Entries = std::vector<Entry>;

Entries join_under_new_root(const Entries& first, const Entries& second) {
  Entries all = first;
  all.insert(all.end(), second.begin(), second.end());
  std::sort(all.begin(), all.end(), [](Entry a, Entry b) { return a.width < b.width; });
  Entries result = {{0, false}};
  for (std::size_t i = 0; i < all.size(); ++i) {
    const int k = all[i].width;
    const bool twice = i + 1 < all.size() && all[i + 1].width == k;
    const bool forked = all[i].forked || (twice && all[i + 1].forked);
    if (twice) ++i;
    if (k == 0 || (forked && (twice || result.back().width == k))) {
      result = {{k + 1, false}};  // an edge, or three branches of width k at the fork
    } else if (forked) {
      result.push_back({k, true});
    } else {
      result = {{k, twice}};
    }
  }
  return result;
}

}  // namespace

std::optional<std::int64_t> umbrella_depth(const Document& document) {
  return least_over_roots<UmbrellaCut>(document.graph);
}

// Some leaf is a best root: extend a rooted main path to its leaf and turn it round.
std::optional<std::int64_t> dual_rooted_pathwidth(const Document& document) {
  return least_over_roots<PathCut>(document.graph);
}

std::optional<std::int64_t> dual_pathwidth(const Document& document) {
  const std::optional<DualTree> tree = dual_tree(document.graph);
  if (!tree) return std::nullopt;
  std::vector<Entries> entries;
  const auto take = [&](int face) { return face == kNone ? Entries() : std::move(entries[face]); };
  for (const auto [first, second] : *tree) entries.push_back(join_under_new_root(take(first), take(second)));
  return entries.empty() ? 0 : entries.back().back().width;
}

}  // namespace certidraw
