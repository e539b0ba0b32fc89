// Least distances. A tally says whether any is 0. Otherwise each node or piece searches a tree of the nodes,
// and passes over whatever is surely no nearer than the least distance found so far.

#include <map>

#include "geometry/distance.hpp"
#include "measures/measures.hpp"
#include "pairs/items.hpp"

namespace certidraw {
namespace {

namespace rough = geometry::rough;

/// The least of many distances.
class LeastDistance {
 public:
  explicit LeastDistance(Subject& subject) : subject_(subject), deadline_(subject.deadline()) {}

  /// Counts as a step of the search.
  [[nodiscard]] bool may_be_beaten_by(double lower_bound) {
    constexpr int kStepsOfBound = 5;
    steps_ += kStepsOfBound;
    return !(lower_bound > at_most_);
  }

  void include(const geometry::Distance& distance, const std::vector<EdgeId>& edges,
               const std::vector<Vertex>& vertices) {
    constexpr int kStepsOfExact = 200;
    steps_ += kStepsOfExact;
    if (const auto* range = std::get_if<rough::Range>(&distance)) {
      at_most_ = std::min(at_most_, range->high);
      if (!rough_ || range->high < rough_->high) rough_place_ = {Surd(), edges, vertices};
      rough_ = {std::min(range->low, rough_ ? rough_->low : HUGE_VAL),
                std::min(range->high, rough_ ? rough_->high : HUGE_VAL)};
      return;
    }
    const auto& [square, less] = std::get<geometry::ExactDistance>(distance);
    const auto [entry, is_new] = exact_.try_emplace(less);
    if (!is_new && entry->second.first <= square) return;
    entry->second = {square, {Surd(), edges, vertices}};
    const double bound =
        std::sqrt(square.to_double() + 0x1p-1000) * (1 + 0x1p-48) - less.to_double() * (1 - 0x1p-48);
    if (std::isfinite(bound)) at_most_ = std::min(at_most_, bound);
  }

  /// Throws if the search has gone on for too long.
  void watch_time() {
    constexpr std::int64_t kStepsBetweenLooks = 1 << 16;
    if (steps_ < next_look_) return;
    next_look_ = steps_ + kStepsBetweenLooks;
    subject_.afford(static_cast<double>(steps_));
    if (std::chrono::steady_clock::now() > deadline_)
      throw Undefined{"the time ran out; --time-limit gives more"};
  }

  /// Infinite if there was none.
  [[nodiscard]] Measured value(const Arithmetic& arithmetic) const {
    std::optional<Measured> least;
    const auto consider = [&](Measured place, const Real& distance) {
      if (least && !signs(arithmetic.subtract(distance, least->value)).negative) return;
      place.value = least ? arithmetic.min(distance, least->value) : distance;
      least = std::move(place);
    };
    for (const auto& [less, best] : exact_) consider(best.second, Surd::sqrt(best.first) + Surd(-less));
    if (rough_) consider(rough_place_, enclosed(*rough_, arithmetic));
    return least ? *least : Measured{Interval::infinity(arithmetic.bits)};
  }

 private:
  Subject& subject_;
  std::chrono::steady_clock::time_point deadline_;
  std::int64_t steps_ = 0;
  std::int64_t next_look_ = 0;
  double at_most_ = HUGE_VAL;
  std::map<Number, std::pair<Number, Measured>> exact_;  // for each `less`, the least square
  std::optional<rough::Range> rough_;
  Measured rough_place_;
};

/// A gap of 0, if the tally finds a pair that meets.
std::optional<Measured> no_gap(Subject& subject, pairs::Scope scope, std::int64_t pairs::Tally::*count) {
  const pairs::Inquiry inquiry{.scope = scope, .fault_limit = 0, .witnesses = subject.is_hurried() ? 0 : 1};
  const pairs::Tally& tally = subject.tally(inquiry);
  if (tally.*count > 0)
    return tally.faults.empty() ? Measured{Surd(0)}
                                : Measured{Surd(0), tally.faults[0].edges, tally.faults[0].vertices};
  if (!tally.is_certain()) throw Undefined{subject.certainty_of(tally).reason};
  return std::nullopt;
}

/// A figure's vertices in a tree, with their outlines.
class NodeSearch {
 public:
  explicit NodeSearch(const pairs::Figure& figure) : tree_(pairs::vertex_diagonals(figure)) {
    outlines_.reserve(figure.graph().n);
    for (Vertex v = 0; v < figure.graph().n; ++v) outlines_.push_back(figure.outline(v));
  }

  [[nodiscard]] const pairs::BoxTree& tree() const { return tree_; }
  [[nodiscard]] const rough::Outline& outline(Vertex v) const { return outlines_[v]; }

  /// Visits the vertices, but for the ends of `spared`, that may be nearer than the least distance to `near`:
  /// an arc or an outline within `own`.
  template <typename Near, typename Visit>
  void for_each_rival(int first_leaf, const Near& near, const rough::Bounds& own, Edge spared,
                      LeastDistance& least, Visit visit) const {
    const auto is_in_reach = [&](const rough::Bounds& box) {
      const double gap = std::max(
          {box.low.x - own.high.x, own.low.x - box.high.x, box.low.y - own.high.y, own.low.y - box.high.y});
      return least.may_be_beaten_by(gap * (1 - 0x1p-50));
    };
    const auto may_be_nearer = [&](const rough::Outline& other) {
      return least.may_be_beaten_by(rough::distance_at_least(
          near, other, rough::slack_for(std::max(own.largest(), other.bounds.largest()))));
    };
    // The finer bound seldom rules out a box that is larger than `own`.
    const double size = (own.high - own.low).manhattan();
    const auto may_hold_rival = [&](const rough::Bounds& box) {
      return is_in_reach(box) &&
             ((box.high - box.low).manhattan() > size || may_be_nearer({Shape::Kind::rectangle, box}));
    };
    least.watch_time();
    tree_.for_each_leaf(first_leaf, may_hold_rival, [&](int leaf) {
      for (const Vertex v : tree_.items(leaf)) {
        if (v != spared.u && v != spared.v && is_in_reach(outlines_[v].bounds) && may_be_nearer(outlines_[v]))
          visit(v);
      }
    });
  }

 private:
  pairs::BoxTree tree_;
  std::vector<rough::Outline> outlines_;
};

geometry::ExactDistance distance_of_flat(const Drawing& drawing, Vertex u, Vertex v) {
  const Point& a = drawing.point(u);
  const Point& b = drawing.point(v);
  const Point gap{std::max({Number(0), a.x - drawing.right(v), b.x - drawing.right(u)}), a.y - b.y};
  return {geometry::dot_product(gap, gap)};
}

/// They do not meet, unless both are points or flat boxes.
geometry::Distance distance_of_nodes(const pairs::Figure& figure, Vertex u, Vertex v) {
  if (!figure.has_shape(u) && !figure.has_shape(v)) return distance_of_flat(figure.drawing(), u, v);
  return geometry::distance_between(figure.region(u), figure.region(v));
}

Measured least_adjacent_gap_of_flat(const Subject& subject) {
  const Drawing& drawing = subject.drawing();
  std::optional<std::pair<Number, EdgeId>> least;
  double at_most = HUGE_VAL;
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    if (!drawing.has_boxes()) {
      const rough::Arc line(rough::to_vec(drawing.point(u)), rough::to_vec(drawing.point(v)));
      const rough::Range length = rough::length_of(line, 0, rough::slack_for(line.bounds().largest()));
      if (length.low > at_most) continue;
      at_most = std::min(at_most, length.high);
    }
    Number square = distance_of_flat(drawing, u, v).square;
    if (!least || square < least->first) least = {std::move(square), e};
  }
  return {Surd::sqrt(least->first), {least->second}};
}

}  // namespace

Measured measure_node_gap(Subject& subject, const Arithmetic& arithmetic) {
  if (auto zero = no_gap(subject, pairs::Scope::node_pairs, &pairs::Tally::node_overlaps))
    return *std::move(zero);
  const pairs::Figure& figure = subject.figure();
  const NodeSearch nodes(figure);
  LeastDistance least(subject);
  for (int leaf = 0; leaf < nodes.tree().leaf_count(); ++leaf) {
    for (const Vertex u : nodes.tree().items(leaf)) {
      const rough::Outline& own = nodes.outline(u);
      nodes.for_each_rival(leaf, own, own.bounds, {u, u}, least, [&](Vertex v) {
        least.include(distance_of_nodes(figure, u, v), {}, {u, v});
      });
    }
  }
  return least.value(arithmetic);
}

Measured measure_edge_node_gap(Subject& subject, const Arithmetic& arithmetic) {
  if (auto zero = no_gap(subject, pairs::Scope::foreign_nodes, &pairs::Tally::edges_through_nodes))
    return *std::move(zero);
  const pairs::Figure& figure = subject.figure();
  const NodeSearch nodes(figure);
  LeastDistance least(subject);
  for (const pairs::Piece& piece : figure.pieces()) {
    const rough::Arc arc = piece.arc();
    nodes.for_each_rival(0, arc, arc.bounds(), subject.graph().edges[piece.edge], least, [&](Vertex v) {
      if (subject.is_plain())
        return least.include(geometry::distance_between(piece.curve(), figure.region(v)), {piece.edge}, {v});
      for (const pairs::Visible& part : subject.visible(piece.edge)) {
        if (part.piece != &piece) continue;
        least.include(part.is_exact ? geometry::distance_between(part.curve, figure.region(v))
                                    : geometry::distance_between(part.curve, arc.bounds(), figure.region(v)),
                      {piece.edge}, {v});
      }
    });
  }
  return least.value(arithmetic);
}

/// The graph has an edge.
Measured measure_least_adjacent_gap(Subject& subject, const Arithmetic& arithmetic) {
  if (subject.node_model() == NodeModel::points) return least_adjacent_gap_of_flat(subject);
  const pairs::Figure& figure = subject.figure();
  LeastDistance least(subject);
  for (EdgeId e = 0; e < subject.graph().m(); ++e) {
    const auto [u, v] = subject.graph().edges[e];
    const rough::Outline a = figure.outline(u);
    const rough::Outline b = figure.outline(v);
    const double at_least =
        rough::distance_at_least(a, b, rough::slack_for(std::max(a.bounds.largest(), b.bounds.largest())));
    if (at_least <= 0 && common_point(figure.region(u), figure.region(v))) return {Surd(0), {e}};
    if (least.may_be_beaten_by(at_least)) least.include(distance_of_nodes(figure, u, v), {e}, {});
    least.watch_time();
  }
  return least.value(arithmetic);
}

}  // namespace certidraw
