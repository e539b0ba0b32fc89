// Drawings on which planarity checkers go wrong. Each starts as a plane drawing on the grid, and most then
// get one planted fault or near fault.
#include "generate/drawings.hpp"

#include <algorithm>

#include "draw/rows/shift_method.hpp"
#include "graph/adjacency.hpp"

namespace certidraw {
namespace {

/// Moves the drawing so that its least x and y are `to`.
void align(std::span<Point> points, const Number& to) {
  for (const auto axis : {&Point::x, &Point::y}) {
    Number least = points[0].*axis;
    for (const Point& point : points) least = std::min(least, point.*axis);
    for (Point& point : points) point.*axis += to - least;
  }
}

/// Puts a vertex next to the middle of a long edge, at the least distance that the grid allows, on either
/// side.
void near_miss(std::span<Point> points, Edge edge, Vertex moved, Random& random) {
  const Number side = random.between(1 << 27, 1 << 28);
  points[edge.u] = {0, 0};
  points[edge.v] = {side * 2 + 1, side * 2 - 1};
  points[moved] = random.percent(50) ? Point{side, side - 1} : Point{side + 1, side};
}

/// Plane if the graph is planar, and otherwise on a parabola.
Drawing first_drawing(const Graph& graph) {
  const auto embedding = recognise_planar(graph);
  if (const auto* rotations = std::get_if<Rotations>(&embedding)) return draw_by_shifting(*rotations);
  std::vector<Point> points(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) points[v] = {v, std::int64_t{v % 1000} * (v % 1000)};
  return Drawing(std::move(points));
}

/// What one of two parts of a drawing is. An edge covers these multiples of its direction; the parts' lines
/// meet at 0.
struct PairPart {
  int from = 0;
  std::optional<int> to;  ///< none for a lone vertex
  int dx = 0;
  int dy = 0;
};

std::vector<PairPart> pair_parts() {
  std::vector<PairPart> parts{{0}, {0, 0}};
  for (const auto& [dx, dy] : {std::pair(1, 0), std::pair(0, 1), std::pair(3, 7)}) {
    for (const auto& [from, to] : {std::pair(-1, 2), std::pair(0, 3), std::pair(4, 5)})
      parts.push_back({from, to, dx, dy});
  }
  return parts;
}

/// Two shears. They keep every area, so a vertex stays as close to an edge as the grid allows, while the
/// products in its determinant grow to some 90 bits. Coordinates below 2^31 stay below 2^53.
void shear(Drawing& drawing) {
  drawing.move_points([](Point& point) {
    point.x += point.y * 1000;
    point.y += point.x * 1000;
  });
}

/// An odd factor that takes the largest coordinate close to the 53 bits of a double.
Number filling_factor(const Drawing& drawing, Random& random) {
  Number largest = 1;
  for (const Point& point : drawing.points()) largest = std::max({largest, point.x.abs(), point.y.abs()});
  const Number room = (power(2, 53) / largest).floor();
  return (room * random.between(1 << 18, (1 << 19) - 1) / (1 << 20)).floor() * 2 + 1;
}

}  // namespace

Sample sample_drawing(const Family& family, Random& random, int n) {
  Sample made{{sample(family, random, n).document.graph}, "valid"};
  const Graph& graph = made.document.graph;
  const std::span<Point> points = made.document.drawing.emplace(first_drawing(graph)).edit_points();
  if (graph.n < 2) return made;
  const int lean = random.between(-1, 1);
  const bool turned = random.percent(50);
  // Even coordinates give every edge a grid point in its middle.
  for (Point& point : points) {
    point = {(point.x + point.y * lean) * 2, point.y * 2};
    if (turned) std::swap(point.x, point.y);
  }
  align(points, 0);

  const Vertex moved = random.below(graph.n);
  const Edge edge = graph.m() > 0 ? graph.edges[random.below(graph.m())] : Edge{moved, moved};
  const Point middle{(points[edge.u].x + points[edge.v].x) / 2, (points[edge.u].y + points[edge.v].y) / 2};
  const bool apart = graph.m() > 0 && moved != edge.u && moved != edge.v;
  const int kind = random.below(12);
  if (kind < 3) {
    made.shape = "moved";
    points[moved] = {random.below(4 * graph.n), random.below(4 * graph.n)};
  } else if (kind == 3 && apart) {
    made.shape = "vertex-on-edge";
    points[moved] = middle;
  } else if (const Adjacency adjacency(graph); kind == 4 && adjacency.degree(edge.u) > 1) {
    made.shape = "overlap";
    points[adjacency[edge.u][adjacency[edge.u][0].to == edge.v ? 1 : 0].to] = middle;
  } else if (kind == 5) {
    made.shape = "coincident";
    points[moved] = points[(moved + 1 + random.below(graph.n - 1)) % graph.n];
  } else if (kind == 6) {
    made.shape = "crowded";
    for (Point& point : points) point = {random.below(graph.n / 2 + 2), random.below(graph.n / 2 + 2)};
  } else if (kind == 7) {
    made.shape = "negative";
    align(points, -random.between(1, 2 * graph.n));
  } else if (kind == 8 && apart) {
    made.shape = "near-miss";
    // The other edges would hide the near miss behind plain faults.
    for (Vertex v = 0; v < graph.n; ++v) points[v] = {v, (1 << 30) + std::int64_t{v % 1000} * (v % 1000)};
    near_miss(points, edge, moved, random);
    const Vertex far = random.below(graph.n);
    made.document.graph.edges = {edge};
    if (far != moved && far != edge.u && far != edge.v) made.document.graph.edges.push_back({moved, far});
  }
  return made;
}

Sample sample_pair(std::int64_t number, Random& random, int least_n) {
  const std::vector<PairPart> parts = pair_parts();
  std::vector<std::pair<PairPart, PairPart>> pairs;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) pairs.emplace_back(parts[i], parts[j]);
  }
  auto [one, other] = pairs[number % std::ssize(pairs)];
  if (random.percent(50)) std::swap(one, other);
  Sample made{.shape = "pair"};
  Graph& graph = made.document.graph;
  std::vector<Point> points;
  const int way = random.pick({-1, 1});
  for (const PairPart& part : {one, other}) {
    const auto add = [&](int step) {
      points.push_back({40 + way * step * part.dx, 40 + way * step * part.dy});
      return graph.n++;
    };
    const Vertex first = add(part.from);
    if (!part.to) continue;
    const Vertex second = add(*part.to);
    graph.edges.push_back(random.percent(50) ? Edge{first, second} : Edge{second, first});
  }
  for (; graph.n < least_n; ++graph.n) points.push_back({100 + graph.n, 0});
  made.document.drawing.emplace(std::move(points));
  return made;
}

void rescale(Sample& drawn, Coordinates coordinates, Random& random) {
  if (coordinates == Coordinates::integers || random.percent(50)) return;
  if (drawn.shape == "near-miss") {
    drawn.shape = "sheared";
    shear(*drawn.document.drawing);
    return;
  }
  Number factor;
  Number shift;
  switch (random.below(coordinates == Coordinates::any ? 4 : 2)) {
    case 0:
      drawn.shape = "tiny";
      factor = Number(1) / power(2, random.pick({2, 6, 20, 50}));
      break;
    case 1:
      drawn.shape = "large";
      factor = filling_factor(*drawn.document.drawing, random);
      break;
    case 2:
      drawn.shape = "decimal";
      factor = Number::decimal(random.between(1, 99), 2);
      shift = Number::decimal(random.between(0, 99), 1);
      break;
    default:
      drawn.shape = "huge";
      factor = random.percent(50) ? power(3, 45) : Number(1);
      shift = power(2, 70);
  }
  drawn.document.drawing->move_points([&](Point& point) {
    point = {point.x * factor + shift, point.y * factor + shift};
  });
}

}  // namespace certidraw
