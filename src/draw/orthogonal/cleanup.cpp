// Removes bends that the construction did not need.
//
// A leaf *slides* back along its edge to the last bend. A vertex of degree 2 whose edges leave it in line
// slides onto a bend, and makes that turn itself. If other such vertices stand on the corners in between, the
// whole *train* moves on by one corner. Zigzags are left to compaction.cpp.
#include "draw/orthogonal/cleanup.hpp"

#include <algorithm>
#include <array>

#include "draw/orthogonal/compaction.hpp"

namespace certidraw::orthogonal {
namespace {

/// Whether two horizontal or vertical pieces meet.
bool meet(Spot a, Spot b, Spot c, Spot d) {
  const auto overlap = [&](int Spot::*axis) {
    return std::max(std::min(a.*axis, b.*axis), std::min(c.*axis, d.*axis)) <=
           std::min(std::max(a.*axis, b.*axis), std::max(c.*axis, d.*axis));
  };
  return overlap(&Spot::x) && overlap(&Spot::y);
}

/// A route seen from one of its vertices.
struct End {
  int route = kNone;
  bool is_last = false;
};

class Slider {
 public:
  explicit Slider(Layout& layout) : layout_(layout), ends_(layout.n()) {
    for (int r = 0; r < std::ssize(layout_.routes); ++r) {
      for (const bool is_last : {false, true}) {
        const End end{.route = r, .is_last = is_last};
        std::array<End, 3>& at = ends_[vertex(end)];
        *std::find_if(at.begin(), at.end() - 1, [](End known) { return known.route == kNone; }) = end;
      }
    }
  }

  /// A leaf retreats along its edge from bend to bend. A vertex between two pieces in line moves to a bend.
  void run() {
    for (int v = 0; v < layout_.n(); ++v) {
      if (!is_movable(v)) continue;
      auto [a, b, third] = ends_[v];
      if (b.route == kNone) {
        while (can_slide(a)) slide(v, a);
      } else if (is_in_line(v)) {
        if (bends(a) < bends(b)) std::swap(a, b);
        if (!advance(b, a)) advance(a, b);
      }
    }
    drop_idle_spots(layout_);
  }

 private:
  [[nodiscard]] int vertex(End end) const {
    return end.is_last ? layout_.routes[end.route].to : layout_.routes[end.route].from;
  }
  bool is_movable(int v) {
    return ends_[v][0].route != kNone && ends_[v][2].route == kNone && layout_.left(v) == layout_.right(v);
  }
  bool is_in_line(int v) { return turn(spot(ends_[v][0], 1), layout_.left(v), spot(ends_[v][1], 1)) == 0; }

  /// Moves a vertex to the next corner ahead. If a vertex of degree 2 stands there, that one moves on in
  /// turn, until the last takes a bend. Does nothing unless there is such a bend.
  bool advance(End behind, End ahead) {
    train_ = {{behind, ahead}};
    while (!can_slide(ahead)) {
      behind = {ahead.route, !ahead.is_last};
      const int next = vertex(behind);
      if (bends(ahead) > 0 || layout_.routes[ahead.route].crosses != kNone) return false;
      if (!is_movable(next) || ends_[next][1].route == kNone || is_in_line(next)) return false;
      ahead = ends_[next][ends_[next][0].route == ahead.route ? 1 : 0];
      train_.push_back({behind, ahead});
    }
    for (const auto [back, front] : train_) {
      const int v = vertex(front);
      if (front.route == ahead.route) {
        slide(v, front);
      } else {
        layout_.left(v) = layout_.right(v) = spot(front, 0) = spot(front, 1);
      }
      spot(back, 0) = layout_.left(v);
    }
    return true;
  }

  [[nodiscard]] int bends(End end) const { return layout_.routes[end.route].bends(); }
  Spot& spot(End end, int i) {
    const Route& route = layout_.routes[end.route];
    return layout_.path(route)[end.is_last ? route.size - 1 - i : i];
  }

  bool can_slide(End end) {
    if (bends(end) == 0) return false;
    const int crosses = layout_.routes[end.route].crosses;
    if (crosses == kNone) return true;
    const std::span<const Spot> other = layout_.path(layout_.routes[crosses]);
    for (std::size_t i = 1; i < other.size(); ++i) {
      if (meet(spot(end, 0), spot(end, 1), other[i - 1], other[i])) return false;
    }
    return true;
  }

  void slide(int v, End end) {
    Route& route = layout_.routes[end.route];
    --route.size;
    if (!end.is_last) ++route.first;
    layout_.left(v) = layout_.right(v) = spot(end, 0);
  }

  Layout& layout_;
  std::vector<std::array<End, 3>> ends_;  // the first two at each vertex, and any third
  std::vector<std::array<End, 2>> train_;
};

}  // namespace

void clean_up(Layout& layout, int spare_rows) {
  constexpr int kRounds = 2;
  const Size limit = size_of(layout);
  for (int round = 0; round < kRounds; ++round) {
    Slider(layout).run();
    compact(layout, &Spot::y, limit.rows + spare_rows);
    compact(layout, &Spot::x, limit.columns);
  }
  drop_empty_lines(layout);
}

}  // namespace certidraw::orthogonal
