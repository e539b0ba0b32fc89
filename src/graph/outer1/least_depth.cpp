// Finds the shallowest maximal graph that contains an outer-1-plane graph. Bulatovic 2020 bounds drawings by
// the depth of a maximal graph; this gives its bounds to every subgraph. docs/proofs/outer-1-planar.md has
// the argument.
//
// The dual tree of a skeleton is a ternary tree whose leaves are the sides of the circle. What lies beyond a
// wall (walls.hpp) is one subtree of it, and takes one slot; or, if the wall is an edge that becomes the
// diagonal of a quadrangle, two subtrees in neighbouring slots. A face packs the *room* that each of its
// walls takes (packing.hpp) into the room of its remaining wall.
//
// One pass from the circle inwards and one back give the room on both sides of every wall, and so the depth
// from every outer edge. From the best of those, each vertex gets its *rank*: the level of the highest slots
// that it parts. The skeleton joins two vertices if all between them rank below both.
#include "graph/outer1/least_depth.hpp"

#include <algorithm>
#include <climits>
#include <numeric>

#include "graph/outer1/packing.hpp"
#include "graph/outer1/walls.hpp"

namespace certidraw::outer1 {
namespace {

/// The quadrangle round a crossing is a cell as it stands: each of its other sides takes a single slot.
Room room_of_quadrangle(std::span<const Room> sides) {
  int depth = 0;
  for (const Room side : sides) depth = std::max(depth, side.depth());
  return {.level = depth + 1};
}

/// The rooms of a face's walls, from the one after `skipped` round to the one before it.
std::vector<Room> all_but(std::span<const Room> cycle, int skipped) {
  std::vector<Room> rest(cycle.size());
  std::rotate_copy(cycle.begin(), cycle.begin() + skipped + 1, cycle.end(), rest.begin());
  rest.pop_back();
  return rest;
}

/// The faces between the walls, with the room that the graph takes on each side of each wall. A face is named
/// by the wall above it, and the walls below it are its children.
class WallTree {
 public:
  explicit WallTree(const Outer1Plane& graph)
      : walls_(walls_of(graph)), below_(walls_.size()), above_(walls_.size()) {
    link_children();
    for (int face = 0; face <= top(); ++face) {
      if (!walls_[face].has_face_below()) continue;
      const std::span<const Room> children = rooms_round(face).first(children_of(face).size());
      below_[face] = is_crossed(face) ? room_of_quadrangle(children) : pack(children);
    }
    for (int face = top(); face >= 0; --face) {
      if (walls_[face].has_face_below()) settle_above_children(face);
    }
  }

  /// The side of the circle from which the depth is least, as the places before and after it.
  [[nodiscard]] Edge best_root() const {
    Edge root{walls_[top()].high, 0};
    int least = below_[top()].depth();
    for (int wall = 0; wall < top(); ++wall) {
      if (walls_[wall].has_face_below() || above_[wall].depth() >= least) continue;
      least = above_[wall].depth();
      root = {walls_[wall].low, walls_[wall].high};
    }
    return root;
  }

  /// Of each place. The root's ends outrank all others.
  std::vector<int> ranks_from(Edge root) {
    std::vector<int> rank(walls_[top()].high + 1, INT_MAX);
    const auto spans_root = [&](int wall) {
      return root.u < root.v && walls_[wall].low <= root.u && root.v <= walls_[wall].high;
    };
    for (int face = 0; face <= top(); ++face) {
      if (!walls_[face].has_face_below()) continue;
      const std::span<const int> children = children_of(face);
      const int count = static_cast<int>(children.size());
      // The wall that faces the root is a child, or else the face's own, which comes last in the cycle.
      const int base =
          static_cast<int>(std::find_if(children.begin(), children.end(), spans_root) - children.begin());
      const std::vector<Room> items = all_but(rooms_round(face), base);
      const std::vector<int> boundaries = is_crossed(face)
                                              ? std::vector<int>(count, room_of_quadrangle(items).level - 1)
                                              : boundary_ranks(items);
      for (int i = 1; i < count; ++i) {
        const int side = (base + 1 + i) % (count + 1);
        rank[side < count ? walls_[children[side]].low : walls_[face].high] = boundaries[i];
      }
    }
    return rank;
  }

 private:
  [[nodiscard]] int top() const { return static_cast<int>(walls_.size()) - 1; }
  [[nodiscard]] bool is_crossed(int face) const { return walls_[face].crossing != kNone; }
  [[nodiscard]] std::span<const int> children_of(int face) const {
    return std::span(children_).subspan(first_child_[face], first_child_[face + 1] - first_child_[face]);
  }

  void link_children() {
    std::vector<int> front;  // the walls that have no face above them yet
    first_child_ = {0};
    for (int wall = 0; wall <= top(); ++wall) {
      auto first = front.end();
      while (first != front.begin() && walls_[*(first - 1)].low >= walls_[wall].low) --first;
      children_.insert(children_.end(), first, front.end());
      first_child_.push_back(static_cast<int>(children_.size()));
      front.erase(first, front.end());
      front.push_back(wall);
    }
  }

  /// The room beyond each child, and then beyond the face's own wall. It lasts until the next call.
  std::span<const Room> rooms_round(int face) {
    cycle_.clear();
    for (const int child : children_of(face)) cycle_.push_back(below_[child]);
    cycle_.push_back(above_[face]);
    return cycle_;
  }

  void settle_above_children(int face) {
    const std::span<const int> children = children_of(face);
    const std::span<const Room> cycle = rooms_round(face);
    const std::vector<Room> packed = is_crossed(face) ? std::vector<Room>() : pack_all_but_each(cycle);
    for (int i = 0; i < std::ssize(children); ++i) {
      above_[children[i]] = is_crossed(face) ? room_of_quadrangle(all_but(cycle, i)) : packed[i];
    }
  }

  std::vector<Wall> walls_;
  std::vector<Room> below_;  // outside the circle there is nothing, which takes one slot of level 0
  std::vector<Room> above_;
  std::vector<int> first_child_;
  std::vector<int> children_;
  std::vector<Room> cycle_;
};

/// The chords between two places that outrank all between them, going round from `start`.
std::vector<Chord> sides_by_rank(const std::vector<int>& rank, int start) {
  const int n = static_cast<int>(rank.size());
  std::vector<Chord> sides;
  std::vector<int> visible = {start};  // the places so far that no later one outranks
  for (int steps = 1; steps < n; ++steps) {
    const int place = (start + steps) % n;
    for (int between = -1;; visible.pop_back()) {
      const int other = visible.back();
      if (between < rank[other]) sides.push_back({std::min(other, place), std::max(other, place)});
      if (rank[other] >= rank[place]) break;
      between = rank[other];
    }
    visible.push_back(place);
  }
  return sides;
}

/// Notes which sides and diagonals of the cells are edges of the graph.
void label_edges(const Outer1Plane& graph, Dissection& dissection) {
  std::vector<int> first_from(graph.order.size() + 1);
  for (const Chord& chord : graph.chords) ++first_from[chord.low + 1];
  std::partial_sum(first_from.begin(), first_from.end(), first_from.begin());
  const auto edge_between = [&](int low, int high) {
    const auto end = graph.chords.begin() + first_from[low + 1];
    const auto found = std::partition_point(graph.chords.begin() + first_from[low], end,
                                            [&](const Chord& chord) { return chord.high > high; });
    return found != end && found->high == high ? found->edge : kNone;
  };
  for (Cell& cell : dissection.cells) {
    const std::array<int, 4>& at = cell.corners;
    const int last = cell.size - 1;
    for (int i = 0; i < last; ++i) cell.sides[i] = edge_between(at[i], at[i + 1]);
    cell.sides[last] = edge_between(at[0], at[last]);
    if (cell.size == 4) cell.diagonals = {edge_between(at[0], at[2]), edge_between(at[1], at[3])};
  }
}

std::vector<Chord> shallowest_skeleton(const Outer1Plane& graph) {
  WallTree tree(graph);
  const Edge root = tree.best_root();
  return sides_by_rank(tree.ranks_from(root), root.v);
}

}  // namespace

Dissection dissect_to_least_depth(const Outer1Plane& graph) {
  // A maximal graph has at least 2n - 3 edges, and leaves no choice.
  if (graph.chords.size() + 3 >= 2 * graph.order.size() || graph.order.size() < 3) {
    if (Dissection own = dissect(graph, Fill::maximal); adds_nothing(own)) return own;
  }
  // The faces of that skeleton are cells already. `dissect` links them, and joins triangles that meet.
  Dissection dissection = dissect({graph.order, shallowest_skeleton(graph)}, Fill::maximal);
  label_edges(graph, dissection);
  return dissection;
}

}  // namespace certidraw::outer1
