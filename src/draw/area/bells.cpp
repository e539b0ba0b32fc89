// Draws a maximal outerplanar graph on few rows, whatever its shape. The bound and the words *flat* and
// *bell* are those of Frati, Patrignani and Roselli (2020); docs/proofs/area.md proves this form of the
// construction.
//
// A *part* is all that lies beyond an edge, whose ends are its *poles*. It fills a box with a column for each
// of its vertices. A *flat* part has both poles on the row below the box. A *bell* has them left of the box,
// on the rows below and above it. A part is cut into vertices and smaller parts, which stand side by side:
//
// - A *fan step* places the neighbours of both poles.
// - A *strip step*, in a bell, runs a path of faces between two rows in the middle, with the small parts
//   above and below. At its end the path opens out again, and the large rest is a bell on all rows but two.
//
// "Small" and "large" are measured on a ladder of sizes, whose steps cost 8 rows each.
#include "draw/area/bells.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "draw/area/o1p_trapezoid.hpp"

namespace certidraw::outer1 {
namespace bells {
namespace {

/// The rows of a part that hold vertices. `under` and `over` lie just outside its box; `lower` and `upper`
/// are those of a strip.
enum class Line : std::uint8_t { under, bottom, lower, upper, top, over };

/// The apex of a face, or the part that starts with that face.
struct Item {
  enum class Kind : std::uint8_t {
    vertex,
    flat,
    bell,
    bell_leftwards,  ///< mirrored, with its poles on the right
  };

  Kind kind;
  int face;
  Line from;               ///< of the vertex, or of the part's first pole
  Line to = Line::over;    ///< the part stays before this line, which has a bell's second pole
  std::uint8_t first = 0;  ///< the side of the face at the first pole: a bell's `from`, a flat part's left
};

struct Box {
  int begin = 0;  ///< its items, from left to right
  int end = 0;
  int rows = 0;   ///< that it needs; later, that it is given
  int below = 0;  ///< the rows between `bottom` and `lower`
  Place origin;
  Place step = {1, 1};  ///< the signs of its axes
};

class Layout {
 public:
  explicit Layout(const Skeleton& skeleton)
      : skeleton_(skeleton), ladder_(size_ladder(skeleton.n())), boxes_(skeleton.faces.size()) {}

  Placement run() && {
    items_.push_back({Item::Kind::flat, 0, Line::under});
    for (std::size_t next = 0; next < items_.size();) cut(items_[next++]);
    for (auto item = items_.rbegin(); item != items_.rend(); ++item) {
      if (item->kind != Item::Kind::vertex) measure(boxes_[item->face]);
    }
    Placement at(skeleton_.n());
    at.back().x = skeleton_.n() - 1;
    boxes_[0].origin = {1, 1};
    for (const Item& item : items_) {
      if (item.kind != Item::Kind::vertex) place(boxes_[item.face], at);
    }
    return at;
  }

 private:
  [[nodiscard]] int child(int face, int side) const { return skeleton_.faces[face].children[side]; }
  [[nodiscard]] int size(int face) const {
    return face == kNone ? 0 : skeleton_.faces[face].high() - skeleton_.faces[face].low() - 1;
  }
  [[nodiscard]] std::span<const Item> items_of(const Box& box) const {
    return std::span(items_).subspan(box.begin, box.end - box.begin);
  }

  void add_vertex(int face, Line line) { items_.push_back({Item::Kind::vertex, face, line}); }
  void add_part(Item::Kind kind, int face, Line from, Line to, int first) {
    if (face != kNone) items_.push_back({kind, face, from, to, static_cast<std::uint8_t>(first)});
  }

  void cut(Item part) {
    if (part.kind == Item::Kind::vertex) return;
    boxes_[part.face].begin = static_cast<int>(items_.size());
    if (part.kind == Item::Kind::flat) {
      fan_flat(part.face, part.first);
    } else if (!strip_bell(part.face, part.first)) {
      fan_bell(part.face, part.first);
    }
    boxes_[part.face].end = static_cast<int>(items_.size());
  }

  /// The poles' neighbours go on the bottom row, with flat parts between them. But the largest of those parts
  /// has its apex on the top row, with a bell to either side.
  void fan_flat(int face, int near) {
    const int far = 1 - near;
    std::vector<int> apexes;  // from left to right
    std::vector<int> gaps;    // the part after each
    for (int f = child(face, near); f != kNone; f = child(f, near)) {
      apexes.push_back(f);
      gaps.push_back(child(f, far));
    }
    std::reverse(apexes.begin(), apexes.end());
    std::reverse(gaps.begin(), gaps.end());
    apexes.push_back(face);
    for (int f = child(face, far); f != kNone; f = child(f, far)) {
      gaps.push_back(child(f, near));
      apexes.push_back(f);
    }
    gaps.push_back(kNone);
    const int largest =
        *std::max_element(gaps.begin(), gaps.end(), [&](int a, int b) { return size(a) < size(b); });
    for (std::size_t i = 0; i < apexes.size(); ++i) {
      const bool raises = largest != kNone && gaps[i] == largest;
      const bool follows_raised = largest != kNone && i > 0 && gaps[i - 1] == largest;
      if (raises) add_part(Item::Kind::bell_leftwards, child(largest, near), Line::bottom, Line::top, near);
      add_vertex(apexes[i], Line::bottom);
      if (follows_raised) add_part(Item::Kind::bell, child(largest, far), Line::bottom, Line::top, far);
      if (raises) {
        add_vertex(largest, Line::top);
      } else {
        add_part(Item::Kind::flat, gaps[i], Line::bottom, Line::top, near);
      }
    }
  }

  /// The apex and the lower pole's neighbours go on the bottom row, and the upper pole's others on the top
  /// row.
  void fan_bell(int face, int near) {
    const int far = 1 - near;
    add_vertex(face, Line::bottom);
    if (const int second = child(face, far); second != kNone) {
      add_vertex(second, Line::top);
      add_part(Item::Kind::bell, child(second, near), Line::bottom, Line::top, near);
      for (int f = child(second, far); f != kNone; f = child(f, far)) {
        add_part(Item::Kind::flat, child(f, near), Line::top, Line::bottom, near);
        add_vertex(f, Line::top);
      }
    }
    for (int f = child(face, near); f != kNone; f = child(f, near)) {
      add_part(Item::Kind::flat, child(f, far), Line::bottom, Line::top, far);
      add_vertex(f, Line::bottom);
    }
  }

  /// The faces of a strip whose apexes continue the boundary from one pole.
  struct Chain {
    int side;  ///< of each face, on which its small part lies
    Line pole;
    Line middle;
    Line last;
    std::vector<int> faces;
  };

  /// Follows the parts that are on the same step of the ladder as the whole. False, with nothing done, if
  /// that path turns too seldom for its two ends to be kept apart.
  bool strip_bell(int face, int near) {
    const std::int64_t large = *(std::upper_bound(ladder_.begin(), ladder_.end(), size(face)) - 1);
    std::array<Chain, 2> chains = {Chain{near, Line::under, Line::lower, Line::bottom},
                                   Chain{1 - near, Line::over, Line::upper, Line::top}};
    struct Run {
      int chain;
      std::size_t length;
    };
    std::vector<Run> runs;
    while (std::max(size(child(face, 0)), size(child(face, 1))) >= large) {
      const int onward = size(child(face, 0)) >= large ? 0 : 1;
      const int chain = onward == near ? 1 : 0;
      chains[chain].faces.push_back(face);
      if (runs.empty() || runs.back().chain != chain) runs.push_back({chain, 0});
      ++runs.back().length;
      face = child(face, onward);
    }
    if (runs.size() < 4 || chains[0].faces.size() < 3 || chains[1].faces.size() < 3) return false;

    // A pole's edges to the other chain cross its own chain's row, so that chain must start after them.
    // Likewise the chain that does not have the last run must end before it.
    std::array<std::size_t, 2> done{};
    const auto advance = [&](int chain, std::size_t until) {
      for (; done[chain] < until; ++done[chain]) add_link(chains[chain], done[chain]);
    };
    advance(runs.front().chain, runs.front().length);
    for (const int chain : {1 - runs.back().chain, runs.back().chain})
      advance(chain, chains[chain].faces.size() - 1);
    for (const Chain& chain : chains) add_vertex(chain.faces.back(), chain.last);
    add_part(Item::Kind::bell, face, Line::bottom, Line::top, near);
    return true;
  }

  /// A chain's vertex on its middle row, with the part before it. The first and the last part of a chain lie
  /// on steep edges, and are bells that open towards each other.
  void add_link(const Chain& chain, std::size_t i) {
    const auto part = [&](std::size_t place) { return child(chain.faces[place], chain.side); };
    if (i > 0) add_part(Item::Kind::flat, part(i), chain.middle, chain.last, chain.side);
    if (i + 2 == chain.faces.size())
      add_part(Item::Kind::bell_leftwards, part(i + 1), chain.middle, chain.last, chain.side);
    add_vertex(chain.faces[i], chain.middle);
    if (i == 0) add_part(Item::Kind::bell, part(0), chain.pole, chain.middle, chain.side);
  }

  void measure(Box& box) const {
    const auto has_vertex_on = [&](Line line) {
      const auto is_on = [&](const Item& item) {
        return item.kind == Item::Kind::vertex && item.from == line;
      };
      return std::ranges::any_of(items_of(box), is_on);
    };
    const auto tallest_at = [&](Line line) {
      int rows = 0;
      for (const Item& item : items_of(box)) {
        if (item.kind != Item::Kind::vertex && (item.from == line || item.to == line))
          rows = std::max(rows, boxes_[item.face].rows);
      }
      return rows;
    };
    box.rows = 1 + tallest_at(Line::bottom) + (has_vertex_on(Line::top) ? 1 : 0);
    if (!has_vertex_on(Line::lower)) return;
    box.below = tallest_at(Line::lower);
    box.rows = std::max(box.rows, box.below + tallest_at(Line::upper) + 4);
  }

  void place(const Box& box, Placement& at) {
    const auto row = [&](Line line) {
      const std::array rows = {-1, 0, box.below + 1, box.below + 2, box.rows - 1, box.rows};
      return rows[static_cast<int>(line)];
    };
    const auto point = [&](int x, int y) { return box.origin + Place{box.step.x * x, box.step.y * y}; };
    int x = 0;
    for (const Item& item : items_of(box)) {
      if (item.kind == Item::Kind::vertex) {
        at[skeleton_.faces[item.face].corners[1]] = point(x++, row(item.from));
        continue;
      }
      Box& part = boxes_[item.face];
      const int up = item.from < item.to ? 1 : -1;
      const int right = item.kind == Item::Kind::bell_leftwards ? -1 : 1;
      part.origin = point(right == 1 ? x : x + size(item.face) - 1, row(item.from) + up);
      part.step = {box.step.x * right, box.step.y * up};
      if (item.kind != Item::Kind::flat) part.rows = up * (row(item.to) - row(item.from)) - 1;
      x += size(item.face);
    }
  }

  const Skeleton& skeleton_;
  const std::vector<std::int64_t> ladder_;
  std::vector<Item> items_;  // each part before its own items
  std::vector<Box> boxes_;   // of each part, by its first face
};

}  // namespace
}  // namespace bells

std::vector<std::int64_t> size_ladder(std::int64_t size) {
  std::vector<std::int64_t> ladder = {1};
  while (ladder.back() <= size) ladder.push_back(ladder.back() + ladder[(ladder.size() - 1) / 2]);
  return ladder;
}

Placement place_bells(const Skeleton& triangles) {
  if (triangles.faces.empty()) return place_trapezoids(triangles);
  return bells::Layout(triangles).run();
}

}  // namespace certidraw::outer1
