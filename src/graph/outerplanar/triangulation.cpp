// Makes an outer-plane graph maximal, and lists its faces with their dual tree.
//
// The vertices are renamed by their places in the order, so that the graph is a polygon with *chords*. The
// face under a chord from `low` to `high` is found by starting at `low` and always taking the longest chord
// that is still unused. A face with more than three corners is cut into a zigzag *strip* between the two
// sides that have most beyond them, so that one dual path serves both.
#include "graph/outerplanar/triangulation.hpp"

#include <algorithm>

#include "graph/adjacency.hpp"
#include "graph/k_trees.hpp"
#include "graph/planarity.hpp"

namespace certidraw {
namespace {

/// The chords of a polygon with corners 0 to n - 1, handed out at their lower ends, the longest first.
class Chords {
 public:
  explicit Chords(const Graph& polygon) : next_(polygon.n + 1), arcs_(polygon.m()) {
    for (const Edge e : polygon.edges) ++next_[std::min(e.u, e.v) + 1];
    for (int i = 0; i < polygon.n; ++i) next_[i + 1] += next_[i];
    end_ = next_;
    const Adjacency adjacency(polygon);
    for (int high = polygon.n - 1; high >= 0; --high) {
      for (const Arc arc : adjacency[high]) {
        if (arc.to < high) arcs_[end_[arc.to]++] = {high, arc.edge};
      }
    }
  }

  /// The longest chord left at `low`; failing that, the polygon's side, as no edge.
  Arc take(int low) { return next_[low] < end_[low] ? arcs_[next_[low]++] : Arc{low + 1, kNone}; }

  /// The side from 0 to n - 1.
  Arc take_root() {
    const int last = static_cast<int>(next_.size()) - 2;
    return next_[0] < end_[0] && arcs_[next_[0]].to == last ? take(0) : Arc{last, kNone};
  }

 private:
  std::vector<int> next_;
  std::vector<int> end_;
  std::vector<Arc> arcs_;
};

/// Adds a zigzag of diagonals to `face` between the two sides that cut off most of the polygon.
void add_strip(const std::vector<int>& face, Graph& polygon) {
  const int k = static_cast<int>(face.size());
  const auto weight = [&](int i) { return (face[(i + 1) % k] - face[i] + polygon.n) % polygon.n; };
  int first = 0;
  for (int i = 1; i < k; ++i) {
    if (weight(i) > weight(first)) first = i;
  }
  int last = (first + k / 2) % k;  // on a tie the opposite side, for two rows of equal length
  for (int i = 0; i < k; ++i) {
    if (i != first && weight(i) > weight(last)) last = i;
  }
  int ahead = (first + 1) % k;
  int behind = first;
  for (int added = 0; added < k - 3; ++added) {
    if (behind == (last + 1) % k || (ahead != last && added % 2 == 0)) {
      ahead = (ahead + 1) % k;
    } else {
      behind = (behind + k - 1) % k;
    }
    polygon.edges.push_back({face[ahead], face[behind]});
  }
}

void add_diagonals(Graph& polygon) {
  Chords chords(polygon);
  std::vector<Edge> open = {{0, chords.take_root().to}};
  std::vector<int> face;
  while (!open.empty()) {
    const auto [low, high] = open.back();
    open.pop_back();
    for (face = {low}; face.back() != high;) {
      const int next = chords.take(face.back()).to;
      if (next > face.back() + 1) open.push_back({face.back(), next});
      face.push_back(next);
    }
    if (face.size() > 3) add_strip(face, polygon);
  }
}

}  // namespace

Triangulation triangulate(const Graph& graph, const Order& order) {
  Triangulation result{order};
  if (graph.n < 3) return result;
  std::vector<int> position(graph.n);
  for (int i = 0; i < graph.n; ++i) position[order[i]] = i;
  Graph polygon = graph;
  for (Edge& e : polygon.edges) e = {position[e.u], position[e.v]};
  if (graph.m() < 2 * graph.n - 3) add_diagonals(polygon);

  struct Open {
    int low;
    Arc base;
    Side twin;
  };
  Chords chords(polygon);
  std::vector<Open> open = {{0, chords.take_root(), kNone}};
  while (!open.empty()) {
    const auto [low, base, twin] = open.back();
    open.pop_back();
    const Arc left = chords.take(low);
    const Arc right = chords.take(left.to);
    const Side s = result.sides();
    result.corner.insert(result.corner.end(), {order[low], order[base.to], order[left.to]});
    result.twin.insert(result.twin.end(), {twin, kNone, kNone});
    for (const Arc arc : {base, right, left}) result.edge.push_back(arc.edge < graph.m() ? arc.edge : kNone);
    if (twin != kNone) result.twin[twin] = s;
    if (right.to > left.to + 1) open.push_back({left.to, right, s + 1});
    if (left.to > low + 1) open.push_back({low, left, s + 2});
  }
  return result;
}

Recognised<Triangulation> recognise_maximal_outerplanar(const Graph& graph) {
  if (auto few = refuse_fewer_edges_than_k_tree(graph, 2)) return std::move(*few);
  auto order = recognise_outerplanar(graph);
  if (auto* witness = std::get_if<Witness>(&order)) return std::move(*witness);
  return triangulate(graph, std::get<Order>(order));
}

Recognised<CompleteOuterplanar> recognise_complete_outerplanar(const Graph& graph) {
  auto maximal = recognise_maximal_outerplanar(graph);
  if (auto* witness = std::get_if<Witness>(&maximal)) return std::move(*witness);
  CompleteOuterplanar result{std::get<Triangulation>(std::move(maximal))};
  const Triangulation& faces = result.triangulation;
  if (faces.sides() == 0) return result;
  // The levels of a complete binary tree of faces, or kNone for any other tree.
  const std::vector<int> levels = fold_sides<int>(
      faces, [](int left, int right) { return left == right && left >= 0 ? left + 1 : kNone; });
  Side fork = kNone;
  for (Side s = 0; s < faces.sides(); ++s) {
    const Side behind = faces.twin[s];
    if (levels[s] == kNone) {
      const auto complete = [&](Side t) { return t == kNone || levels[t] != kNone; };
      if (complete(faces.left(s)) && complete(faces.right(s))) fork = s;
    } else if (behind == kNone || levels[behind] == levels[s] - 1) {
      result.root = s;
      return result;
    }
  }
  return Witness{.kind = "not-complete",
                 .vertices = {faces.from(fork), faces.apex(fork), faces.to(fork)},
                 .detail = "the dual tree is complete from no root; it branches unevenly at this face"};
}

}  // namespace certidraw
