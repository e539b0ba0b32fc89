// The embedding of a plane drawing: its rotations, each component's outer face, and how the components nest.
//
// Both of the last come from rays to the left, which run just above a point so that they pass no other. The
// *westmost* point of a component is its least by x and then y. Of the pieces that leave it, the one that is
// last counter-clockwise has the outer face on its left. The ray from there meets some face of another
// component: either that face is the *host*, or it is that component's outer face, and both have the same
// host.
#include "graph/drawn_embedding.hpp"

#include <algorithm>
#include <numeric>

namespace certidraw {
namespace {

Point offset(const Point& from, const Point& to) { return {to.x - from.x, to.y - from.y}; }

bool turns_left(const Point& direction, const Point& other) {
  return direction.x * other.y > direction.y * other.x;
}

/// Orders directions counter-clockwise, from just after due south. No direction at all comes first.
bool comes_before(const Point& direction, const Point& other) {
  const auto half = [](const Point& way) { return way == Point{} ? 0 : Point{} < way ? 1 : 2; };
  return half(direction) != half(other) ? half(direction) < half(other) : turns_left(direction, other);
}

Point leaving_direction(const Graph& graph, const Drawing& drawing, Dart dart) {
  const Polyline line(graph, drawing, dart / 2);
  const auto point = [&](int i) -> const Point& { return line[dart % 2 == 0 ? i : line.size() - 1 - i]; };
  int next = 1;
  while (next + 1 < line.size() && point(next) == point(0)) ++next;
  return offset(point(0), point(next));
}

/// A piece of an edge, with the dart that runs from `from` to `to`.
struct DrawnPiece {
  const Point* from;
  const Point* to;
  Dart dart;

  [[nodiscard]] Point direction() const { return offset(*from, *to); }
  [[nodiscard]] DrawnPiece reversed() const { return {to, from, dart ^ 1}; }
};

/// Those that have a length, each from its lesser end.
std::vector<DrawnPiece> drawn_pieces(const Graph& graph, const Drawing& drawing) {
  std::vector<DrawnPiece> pieces;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const Polyline line(graph, drawing, e);
    for (int i = 1; i < line.size(); ++i) {
      const DrawnPiece piece{&line[i - 1], &line[i], 2 * e};
      if (line[i - 1] != line[i]) pieces.push_back(line[i - 1] < line[i] ? piece : piece.reversed());
    }
  }
  return pieces;
}

/// The dart that has the start of the ray on its left, of the first piece that the ray meets; or kNone.
Dart first_hit(const std::vector<DrawnPiece>& pieces, const Point& start) {
  std::optional<Point> nearest;  // its x on the ray's row, and how that grows with y
  Dart hit = kNone;
  for (const DrawnPiece& either_way : pieces) {
    const DrawnPiece down = either_way.from->y > either_way.to->y ? either_way : either_way.reversed();
    if (start.y < down.to->y || start.y >= down.from->y) continue;
    const Number drift = down.direction().x / down.direction().y;
    Point meeting{down.to->x + drift * (start.y - down.to->y), drift};
    if (meeting.x >= start.x || (nearest && meeting < *nearest)) continue;
    nearest = std::move(meeting);
    hit = down.dart;
  }
  return hit;
}

}  // namespace

std::vector<std::vector<Vertex>> drawn_rotations(const Graph& graph, const Drawing& drawing) {
  std::vector<Point> directions(2 * graph.edges.size());
  std::vector<std::vector<int>> around(graph.n);  // first darts, then their heads
  for (Dart dart = 0; dart < 2 * graph.m(); ++dart) {
    directions[dart] = leaving_direction(graph, drawing, dart);
    around[tail_of(graph, dart)].push_back(dart);
  }
  for (std::vector<int>& list : around) {
    std::stable_sort(list.begin(), list.end(),
                     [&](Dart a, Dart b) { return comes_before(directions[a], directions[b]); });
    for (int& entry : list) entry = head_of(graph, entry);
  }
  return around;
}

std::vector<Whereabouts> drawn_whereabouts(const Graph& graph, const Drawing& drawing, const PlaneMap& map,
                                           const SearchForest& forest) {
  const auto component_of = [&](Dart dart) { return forest.component[tail_of(graph, dart)]; };
  const std::vector<DrawnPiece> pieces = drawn_pieces(graph, drawing);
  std::vector<const DrawnPiece*> outermost(forest.roots.size());
  for (const DrawnPiece& piece : pieces) {
    const DrawnPiece*& best = outermost[component_of(piece.dart)];
    if (best == nullptr || *piece.from < *best->from ||
        (*piece.from == *best->from && turns_left(best->direction(), piece.direction())))
      best = &piece;
  }
  const auto westmost = [&](int c) -> const Point& {
    return outermost[c] != nullptr ? *outermost[c]->from : drawing.point(forest.roots[c]);
  };

  std::vector<int> from_the_west(forest.roots.size());
  std::iota(from_the_west.begin(), from_the_west.end(), 0);
  std::stable_sort(from_the_west.begin(), from_the_west.end(),
                   [&](int a, int b) { return westmost(a) < westmost(b); });
  std::vector<Whereabouts> found(forest.roots.size());
  for (const int c : from_the_west) {
    if (outermost[c] != nullptr) found[c].outer = outermost[c]->dart;
    const Dart hit = first_hit(pieces, westmost(c));
    if (hit == kNone) continue;
    const Whereabouts& other = found[component_of(hit)];
    found[c].host = map.face(hit) == map.face(other.outer) ? other.host : hit;
  }
  return found;
}

}  // namespace certidraw
