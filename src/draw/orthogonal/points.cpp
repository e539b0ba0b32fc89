// Turns a drawing with flat boxes into one with points (Bulatovic 2020, Theorems 19 and 20).
//
// Rows and columns are *spread* to three times their distance, so that each box has a small grid to itself.
// The places where its edges leave that grid are its *pattern*, and a *rule* (rules.cpp) gives a point and a
// *lead* to each of them. An edge with more than 2 bends is *critical*: only rules that add at most one bend
// to it are allowed. docs/proofs/outer-1-planar.md shows that there always is one, which gives 6 bends where
// the thesis has 7.
#include "draw/orthogonal/points.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

#include "draw/orthogonal/rules.hpp"

namespace certidraw::orthogonal {
namespace {

/// End 2r of route r is its first spot, and end 2r + 1 its last.
using Ends = std::array<int, 4>;

/// A lead has a spot for the point and for each of its two bends. Unused spots repeat their neighbour.
constexpr int kSpotsOfLead = 3;
/// What a route gains when a lead replaces each of its ends.
constexpr int kAddedSpots = 2 * (kSpotsOfLead - 1);

/// The x of each column of a box's small grid: up to four of its own, and a spare one at either side.
using PatchColumns = std::array<int, 6>;

class Conversion {
 public:
  explicit Conversion(const Layout& boxes)
      : boxes_(boxes), points_{boxes.order, {}, boxes.routes}, turns_(boxes.routes.size()) {
    points_.spots.reserve(boxes.spots.size() + kAddedSpots * boxes.routes.size());
    points_.spots.resize(2 * boxes.order.size());
    for (std::size_t r = 0; r < turns_.size(); ++r) {
      const std::span<const Spot> path = boxes.path(boxes.routes[r]);
      points_.routes[r].first = static_cast<int>(points_.spots.size());
      points_.routes[r].size += kAddedSpots;
      points_.spots.resize(points_.spots.size() + kSpotsOfLead);
      for (std::size_t i = 1; i + 1 < path.size(); ++i) {
        points_.spots.push_back({spread(path[i].x), spread(path[i].y)});
        turns_[r] += turn(path[i - 1], path[i], path[i + 1]);
      }
      points_.spots.resize(points_.spots.size() + kSpotsOfLead);
    }
  }

  Layout run() {
    std::vector<Ends> ends(boxes_.n(), {kNone, kNone, kNone, kNone});
    for (int end = 0; end < 2 * std::ssize(boxes_.routes); ++end) {
      Ends& at = ends[end % 2 == 0 ? boxes_.routes[end / 2].from : boxes_.routes[end / 2].to];
      if (at[3] != kNone) throw std::logic_error("a box with more than 4 edges cannot become a point");
      *std::find(at.begin(), at.end(), kNone) = end;
    }
    for (int v = 0; v < boxes_.n(); ++v) replace(v, ends[v]);
    drop_idle_spots(points_);
    drop_empty_lines(points_);
    return std::move(points_);
  }

 private:
  /// Makes room for a spare line on either side of each line.
  static int spread(int line) { return 3 * line + 1; }

  /// The i-th spot of a route, counted from one of its ends.
  static int spot_index(const Layout& layout, int end, int i) {
    const Route& route = layout.routes[end / 2];
    return route.first + (end % 2 == 0 ? i : route.size - 1 - i);
  }

  /// The pattern of a box, and in `x` the columns of its small grid.
  Pattern pattern_of(int v, const Ends& ends, PatchColumns& x) const {
    Pattern pattern{.columns = 0};
    for (; pattern.size < 4 && ends[pattern.size] != kNone; ++pattern.size) {
      const Spot at = boxes_.spots[spot_index(boxes_, ends[pattern.size], 0)];
      const Spot next = boxes_.spots[spot_index(boxes_, ends[pattern.size], 1)];
      if (at.y == next.y) {
        pattern.exits[pattern.size] = {next.x > at.x ? Heading::east : Heading::west};
        continue;
      }
      pattern.exits[pattern.size] = {next.y > at.y ? Heading::north : Heading::south, spread(at.x)};
      int place = 1;
      while (place <= pattern.columns && x[place] < spread(at.x)) ++place;
      if (place <= pattern.columns && x[place] == spread(at.x)) continue;
      std::copy_backward(x.begin() + place, x.end() - 1, x.end());
      x[place] = spread(at.x);
      ++pattern.columns;
    }
    if (pattern.columns == 0) x[++pattern.columns] = spread(boxes_.spots[2 * v].x);
    for (Exit& exit : pattern.exits) {
      if (exit.column > 0)
        exit.column = static_cast<int>(std::find(x.begin() + 1, x.end(), exit.column) - x.begin());
    }
    x[0] = x[1] - 1;
    x[pattern.columns + 1] = x[pattern.columns] + 1;
    return pattern;
  }

  /// What a lead adds to its route's turning, which is counted from the route's first spot.
  static int added_turn(int end, const Lead& lead) { return end % 2 == 0 ? lead.turn : -lead.turn; }

  /// Opposite turns on one edge mostly cancel in the clean-up, so the net turning weighs more than the bends.
  [[nodiscard]] const Rule& best_rule(const Pattern& pattern, const Ends& ends) const {
    const Rule* best = nullptr;
    int least = 0;
    for (const Rule& rule : rules_for(pattern)) {
      int cost = 0;
      bool allowed = true;
      for (int e = 0; e < pattern.size; ++e) {
        const Lead& lead = rule.leads[e];
        const bool is_critical = boxes_.routes[ends[e] / 2].bends() > 2;
        allowed = allowed && (!is_critical || lead.bends <= 1);
        cost += 2 * std::abs(turns_[ends[e] / 2] + added_turn(ends[e], lead)) + lead.bends;
      }
      if (!allowed || (best != nullptr && cost >= least)) continue;
      best = &rule;
      least = cost;
    }
    if (best == nullptr) throw std::logic_error("no rule spares the critical edges of a box");
    return *best;
  }

  void replace(int v, const Ends& ends) {
    PatchColumns x{};
    const Pattern pattern = pattern_of(v, ends, x);
    const Rule& rule = best_rule(pattern, ends);
    const auto placed = [&](Spot small) {
      return Spot{x[small.x], spread(boxes_.spots[2 * v].y) + small.y - 1};
    };
    points_.left(v) = points_.right(v) = placed(rule.point);
    for (int e = 0; e < pattern.size; ++e) {
      const Lead& lead = rule.leads[e];
      turns_[ends[e] / 2] += added_turn(ends[e], lead);
      for (int i = 0; i < kSpotsOfLead; ++i) {
        const int corner = std::min(i, lead.bends);
        points_.spots[spot_index(points_, ends[e], i)] =
            placed(corner == 0 ? rule.point : lead.corners[corner - 1]);
      }
    }
  }

  const Layout& boxes_;
  Layout points_;
  std::vector<int> turns_;
};

}  // namespace

Layout boxes_to_points(const Layout& boxes) { return Conversion(boxes).run(); }

}  // namespace certidraw::orthogonal
