// Stress as gdMetriX defines it: the sum of (s·distance - d)² / d² over the pairs of vertices that a path
// joins, where d is the number of edges on a shortest one and the scale s makes the sum least. With r =
// distance / d for each of the P pairs, that least sum is P - (Σr)² / Σr². Distances are between the
// vertices' points. O(n·m).

#include <algorithm>

#include "measures/measures.hpp"

namespace certidraw {
namespace {

/// Calls visit(u, v, d) for each pair u < v that a path joins.
template <typename Visit>
void for_each_joined_pair(Subject& subject, Visit visit) {
  const Graph& graph = subject.graph();
  const auto deadline = subject.deadline();
  std::vector<std::vector<Vertex>> neighbours(graph.n);
  for (const auto [u, v] : graph.edges) {
    neighbours[u].push_back(v);
    neighbours[v].push_back(u);
  }
  std::vector<int> steps(graph.n, kNone);
  std::vector<Vertex> reached;
  for (Vertex source = 0; source < graph.n; ++source) {
    if (std::chrono::steady_clock::now() > deadline)
      throw Undefined{"the time ran out; --time-limit gives more"};
    steps[source] = 0;
    reached.assign(1, source);
    for (std::size_t next = 0; next < reached.size(); ++next) {
      for (const Vertex v : neighbours[reached[next]]) {
        if (steps[v] != kNone) continue;
        steps[v] = steps[reached[next]] + 1;
        reached.push_back(v);
        if (v > source) visit(source, v, steps[v]);
      }
    }
    for (const Vertex v : reached) steps[v] = kNone;
  }
}

struct RatioSums {
  std::int64_t pairs = 0;
  Real ratios = Surd();
  Real squares = Surd();
};

RatioSums fine_sums(Subject& subject, const Arithmetic& arithmetic) {
  RatioSums sums;
  for_each_joined_pair(subject, [&](Vertex u, Vertex v, int steps) {
    const Point gap = geometry::minus(subject.drawing().point(u), subject.drawing().point(v));
    const Number square = geometry::dot_product(gap, gap) / (Number(steps) * steps);
    ++sums.pairs;
    sums.ratios = arithmetic.add(sums.ratios, Surd::sqrt(square));
    sums.squares = arithmetic.add(sums.squares, Surd(square));
  });
  return sums;
}

RatioSums rough_sums(Subject& subject, const Arithmetic& arithmetic) {
  // Stress does not change with place or scale, so the points are brought into [-1, 1]² first.
  const std::vector<Point>& points = subject.drawing().points();
  Number size;
  for (const Point& point : points)
    size = std::max({size, (point.x - points[0].x).abs(), (point.y - points[0].y).abs()});
  if (size == 0) size = 1;
  std::vector<geometry::rough::Vec> near;
  near.reserve(points.size());
  for (const Point& point : points)
    near.push_back(geometry::rough::to_vec({(point.x - points[0].x) / size, (point.y - points[0].y) / size}));

  std::int64_t pairs = 0;
  long double ratios = 0;
  long double squares = 0;
  for_each_joined_pair(subject, [&](Vertex u, Vertex v, int steps) {
    const double ratio = (near[u] - near[v]).length() / steps;
    ++pairs;
    ratios += ratio;
    squares += ratio * ratio;
  });
  // Each ratio is off by less than `error`, and each addition by 2^-64 of the sum.
  constexpr double kError = 0x1p-48;
  const auto count = static_cast<double>(pairs);
  const auto with_error = [&](long double sum, double error) {
    const auto value = static_cast<double>(sum);
    const double rounding = value * (count * 0x1p-63 + 0x1p-50);
    return enclosed({std::max(0.0, value - error - rounding), value + error + rounding}, arithmetic);
  };
  return {pairs, with_error(ratios, count * kError),
          with_error(squares, 3 * kError * (static_cast<double>(ratios) + count * kError))};
}

}  // namespace

Measured measure_stress(Subject& subject, const Arithmetic& arithmetic) {
  constexpr int kMostForFineSums = 300;
  const Graph& graph = subject.graph();
  subject.afford(static_cast<double>(graph.n) * (graph.n + graph.m()));
  const bool is_fine = arithmetic.bits > kBitsOfDoubleSums && graph.n <= kMostForFineSums;
  const auto [pairs, ratios, squares] = (is_fine ? fine_sums : rough_sums)(subject, arithmetic);
  if (!signs(squares).positive) return {Surd(pairs)};
  const Real stress =
      arithmetic.subtract(Surd(pairs), arithmetic.divide(arithmetic.multiply(ratios, ratios), squares));
  return {arithmetic.max(stress, Surd(0))};
}

}  // namespace certidraw
