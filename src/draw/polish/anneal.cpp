// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) of a plane drawing on the grid.
//
// The ratio depends on two edges only, so nearly every move would leave it as it is. The cost is therefore a
// sum: each edge pays for being nearly the longest, and for being nearly the shortest, by a high power of how
// near it is. The edges that pay most are *critical*, and half the moves are made at them.
//
// A *node* is a vertex or a bend, a *chain* the nodes of one edge, and a *piece* the line between two of
// those. A *sweep* tries about two moves for each edge. A move is first judged by its cost, which is cheap,
// and only then tested for collisions, exactly.
#include "draw/polish/anneal.hpp"

#include <algorithm>
#include <limits>
#include <numbers>
#include <utility>

#include "draw/polish/piece_index.hpp"
#include "graph/adjacency.hpp"

namespace certidraw::polishing {
namespace {

/// The range of the power in an edge's cost. It is rounded down to a power of two, and applied by squaring.
constexpr double kLeastPower = 8;
constexpr double kMostPower = 512;
/// An edge is critical if it costs that much of what the longest or the shortest does.
constexpr double kCriticalShare = 0.3;
/// The heat of the first sweep, in units of an extreme edge's cost.
constexpr double kFirstHeat = 0.005;

// How often each kind of trial is made, in percent.
constexpr int kAtCriticalEdge = 50;
constexpr int kAtNeighbouringEdge = 30;
constexpr int kAddingBend = 10;
constexpr int kDroppingBend = 20;
constexpr int kJumping = 30;

class Annealer {
 public:
  Annealer(const Graph& graph, const Plot& plot, const Rules& rules, Random& random)
      : graph_(graph),
        adjacency_(graph),
        rules_(rules),
        random_(random),
        at_(plot.points),
        index_(rules.corner, 2 * graph.m()) {
    for (EdgeId e = 0; e < graph.m(); ++e) {
      std::vector<int>& chain = chains_.emplace_back(1, graph.edges[e].u);
      for (const Dot bend : plot.bends[e]) chain.push_back(new_node(bend));
      chain.push_back(graph.edges[e].v);
      for (std::size_t i = 1; i < chain.size(); ++i) index_.insert(piece(chain[i - 1], chain[i]));
    }
    for (Vertex v = 0; v < graph.n; ++v) {
      if (is_listed_alone(v)) index_.insert(piece(v, v));
    }
  }

  /// The ratio now. The next sweep measures its costs against these extremes.
  double take_stock() {
    longest_ = 0;
    least_ = std::numeric_limits<double>::infinity();
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      const auto [upper, lower] = lengths(e);
      longest_ = std::max(longest_, upper);
      least_ = std::min(least_, lower);
    }
    return longest_ / least_;
  }

  void sweep(const Stage& stage) {
    const double progress = stage.progress();
    // The power is such that one grid unit changes the cost of a shortest edge by a factor of about e.
    const double power = std::clamp(least_ * (0.5 + progress), kLeastPower, kMostPower);
    squarings_ = std::ilogb(power);
    upper_sum_ = lower_sum_ = 0;
    critical_.clear();
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      const auto [upper, lower] = lengths(e);
      upper_sum_ += raised(upper / longest_);
      lower_sum_ += raised(least_ / lower);
      if (raised(std::max(upper / longest_, least_ / lower)) > kCriticalShare) critical_.push_back(e);
    }
    heat_ = kFirstHeat * (1 - progress) / std::max(upper_sum_, lower_sum_);
    constexpr int kExtraTrials = 50;  // so that a small graph gets enough
    constexpr int kTrialsPerClockReading = 256;
    for (int trials = 2 * graph_.m() + kExtraTrials; trials > 0; --trials) {
      if (trials % kTrialsPerClockReading == 0 && stage.is_late()) return;
      try_something();
    }
  }

  [[nodiscard]] Plot plot() const {
    Plot plot{{at_.begin(), at_.begin() + graph_.n}, std::vector<std::vector<Dot>>(graph_.m())};
    for (EdgeId e = 0; e < graph_.m(); ++e) {
      for (std::size_t i = 1; i + 1 < chains_[e].size(); ++i) plot.bends[e].push_back(at_[chains_[e][i]]);
    }
    return plot;
  }

 private:
  [[nodiscard]] Piece piece(int from, int to) const { return {from, to, at_[from], at_[to]}; }
  /// Any other vertex is found through a piece that stays when one of its neighbours moves.
  [[nodiscard]] bool is_listed_alone(int node) const {
    return node < graph_.n && adjacency_.degree(node) <= 1;
  }

  int new_node(Dot at) {
    if (spare_.empty()) {
      at_.push_back(at);
      return static_cast<int>(at_.size()) - 1;
    }
    const int node = spare_.back();
    spare_.pop_back();
    at_[node] = at;
    return node;
  }

  [[nodiscard]] std::pair<double, double> lengths(EdgeId e) const {
    const std::vector<int>& chain = chains_[e];
    double length = 0;
    for (std::size_t i = 1; i < chain.size(); ++i) length += distance(at_[chain[i - 1]], at_[chain[i]]);
    const bool differs = chain.size() > 2 && rules_.objective == Objective::ratio;
    return {length, differs ? distance(at_[chain[0]], at_[chain.back()]) : length};
  }

  [[nodiscard]] double raised(double base) const {
    constexpr double kNegligible = 1e-20;  // squaring on would reach the slow subnormal numbers
    for (int i = 0; i < squarings_; ++i) base = base < kNegligible ? 0 : base * base;
    return base;
  }

  [[nodiscard]] double cost(EdgeId e) const {
    const auto [upper, lower] = lengths(e);
    return raised(upper / longest_) / upper_sum_ + raised(least_ / lower) / lower_sum_;
  }

  /// Metropolis's rule. A rise of ten times the heat is refused without drawing a number.
  bool accepts(double before, double after) {
    return after <= before ||
           (after - before < 10 * heat_ && after - before < -heat_ * std::log(1 - uniform(random_)));
  }

  /// From one unit to half a shortest edge, each scale as likely as any other.
  Dot small_step() {
    const double reach = 1.5 * std::pow(std::max(least_ / 3, 1.5), uniform(random_));
    return rounded(reach * Vec{uniform_signed(random_), uniform_signed(random_)});
  }

  /// A place at a good distance from a neighbour, or the mirror image in the line through two.
  Dot far_place(int node) {
    const Dot first = at_[one_of(random_, around_)];
    const Vec axis = to_vec(at_[one_of(random_, around_)] - first);
    if (dot(axis, axis) > 0) {
      const double off = cross(axis, to_vec(at_[node] - first)) / dot(axis, axis);
      return at_[node] - rounded(2 * off * uniform(random_) * turned(axis)) + small_step();
    }
    const double angle = std::numbers::pi * uniform_signed(random_);
    const double reach = least_ * std::pow(longest_ / least_, uniform(random_));
    return first + rounded(reach * Vec{std::cos(angle), std::sin(angle)});
  }

  void try_something() {
    EdgeId e = random_.percent(kAtCriticalEdge) ? one_of(random_, critical_)
                                                : random_.below(static_cast<int>(chains_.size()));
    // What holds a critical edge in place is mostly next to it.
    if (random_.percent(kAtNeighbouringEdge)) {
      e = one_of(random_, adjacency_[random_.percent(50) ? graph_.edges[e].u : graph_.edges[e].v]).edge;
    }
    const int size = static_cast<int>(chains_[e].size());
    const int i = random_.below(size);
    const int kind = random_.below(100);
    if (kind < kAddingBend && i > 0 && size - 2 < rules_.bends) {
      try_adding_bend(e, i);
    } else if (kind >= 100 - kDroppingBend && i > 0 && i + 1 < size) {
      try_dropping_bend(e, i);
    } else {
      try_moving(e, i);
    }
  }

  void try_moving(EdgeId e, int i) {
    const int node = chains_[e][i];
    const bool is_vertex = node < graph_.n;
    // A vertex is picked once for each of its edges, and moving it takes time for each.
    constexpr int kMostPicksThatCount = 4;
    if (is_vertex && random_.below(adjacency_.degree(node)) >= kMostPicksThatCount) return;
    around_.clear();
    if (is_vertex) {
      for (const auto [other, edge] : adjacency_[node]) {
        around_.push_back(chains_[edge][chains_[edge][0] == node ? 1 : chains_[edge].size() - 2]);
      }
    } else {
      around_ = {chains_[e][i - 1], chains_[e][i + 1]};
    }
    const Dot home = at_[node];
    const bool can_jump = around_.size() <= 3;  // with more edges it would hardly ever land clear
    Dot to = can_jump && random_.percent(kJumping) ? far_place(node) : home + small_step();
    if (is_vertex && rules_.keep_rows) to.y = home.y;
    if (to == home || !rules_.contains(to)) return;

    const auto cost_at = [&](Dot place) {
      at_[node] = place;
      if (!is_vertex) return cost(e);
      double sum = 0;
      for (const Arc arc : adjacency_[node]) sum += cost(arc.edge);
      return sum;
    };
    const double after = cost_at(to);
    if (!accepts(cost_at(home), after) || !can_move(node, to)) return;
    if (is_listed_alone(node)) around_.push_back(node);
    for (const int other : around_) index_.erase(piece(node, other));
    at_[node] = to;
    for (const int other : around_) index_.insert(piece(node, other));
  }

  [[nodiscard]] bool can_move(int node, Dot to) const {
    for (const int other : around_) {
      if (at_[other] == to || !index_.is_clear({node, other, to, at_[other]}, node)) return false;
    }
    if (!rules_.keep_embedding) return true;
    // The embedding stays if the drawing is plane all along the way.
    return index_.is_clear({node, node, at_[node], to}, node) &&
           std::all_of(around_.begin(), around_.end(),
                       [&](int other) { return index_.is_empty_triangle(piece(node, other), to, node); });
  }

  /// Between nodes i - 1 and i.
  void try_adding_bend(EdgeId e, int i) {
    std::vector<int>& chain = chains_[e];
    const Piece old = piece(chain[i - 1], chain[i]);
    const Vec along = to_vec(old.end - old.start);
    const Dot to = old.start + rounded(uniform(random_) * along) + small_step();
    if (!rules_.contains(to) || side(old.start, old.end, to) == 0) return;
    const double before = cost(e);
    const int bend = new_node(to);
    chain.insert(chain.begin() + i, bend);
    if (accepts(before, cost(e) + price_of_bend()) && index_.is_clear(piece(old.from, bend), kNone, old) &&
        index_.is_clear(piece(bend, old.to), kNone, old) &&
        (!rules_.keep_embedding || index_.is_empty_triangle(old, to, kNone))) {
      index_.erase(old);
      index_.insert(piece(old.from, bend));
      index_.insert(piece(bend, old.to));
    } else {
      chain.erase(chain.begin() + i);
      spare_.push_back(bend);
    }
  }

  void try_dropping_bend(EdgeId e, int i) {
    std::vector<int>& chain = chains_[e];
    const int bend = chain[i];
    const Piece shortcut = piece(chain[i - 1], chain[i + 1]);
    const double before = cost(e);
    chain.erase(chain.begin() + i);
    if (accepts(before + price_of_bend(), cost(e)) && index_.is_clear(shortcut, bend) &&
        (!rules_.keep_embedding || index_.is_empty_triangle(shortcut, at_[bend], bend))) {
      index_.erase(piece(shortcut.from, bend));
      index_.erase(piece(bend, shortcut.to));
      index_.insert(shortcut);
      spare_.push_back(bend);
    } else {
      chain.insert(chain.begin() + i, bend);
    }
  }

  /// So that bends which do nothing for the ratio are rare.
  [[nodiscard]] double price_of_bend() const { return 3 * heat_; }

  const Graph& graph_;
  Adjacency adjacency_;
  const Rules& rules_;
  Random& random_;
  std::vector<Dot> at_;  // the vertices, then the bends
  std::vector<int> spare_;
  std::vector<std::vector<int>> chains_;
  PieceIndex index_;
  std::vector<int> around_;  // the nodes next to the one that moves

  // An edge costs its share in the power sums of the long and of the short edges.
  double longest_ = 0;
  double least_ = 0;
  int squarings_ = 0;
  double upper_sum_ = 0;
  double lower_sum_ = 0;
  double heat_ = 0;
  std::vector<EdgeId> critical_;
};

}  // namespace

Plot anneal(const Graph& graph, Plot plot, const Rules& rules, Random& random, Stage stage) {
  if (!stage.next()) return plot;
  Annealer annealer(graph, plot, rules, random);
  double best = annealer.take_stock();
  do {
    annealer.sweep(stage);
    if (const double ratio = annealer.take_stock(); ratio <= best) {
      best = ratio;
      plot = annealer.plot();
    }
  } while (best > 1 && stage.next());
  return plot;
}

}  // namespace certidraw::polishing
