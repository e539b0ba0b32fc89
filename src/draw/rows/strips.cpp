// Low flat visibility drawings of 2-trees. A dynamic programme chooses among the constructions of Demontigny
// 2016, chapter 4, and of Biedl 2011. What stands on an edge u–v is drawn in one of two ways:
//
//     a strip                    hanging, with a drop of 1
//     u ─────────────            u ─────────
//     │  the rest                  the rest │
//     v ─────────────              lies     v ───
//                                  below u
//
// In a *strip*, the edge is vertical on the left and its ends are on the top and the bottom row. An end may
// have to *own* its row: then no other vertex lies there, and its box can go on to the right.
//
// When it *hangs*, one end is high on the left, the other is `drop` rows lower on the right, and the rest is
// below the high end. With no drop, this is Demontigny's root edge spanning the top layer.
//
// A triangle's *base* is the edge that it stands on, its *apex* the vertex that it adds, and its *legs* the
// other two edges. The plan finds, from the leaves up, how many rows each edge needs in each way. The builder
// follows it from the root down.
#include "draw/rows/strips.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdint>
#include <span>

namespace certidraw {
namespace {

using std::max;
using std::min;

/// A set of an edge's ends: bit 0 is u and bit 1 is v.
using Owners = int;
constexpr Owners kNeither = 0;
constexpr Owners kBoth = 3;
constexpr Owners only(int end) { return 1 << end; }

using StripRows = std::array<int, 4>;  // by Owners

/// The rows that an edge needs with all that stands on it; by default, with nothing.
struct Rows {
  StripRows strip = {2, 2, 2, 2};
  int level = 1;                     ///< hanging without a drop
  std::array<int, 2> step = {2, 2};  ///< hanging with a drop of 1, by the high end
};

/// A drop of 2 or more, which lets some of an edge's triangles lie between the rows of its ends.
struct Drop {
  int drop;
  std::array<int, 2> rows;  ///< by the high end
};

struct Leg {
  const Rows& rows;
  std::span<const Drop> drops;
};
using Legs = std::array<Leg, 2>;

/// A triangle in a strip: its apex lies `drop` rows in from `end`, the leg between them hangs, and the
/// other leg carries the strip on.
struct Placement {
  int rows = INT_MAX;
  int end = 0;
  int drop = 0;
};

Placement place(const Legs& legs, Owners owners) {
  Placement best;
  for (const int end : {0, 1}) {
    const int onward = legs[1 - end].rows.strip[owners & only(1 - end)];
    const auto consider = [&](int drop, int hanging) {
      const int rows = max(hanging + 1, drop + onward);
      if (rows < best.rows || (rows == best.rows && drop < best.drop)) best = {rows, end, drop};
    };
    if ((owners & only(end)) == 0) consider(0, legs[end].rows.level);
    consider(1, legs[end].rows.step[end]);
    for (const Drop& drop : legs[end].drops) consider(drop.drop, drop.rows[end]);
  }
  return best;
}

/// A triangle *nested* under a hanging edge: the apex is a bar below both ends, and each leg is a strip that
/// runs outwards from it.
int nested_rows(const Legs& legs, int high, int drop) {
  return max(legs[high].rows.strip[only(high)], drop + legs[1 - high].rows.strip[only(1 - high)]);
}

/// A lone triangle as part of the high end's *fan*: the apex is beside the low end, one row down.
int fan_rows(const Legs& legs, int high) {
  return max(legs[high].rows.step[high], 1 + legs[1 - high].rows.level);
}

/// The rows of an edge with a single triangle.
Rows join(const Legs& legs) {
  Rows rows{.level = nested_rows(legs, 0, 0)};
  for (Owners owners = kNeither; owners <= kBoth; ++owners) rows.strip[owners] = place(legs, owners).rows;
  for (const int high : {0, 1}) rows.step[high] = min(nested_rows(legs, high, 1), fan_rows(legs, high));
  return rows;
}

/// The dynamic programme's table.
class Plan {
 public:
  struct Nested {
    int rows;  ///< down to the triangle's apex
    int triangle;

    friend auto operator<=>(const Nested&, const Nested&) = default;
  };

  explicit Plan(const TwoTree& tree)
      : on(tree), rows_(tree.edges.size()), alone_(tree.triangles()), drops_end_(tree.edges.size() + 1) {
    for (int edge = static_cast<int>(tree.edges.size()) - 1; edge >= 0; --edge) {
      for (int t = on.first[edge]; t != kNone; t = on.next[t]) {
        rows_[edge] = join(legs(t));
        alone_[t] = rows_[edge].strip;
      }
      if (is_shared(edge)) combine(edge);
      drops_end_[edge] = static_cast<int>(drops_.size());
    }
  }

  [[nodiscard]] Legs legs(int t) const { return {leg(TwoTree::leg(t, 0)), leg(TwoTree::leg(t, 1))}; }
  [[nodiscard]] bool is_shared(int edge) const {
    return on.first[edge] != kNone && on.next[on.first[edge]] != kNone;
  }
  [[nodiscard]] bool fits_between(int t, int drop) const { return alone_[t][kBoth] <= drop + 1; }

  /// The triangle, other than `except`, that gains most from being last in a strip; or kNone.
  [[nodiscard]] int tallest(int edge, int except = kNone) const {
    int best = kNone;
    for (int t = on.first[edge]; t != kNone; t = on.next[t]) {
      if (t != except && (best == kNone || alone_[t][kBoth] > alone_[best][kBoth])) best = t;
    }
    return best;
  }

  /// The triangles that do not fit between the ends of a hanging edge, from the innermost on.
  void nest(int edge, int high, int drop, std::vector<Nested>& nested) const {
    nested.clear();
    for (int t = on.first[edge]; t != kNone; t = on.next[t]) {
      if (!fits_between(t, drop)) nested.push_back({nested_rows(legs(t), high, drop), t});
    }
    std::sort(nested.begin(), nested.end());
    for (std::size_t i = 1; i < nested.size(); ++i)
      nested[i].rows = max(nested[i].rows, nested[i - 1].rows + 1);
  }

  const TrianglesOnEdges on;

 private:
  [[nodiscard]] Leg leg(int edge) const {
    return {rows_[edge], {drops_.begin() + drops_end_[edge + 1], drops_.begin() + drops_end_[edge]}};
  }

  /// Several triangles on one edge. In a strip all but the last need both ends to own their rows.
  void combine(int edge) {
    const int last = tallest(edge);
    const int others = alone_[tallest(edge, last)][kBoth];
    const auto hanging = [&](int high, int drop) {
      nest(edge, high, drop, scratch_);
      return scratch_.empty() ? drop + 1 : scratch_.back().rows;
    };
    rows_[edge] = {alone_[last], hanging(0, 0), {hanging(0, 1), hanging(1, 1)}};
    for (int& rows : rows_[edge].strip) rows = max(rows, others);
    std::vector<int> useful;
    for (int t = on.first[edge]; t != kNone; t = on.next[t]) useful.push_back(alone_[t][kBoth] - 1);
    std::sort(useful.begin(), useful.end());
    useful.erase(std::unique(useful.begin(), useful.end()), useful.end());
    for (const int drop : useful) drops_.push_back({drop, {hanging(0, drop), hanging(1, drop)}});
  }

  std::vector<Rows> rows_;
  std::vector<StripRows> alone_;  // of each triangle
  std::vector<Drop> drops_;       // edge after edge, the last edge first
  std::vector<int> drops_end_;
  std::vector<Nested> scratch_;
};

/// Carries the plan out, from left to right.
class Builder {
 public:
  Builder(const TwoTree& tree, const Graph& graph)
      : tree_(tree), plan_(tree), real_(real_edges(tree, graph)), sketch_{std::vector<int>(graph.n)} {}

  Sketch build() {
    start_at_root();
    std::vector<Task> open;
    // The stack gives the parts back in reverse, which is as a mirrored task wants them.
    for (bool mirrored = false;;) {
      if (!mirrored) std::reverse(parts_.begin(), parts_.end());
      for (Task part : parts_) {
        part.mirrored = part.mirrored != mirrored;
        open.push_back(part);
      }
      parts_.clear();
      if (open.empty()) break;
      const Task task = open.back();
      open.pop_back();
      mirrored = task.mirrored;
      expand(task);
    }
    drop_added_edges(sketch_);
    return std::move(sketch_);
  }

 private:
  enum class Kind : std::uint8_t { column, strip, triangle, hanging };
  struct Task {
    Kind kind;
    int index;              // a triangle for Kind::triangle, else an edge
    int how = 0;            // the owners; or the high end of a hanging edge
    int inwards = 0;        // +1 or -1: the way in which a hanging edge's triangles lie from it
    bool mirrored = false;  // its parts run from right to left
  };

  int& row(int edge, int end) { return sketch_.row[tree_.end(edge, end)]; }

  /// The root edge stands in the middle, so a strip can run to each side.
  void start_at_root() {
    const int right = plan_.tallest(0);
    const int left = plan_.tallest(0, right);
    if (left != kNone) parts_.push_back({.kind = Kind::triangle, .index = left, .mirrored = true});
    parts_.push_back({Kind::column, 0});
    for (int t = plan_.on.first[0]; t != kNone; t = plan_.on.next[t]) {
      if (t != left && t != right) parts_.push_back({Kind::triangle, t, kBoth});
    }
    if (right != kNone) parts_.push_back({Kind::triangle, right});
    int rows = 2;
    for (const Task& part : parts_) {
      if (part.kind == Kind::triangle) rows = max(rows, place(plan_.legs(part.index), part.how).rows);
    }
    row(0, 0) = rows - 1;
  }

  void expand(const Task& task) {
    switch (task.kind) {
      case Kind::column:
        return sketch_.columns.push_back({tree_.edges[task.index], real_[task.index]});
      case Kind::strip:
        return expand_strip(task.index, task.how);
      case Kind::triangle:
        return expand_triangle(task.index, task.how);
      case Kind::hanging:
        return expand_hanging(task.index, task.how, task.inwards);
    }
  }

  void expand_strip(int edge, Owners owners) {
    parts_.push_back({Kind::column, edge});
    const int last = plan_.tallest(edge);
    for (int t = plan_.on.first[edge]; t != kNone; t = plan_.on.next[t]) {
      if (t != last) parts_.push_back({Kind::triangle, t, kBoth});
    }
    if (last != kNone) parts_.push_back({Kind::triangle, last, owners});
  }

  void expand_triangle(int t, Owners owners) {
    const auto [rows, end, drop] = place(plan_.legs(t), owners);
    const int base = tree_.base[t];
    const int inwards = row(base, end) < row(base, 1 - end) ? 1 : -1;
    sketch_.row[tree_.apex(t)] = row(base, end) + inwards * drop;
    parts_.push_back({Kind::hanging, TwoTree::leg(t, end), end, inwards});
    parts_.push_back({Kind::strip, TwoTree::leg(t, 1 - end), owners & only(1 - end)});
  }

  void expand_hanging(int edge, int high, int inwards) {
    const int low = 1 - high;
    const int drop = inwards * (row(edge, low) - row(edge, high));
    const int first = plan_.on.first[edge];
    if (drop == 1 && first != kNone && !plan_.is_shared(edge) &&
        fan_rows(plan_.legs(first), high) <= nested_rows(plan_.legs(first), high, drop)) {
      sketch_.row[tree_.apex(first)] = row(edge, low);
      parts_ = {{Kind::hanging, TwoTree::leg(first, high), high, inwards},
                {Kind::hanging, TwoTree::leg(first, low), high, inwards},
                {Kind::column, edge}};
      return;
    }
    plan_.nest(edge, high, drop, nested_);
    for (auto outer = nested_.rbegin(); outer != nested_.rend(); ++outer) {
      sketch_.row[tree_.apex(outer->triangle)] = row(edge, high) + inwards * (outer->rows - 1);
      parts_.push_back({.kind = Kind::strip,
                        .index = TwoTree::leg(outer->triangle, high),
                        .how = only(high),
                        .mirrored = true});
    }
    if (drop > 0) parts_.push_back({Kind::column, edge});
    for (int t = first; t != kNone; t = plan_.on.next[t]) {
      if (plan_.fits_between(t, drop)) parts_.push_back({Kind::triangle, t, kBoth});
    }
    for (const Plan::Nested& inner : nested_) {
      parts_.push_back({Kind::strip, TwoTree::leg(inner.triangle, low), only(low)});
    }
  }

  const TwoTree& tree_;
  const Plan plan_;
  const std::vector<EdgeId> real_;
  Sketch sketch_;
  std::vector<Task> parts_;  // of the task in hand, from left to right
  std::vector<Plan::Nested> nested_;
};

}  // namespace

Side lowest_root(const Triangulation& graph) {
  const std::vector<Rows> rows = fold_sides<Rows>(graph, [](const Rows& left, const Rows& right) {
    return join({Leg{left}, Leg{right}});
  });
  const auto height = [&](Side s) {
    return max(rows[s].strip[kNeither], graph.twin[s] == kNone ? 0 : rows[graph.twin[s]].strip[kNeither]);
  };
  Side best = 0;
  for (Side s = 1; s < graph.sides(); ++s) {
    if (height(s) < height(best)) best = s;
  }
  return best;
}

Sketch sketch_strips(const TwoTree& tree, const Graph& graph) { return Builder(tree, graph).build(); }

}  // namespace certidraw
