#include "graph/outer1/walls.hpp"

#include <algorithm>

#include "graph/counting_sort.hpp"

namespace certidraw::outer1 {

std::vector<Wall> walls_of(const Outer1Plane& graph) {
  const int n = static_cast<int>(graph.order.size());
  std::vector<Wall> walls = {{0, n - 1}};
  for (int place = 1; place < n; ++place) walls.push_back({place - 1, place});
  for (int i = 0; i < static_cast<int>(graph.chords.size()); ++i) {
    const Chord& chord = graph.chords[i];
    if (chord.crosses == kNone) walls.push_back({chord.low, chord.high, chord.edge});
    if (chord.crosses < i) continue;  // uncrossed, or the second of its pair
    const Chord& other = graph.chords[chord.crosses];
    walls.insert(walls.end(), {{chord.low, other.low},
                               {other.low, chord.high},
                               {chord.high, other.high},
                               {chord.low, other.high, kNone, i}});
  }
  counting_sort(walls, n, [&](const Wall& wall) { return n - 1 - wall.low; });
  counting_sort(walls, n, [](const Wall& wall) { return wall.high; });
  // Merge the copies of a wall. kNone is less than any edge or chord.
  std::size_t last = 0;
  for (const Wall& wall : walls) {
    if (wall.low != walls[last].low || wall.high != walls[last].high) walls[++last] = wall;
    walls[last].edge = std::max(walls[last].edge, wall.edge);
    walls[last].crossing = std::max(walls[last].crossing, wall.crossing);
  }
  walls.resize(last + 1);
  return walls;
}

}  // namespace certidraw::outer1
