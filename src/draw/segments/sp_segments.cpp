// Draws a series-parallel graph of degree at most 3 with the fewest segments (Samee 2008, section 3.3).
//
// Each P-node becomes a *mountain* on the triangular lattice. One of its branches is the straight *base*. The
// other climbs to a level line, the *summit*, and comes down again:
//
//           /\    /\       two peaks
//          o--o--o--o      summit
//         /          \     slopes
//        o-----o------o    base, from pole to pole
//
// A *stop* is what a branch passes: a *plain* vertex of degree 2, or else a *peak*, which is a further P-node
// or a vertex with a bridge. The first and last peaks carry the slopes on, so the branch turns without a
// corner. Only a P-node without peaks, which the thesis calls primitive, takes one. A *ring* is an S-node's
// cycle of stops, and a block is a triangle on one of them. docs/proofs/segments.md has the count.
#include "draw/segments/sp_segments.hpp"

#include <algorithm>
#include <numeric>

#include "draw/memory.hpp"
#include "draw/segments/figures.hpp"

namespace certidraw {
namespace lattice {
namespace {

/// Draws the parts from the leaves up. Every figure that it starts holds the origin.
class MountainLayout {
 public:
  MountainLayout(const Graph& graph, const Rings& rings)
      : rings_(rings), plan_(plan_segments(graph, rings)), figures_(rings, plan_) {}

  Drawing draw() {
    std::size_t bits = 64;  // memory is known to suffice for coordinates this long
    for (int part = static_cast<int>(plan_.parts.size()) - 1; part >= 0; --part) {
      const Part::Kind kind = plan_.parts[part].kind;
      if (kind == Part::Kind::mountain) draw_mountain(part);
      if (kind == Part::Kind::block) draw_block(part);
      if (kind == Part::Kind::fork) draw_fork(part);
      if (figures_[part].bounds.perimeter().bit_length() <= bits) continue;
      bits *= 2;
      require_room_for(4.0 * rings_.ends.size(), bits,
                       "its blocks must lie deep inside one another; try planar-shift");
    }
    return figures_.finish(line_up_components());
  }

 private:
  /// One branch is the base, with its peaks inside. The other climbs to a level line for its own peaks, the
  /// first and last of which carry the slopes on. Only if neither has a peak does it take a corner.
  void draw_mountain(int part) {
    const End stop = plan_.parts[part].entry;
    const std::array branches = {rings_.branch(rings_.others(stop)[0]),
                                 rings_.branch(rings_.others(stop)[1])};
    std::array summits = {figures_.pack(branches[0], Ground::summit),
                          figures_.pack(branches[1], Ground::summit)};
    const auto merit = [](const Range& range) {
      return std::tuple(!range.peaks.empty() && range.peaks[0].holds_entry, range.bounds.perimeter(),
                        range.stops.size());
    };
    const int outer = merit(summits[0]) < merit(summits[1]) ? 1 : 0;
    Range& top = summits[outer];
    if (top.peaks.empty()) {
      top.trailing = top.leading / 2;
      top.leading -= top.trailing + 1;
      top.peaks = {figures_.peak(top.stops[top.leading])};
      top.offsets = {0};
    }
    const Range base = figures_.pack(branches[1 - outer], Ground::plain_line);
    const Number height = std::max(
        {Number(std::max(top.leading, top.trailing) + 1), base.bounds.max_b() + 1, base.span() - top.length});
    const Number width = top.length + height;

    figures_.put(rings_.vertex[stop], part, Spot{});
    figures_.put(rings_.vertex[rings_.leave[stop]], part, Spot{width, 0});
    figures_.centre(base, width, part, {});
    figures_.spread(top.stops.first(top.leading), height, part, {{}, 1});
    figures_.put(top, part, Motion{{0, height}});
    figures_.spread(top.stops.last(top.trailing), height, part, {{top.length, height}, -1});
    figures_[part].width = width;
    figures_[part].holds_entry = top.peaks[0].holds_entry;
  }

  /// Three places in a ring of three or more stops, in order from the entry's peak: the largest peaks, and
  /// plain vertices if there are too few.
  std::array<int, 3> choose_tips(const std::vector<End>& stops) {
    const int count = static_cast<int>(stops.size());
    std::vector<std::tuple<bool, Number, int>> peaks;
    for (int i = 0; i < count; ++i) {
      if (rings_.is_plain(stops[i])) continue;
      const Peak peak = figures_.peak(stops[i]);
      peaks.emplace_back(peak.holds_entry, peak.bounds.perimeter(), i);
    }
    const auto chosen = std::min<std::ptrdiff_t>(3, std::ssize(peaks));
    std::partial_sort(peaks.begin(), peaks.begin() + chosen, peaks.end(), std::greater());
    const int first = peaks.empty() ? 0 : std::get<int>(peaks[0]);
    const auto ahead = [&](int i) { return (std::get<int>(peaks[i]) - first + count) % count; };
    const int second = chosen >= 2 ? ahead(1) : count / 3;
    const int middle_of_longer_arc = 2 * second > count ? second / 2 : (second + count) / 2;
    const int third = chosen == 3 ? ahead(2) : middle_of_longer_arc;
    return {first, first + std::min(second, third), first + std::max(second, third)};
  }

  /// The ring is a hexagon: three peaks fill the tips of a triangle, and the stops between them stand
  /// outwards on its sides. Gives the first peak's width.
  Number draw_triangle(int part, std::vector<End> stops) {
    const std::array<int, 3> at = choose_tips(stops);
    std::rotate(stops.begin(), stops.begin() + at[0], stops.end());
    std::vector<Peak> tips;
    std::vector<Range> sides;
    for (int i = 0; i < 3; ++i) {
      const auto tip = stops.begin() + (at[i] - at[0]);
      tips.push_back(figures_.peak(*tip));
      sides.push_back(figures_.pack({tip + 1, i == 2 ? stops.end() : stops.begin() + (at[i + 1] - at[0])},
                                    Ground::plain_line));
    }
    Number size;
    for (int i = 0; i < 3; ++i) {
      const Peak& left = tips[i];
      const Peak& right = tips[(i + 1) % 3];
      // One of the two must stay clear of the other's base line.
      const Number overhang = std::min(left.bounds.max_a() - left.width, -right.bounds.min_sum());
      size = std::max(size, left.width + right.width + std::max(sides[i].span(), overhang + 1));
    }
    Motion along;
    for (int i = 0; i < 3; ++i) {
      const Number side = size - tips[i].width - tips[(i + 1) % 3].width;
      figures_.put(tips[i], part, along);
      along = along(Motion{{tips[i].width, 0}, -1});
      figures_.centre(sides[i], side, part, along);
      along = along(Motion{{side, 0}, -1});
    }
    return tips[0].width;
  }

  void draw_block(int part) {
    std::vector<End> stops = rings_.ring(plan_.parts[part].root);
    if (stops.size() > 2) {
      const Number width = draw_triangle(part, std::move(stops));
      // The bridge carries on one of the two slopes that meet at the first tip.
      if (plan_.parts[part].entry != kNone) enter_at(part, {0, width}, {1, 2});
      return;
    }
    // One vertex below one mountain. The third corner is the right pole, with an edge off the lattice's
    // lines.
    if (!rings_.is_parallel(stops[0])) std::swap(stops[0], stops[1]);
    const Peak mountain = figures_.peak(stops[0]);
    const Spot below = {0, -share(mountain.width + 1, 1, 2)};
    figures_.put(mountain, part, {});
    figures_.put(rings_.vertex[stops[1]], part, below);
    if (plan_.parts[part].entry != kNone) enter_at(part, below, {-1});
  }

  /// Moves a block's entry to the origin, and takes that of the turns which leaves the least behind it.
  void enter_at(int part, const Spot& entry, std::initializer_list<int> turns) {
    Figure& figure = figures_[part];
    const auto moved = [&](int turn) { return Motion{{}, turn}(Motion{{-entry.a, -entry.b}}); };
    const auto ahead = [&](int turn) {
      const Hexagon bounds = moved(turn)(figure.bounds);
      return std::pair(bounds.min_a() + bounds.min_sum(), bounds.max_a() + bounds.max_sum());
    };
    figure.motion = moved(std::max(turns, [&](int a, int b) { return ahead(a) < ahead(b); }));
    figure.bounds = figure.motion(figure.bounds);
  }

  /// The larger branch runs straight on, and the smaller goes off to whichever side takes less room.
  void draw_fork(int part) {
    const End entry = plan_.parts[part].entry;
    figures_.put(rings_.vertex[entry], part, Spot{});
    const auto [first, second] = rings_.others(entry);
    if (first == kNone) return;
    int large = figures_.entered_by(first ^ 1);
    if (second == kNone) return figures_.put(large, part, Motion{{1, 0}});
    int small = figures_.entered_by(second ^ 1);
    if (figures_[large].bounds.perimeter() < figures_[small].bounds.perimeter()) std::swap(large, small);

    const Hexagon& onward = figures_[large].bounds;
    struct Option {
      Number perimeter;
      Motion small;
      Motion large;
    };
    std::optional<Option> best;
    for (const int turn : {1, -1, 2, -2}) {
      Peak side = figures_.stem(entry, small, {turn});
      const bool is_clear = (turn > 0 ? onward.max_b() : onward.min_b()) == 0;
      const Motion straight_on{{is_clear ? 1 : clearance(side.bounds, onward), 0}};
      side.bounds.include(straight_on(onward));
      if (!best || side.bounds.perimeter() < best->perimeter)
        best = {side.bounds.perimeter(), side.motion, straight_on};
    }
    figures_.put(small, part, best->small);
    figures_.put(large, part, best->large);
  }

  /// Puts the components side by side on the line b = 0, and gives the first free place on it.
  Number line_up_components() {
    Number free;
    for (const auto [right, left] : plan_.components) {
      Hexagon bounds = figures_[right].bounds;
      Motion back{{}, 3};
      if (left != kNone) {
        back.shift.a = -clearance(back(figures_[left].bounds), bounds);
        bounds.include(back(figures_[left].bounds));
      }
      const Motion place{{free - bounds.min_a(), -bounds.min_b()}};
      figures_.put(right, kNone, place);
      if (left != kNone) figures_.put(left, kNone, place(back));
      free = place(bounds).max_a() + 1;
    }
    return free;
  }

  const Rings& rings_;
  const SegmentPlan plan_;
  Figures figures_;
};

}  // namespace
}  // namespace lattice

Drawing draw_mountains(const Graph& graph, const Rings& rings) {
  return lattice::MountainLayout(graph, rings).draw();
}

Drawer sp_segments_drawer() {
  return {"sp-segments",
          {"subcubic-series-parallel"},
          "the fewest segments; without a bridge, on at most 6*n columns and 4*n rows",
          "Samee 2008, Theorem 3.3.1, corrected and extended to all trees of blocks",
          {{Style::straight, {"planar", "straight", "grid", "min-segments"}}},
          [](const Document& input, const DrawOptions&) {
            const Rings rings = accept(recognise_rings(input.graph));
            Drawn drawn{draw_mountains(input.graph, rings)};
            if (input.graph.n >= 3 &&
                std::find(rings.leave.begin(), rings.leave.end(), kNone) == rings.leave.end()) {
              drawn.claims = {"columns <= 6*n", "rows <= 4*n"};
            }
            return drawn;
          }};
}

}  // namespace certidraw
