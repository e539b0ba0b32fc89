// Straightens a flat visibility drawing on the same rows (Biedl 2014, as Theorem 2.3 of Demontigny 2016).
//
// That it can be done is the theorem; we find the drawing by a linear program. With the rows fixed, an edge
// meets a row at a weighted mean of its ends, so "left of" is linear in the x-coordinates. It is enough to
// keep each vertex apart from its two neighbours in its row, by a *gap*: edges that are neighbours stay so
// until a vertex ends one of them or comes between. If every gap is at least 1, rounding all coordinates down
// leaves it positive. The program is solved in floating point, so the gaps are checked exactly, and the
// precision is doubled until they are open.
#include "draw/restyle/straight.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "draw/memory.hpp"
#include "draw/restyle/linear_program.hpp"

namespace certidraw {
namespace {

using Coordinates = std::vector<Number>;

/// The least integers that are spaced as the heights are.
std::vector<Number> whole_levels(const std::vector<Number>& heights) {
  mpz_class denominator = 1;
  mpz_class numerator = 0;
  for (const Number& height : heights) {
    const mpq_class rise = (height - heights.front()).to_mpq();
    denominator = lcm(denominator, rise.get_den());
    numerator = gcd(numerator, rise.get_num());
  }
  const Number unit = numerator == 0 ? Number(1) : Number(numerator) / Number(denominator);
  std::vector<Number> levels;
  levels.reserve(heights.size());
  for (const Number& height : heights) levels.push_back((height - heights.front()) / unit);
  return levels;
}

/// Which side of its neighbour a vertex is on.
enum class Flank : std::uint8_t { left, right };

/// The gaps have the bound 1. The rest, with the bound 0, put the drawing between 0 and the variable n.
std::vector<Inequality> order_inequalities(const Graph& graph, const Sketch& sketch,
                                           const std::vector<Number>& levels) {
  const std::vector<int>& y = sketch.row;
  const int width_variable = graph.n;
  std::vector<Inequality> result;
  // A neighbour in a row is an edge, or a vertex as an edge with equal ends.
  const auto is_vertex = [](Edge item) { return item.u == item.v && item.u != kNone; };
  const auto keep_apart = [&](Vertex v, Flank flank, Edge neighbour) {
    const Number sign = flank == Flank::right ? 1 : -1;
    if (is_vertex(neighbour)) {
      result.push_back({.terms = {{{v, sign}, {neighbour.u, -sign}}}, .bound = 1});
      return;
    }
    const Number to_u = (levels[y[neighbour.u]] - levels[y[v]]).abs();
    const Number to_v = (levels[y[neighbour.v]] - levels[y[v]]).abs();
    result.push_back(
        {.terms = {{{v, sign * (to_u + to_v)}, {neighbour.u, -sign * to_v}, {neighbour.v, -sign * to_u}}},
         .divisor = to_u + to_v,
         .bound = 1});
  };
  std::vector<Edge> latest(sketch.rows(), {kNone, kNone});  // the rightmost item of each row so far
  for (const auto [ends, edge] : sketch.columns) {
    for (const Vertex v : {ends.u, ends.v}) {
      const Edge before = std::exchange(latest[y[v]], {v, v});
      if (before.u == kNone) {
        result.push_back({.terms = {{{v, 1}}}});
      } else if (before != Edge{v, v}) {
        keep_apart(v, Flank::right, before);
      }
    }
    for (int row = std::min(y[ends.u], y[ends.v]) + 1; row < std::max(y[ends.u], y[ends.v]); ++row) {
      if (const Edge before = std::exchange(latest[row], ends); is_vertex(before))
        keep_apart(before.u, Flank::left, ends);
    }
  }
  for (const Edge last : latest) {
    if (is_vertex(last)) result.push_back({.terms = {{{width_variable, 1}, {last.u, -1}}}});
  }
  return result;
}

/// The exact side of the problem: integer coordinates that keep every gap positive.
class Gaps {
 public:
  Gaps(int n, const std::vector<Inequality>& inequalities) : at_(n) {
    for (const Inequality& inequality : inequalities) {
      if (inequality.bound == 0) continue;
      all_.push_back(&inequality);
      for (const auto& [v, weight] : inequality.terms) {
        if (v != kNone) at_[v].push_back({&inequality, weight});
      }
    }
  }

  [[nodiscard]] bool are_open(const Coordinates& x) const {
    return std::all_of(all_.begin(), all_.end(), [&](const Inequality* gap) { return size(*gap, x) > 0; });
  }

  /// Moves each vertex in turn as far as it can go to the left (`way` = -1) or right, within the old width.
  void push(Coordinates& x, int way) const {
    std::vector<Vertex> queue(x.size());
    std::iota(queue.begin(), queue.end(), 0);
    std::stable_sort(queue.begin(), queue.end(),
                     [&](Vertex a, Vertex b) { return way < 0 ? x[a] < x[b] : x[b] < x[a]; });
    const Number wall = x[queue.front()];
    for (const Vertex v : queue) {
      Number room = (x[v] - wall).abs();
      for (const auto& [gap, weight] : at_[v]) {
        if (weight.sign() * way < 0) room = std::min(room, quotient(size(*gap, x) - 1, weight.abs()));
      }
      x[v] += room * way;
    }
  }

 private:
  /// Rounded down; `divisor` is positive.
  static Number quotient(const Number& value, const Number& divisor) {
    const auto small_value = value.to_int64();
    const auto small_divisor = divisor.to_int64();
    if (small_value && small_divisor && *small_value >= 0) return *small_value / *small_divisor;
    return (value / divisor).floor();
  }

  /// The gap times its divisor, which is an integer.
  static Number size(const Inequality& gap, const Coordinates& x) {
    Number sum;
    for (const auto& [v, weight] : gap.terms) {
      if (v != kNone) sum += x[v] * weight;
    }
    return sum;
  }

  std::vector<const Inequality*> all_;
  std::vector<std::vector<std::pair<const Inequality*, Number>>> at_;  // each vertex's gaps and its weights
};

Number width(const Coordinates& x) {
  const auto [least, most] = std::minmax_element(x.begin(), x.end());
  return *most - *least;
}

/// Integer coordinates need gaps of only 1/h beside an edge, so the program's solution has room to give.
void narrow(Coordinates& x, const Gaps& gaps) {
  constexpr int kRounds = 12;
  constexpr int kRoundsWithoutGain = 3;
  Coordinates pushed = x;
  for (int round = 0, idle = 0; round < kRounds && idle < kRoundsWithoutGain; ++round, ++idle) {
    gaps.push(pushed, round % 2 == 0 ? -1 : 1);
    if (width(pushed) >= width(x)) continue;
    x = pushed;
    idle = 0;
  }
}

}  // namespace

Drawing to_straight_lines(const Graph& graph, const Sketch& sketch) {
  std::vector<Number> heights;
  for (int row = 0, rows = sketch.rows(); row < rows; ++row) heights.emplace_back(row);
  return to_straight_lines(graph, sketch, heights);
}

Drawing to_straight_lines(const Graph& graph, const Sketch& sketch, const std::vector<Number>& heights) {
  constexpr int kFirstBits = 48;  // few enough for hardware doubles
  constexpr double kNumbersPerVertex = 4;
  if (graph.n == 0) return {};
  const std::vector<Inequality> inequalities = order_inequalities(graph, sketch, whole_levels(heights));
  const Gaps gaps(graph.n, inequalities);
  for (int bits = kFirstBits;; bits *= 2) {
    require_room_for(graph.n * kNumbersPerVertex, bits, "try --style polyline");
    std::optional<Coordinates> x = minimise_last(graph.n + 1, inequalities, bits);
    if (!x) continue;
    x->pop_back();
    if (!gaps.are_open(*x)) continue;
    narrow(*x, gaps);
    const Number left = *std::min_element(x->begin(), x->end());
    Drawing drawing;
    for (Vertex v = 0; v < graph.n; ++v) drawing.add_vertex({(*x)[v] - left, heights[sketch.row[v]]});
    return drawing;
  }
}

}  // namespace certidraw
