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

/// The gaps have the bound 1. The rest, with the bound 0, put the drawing between 0 and the variable n.
std::vector<Inequality> order_inequalities(const Graph& graph, const Sketch& sketch) {
  const std::vector<int>& y = sketch.row;
  std::vector<Inequality> result;
  // `sign` is +1 if the vertex is on the right. A vertex as `other` is an edge with equal ends.
  const auto keep_apart = [&](Vertex v, Edge other, int sign) {
    const int near = std::abs(y[other.u] - y[v]);
    const int far = std::abs(y[other.v] - y[v]);
    result.push_back(
        other.u == other.v
            ? Inequality{{{{v, sign}, {other.u, -sign}}}, 1, 1}
            : Inequality{{{{v, sign * (near + far)}, {other.u, -sign * far}, {other.v, -sign * near}}},
                         near + far,
                         1});
  };
  std::vector<Edge> latest(sketch.rows(), {kNone, kNone});
  const auto is_vertex = [](Edge item) { return item.u == item.v && item.u != kNone; };
  for (const auto [ends, edge] : sketch.columns) {
    for (const Vertex v : {ends.u, ends.v}) {
      const Edge before = std::exchange(latest[y[v]], {v, v});
      if (before.u == kNone) {
        result.push_back({{{{v, 1}}}});
      } else if (before != Edge{v, v}) {
        keep_apart(v, before, 1);
      }
    }
    for (int row = std::min(y[ends.u], y[ends.v]) + 1; row < std::max(y[ends.u], y[ends.v]); ++row) {
      if (const Edge before = std::exchange(latest[row], ends); is_vertex(before))
        keep_apart(before.u, ends, -1);
    }
  }
  for (const Edge last : latest) {
    if (is_vertex(last)) result.push_back({{{{graph.n, 1}, {last.u, -1}}}});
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
      for (const auto [v, weight] : inequality.terms) {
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
        if (weight * way < 0) room = std::min(room, quotient(size(*gap, x) - 1, std::abs(weight)));
      }
      x[v] += room * way;
    }
  }

  static Number quotient(const Number& value, int divisor) {
    if (const auto small = value.to_int64(); small && *small >= 0) return *small / divisor;
    return (value / divisor).floor();
  }

 private:
  static Number size(const Inequality& gap, const Coordinates& x) {
    Number sum;
    for (const auto [v, weight] : gap.terms) {
      if (v != kNone) sum += x[v] * weight;
    }
    return sum;
  }

  std::vector<const Inequality*> all_;
  std::vector<std::vector<std::pair<const Inequality*, int>>> at_;
};

Number width(const Coordinates& x) {
  const auto [least, most] = std::minmax_element(x.begin(), x.end());
  return *most - *least;
}

/// Integer coordinates need gaps of only 1/h beside an edge, so the program's solution has room to give.
void narrow(Coordinates& x, const Gaps& gaps) {
  constexpr int kRounds = 12;
  Coordinates pushed = x;
  for (int round = 0, idle = 0; round < kRounds && idle < 3; ++round, ++idle) {
    gaps.push(pushed, round % 2 == 0 ? -1 : 1);
    if (width(pushed) >= width(x)) continue;
    x = pushed;
    idle = 0;
  }
}

}  // namespace

Drawing to_straight_lines(const Graph& graph, const Sketch& sketch) {
  if (graph.n == 0) return {};
  const std::vector<Inequality> inequalities = order_inequalities(graph, sketch);
  const Gaps gaps(graph.n, inequalities);
  for (int bits = 48;; bits *= 2) {
    require_room_for(static_cast<double>(graph.n) * 4, bits, "try --style polyline");
    std::optional<Coordinates> x = minimise_last(graph.n + 1, inequalities, bits);
    if (!x) continue;
    x->pop_back();
    if (!gaps.are_open(*x)) continue;
    narrow(*x, gaps);
    const Number left = *std::min_element(x->begin(), x->end());
    Drawing drawing;
    for (Vertex v = 0; v < graph.n; ++v) drawing.add_vertex({(*x)[v] - left, sketch.row[v]});
    return drawing;
  }
}

}  // namespace certidraw
