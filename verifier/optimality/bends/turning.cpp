// Reads the orthogonal representation off a drawing (Tamassia 1987). A *heading* counts left turns from the
// east. At most one edge leaves a vertex in each, which gives the rotations and so the faces.
#include "optimality/bends/turning.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>

#include "measures/corners.hpp"

namespace certidraw {
namespace {

int heading_between(const Point& from, const Point& to) {
  if (from.y == to.y) return from.x < to.x ? 0 : 2;
  return from.y < to.y ? 1 : 3;
}

/// The right angles round each vertex; then, for each face, those by which a walk round it turns left.
std::vector<std::int64_t> right_angle_sums(const Turning& turning) {
  constexpr int kStraight = 2;
  std::vector<std::int64_t> sums(turning.vertices + turning.faces);
  for (int dart = 0; dart < turning.darts(); ++dart) {
    sums[turning.tail[dart]] += turning.angle[dart];
    sums[turning.vertices + turning.face[dart]] +=
        kStraight - turning.angle[dart] + turning.left_bends[dart] - turning.left_bends[dart ^ 1];
  }
  return sums;
}

}  // namespace

std::int64_t Turning::total_bends() const {
  return std::accumulate(left_bends.begin(), left_bends.end(), std::int64_t{0});
}

Turning turning_of(const Graph& graph, const Drawing& drawing) {
  const int darts = 2 * graph.m();
  Turning turning{.vertices = graph.n,
                  .face = std::vector<int>(darts, kNone),
                  .angle = std::vector<int>(darts),
                  .left_bends = std::vector<int>(darts)};
  std::vector<int> heading;  // in which each dart leaves its tail
  Corners corners;
  for (EdgeId e = 0; e < graph.m(); ++e) {
    corners.trace(Polyline(graph, drawing, e));
    const int last = corners.size() - 1;
    if (last == 0) throw std::logic_error("an edge of a plane drawing has no length");
    turning.tail.insert(turning.tail.end(), {graph.edges[e].u, graph.edges[e].v});
    heading.insert(heading.end(), {heading_between(corners[0], corners[1]),
                                   heading_between(corners[last], corners[last - 1])});
    for (int i = 1; i < last; ++i) {
      const bool is_left = heading_between(corners[i], corners[i + 1]) ==
                           (heading_between(corners[i - 1], corners[i]) + 1) % 4;
      ++turning.left_bends[is_left ? 2 * e : 2 * e + 1];
    }
  }

  std::vector<std::array<int, 4>> leaving(graph.n, {kNone, kNone, kNone, kNone});
  for (int dart = 0; dart < darts; ++dart) {
    int& slot = leaving[turning.tail[dart]][heading[dart]];
    if (slot != kNone) throw std::logic_error("two edges of a plane drawing leave a vertex the same way");
    slot = dart;
  }
  std::vector<int> before(darts);  // in the walk round the dart's face
  for (int dart = 0; dart < darts; ++dart) {
    const auto at_angle = [&](int angle) { return leaving[turning.tail[dart]][(heading[dart] + angle) % 4]; };
    int angle = 1;
    while (at_angle(angle) == kNone) ++angle;
    turning.angle[dart] = angle;
    before[dart] = at_angle(angle) ^ 1;
  }
  for (int first = 0; first < darts; ++first) {
    if (turning.face[first] != kNone) continue;
    for (int dart = first; turning.face[dart] == kNone; dart = before[dart])
      turning.face[dart] = turning.faces;
    ++turning.faces;
  }
  return turning;
}

bool is_drawable_like(const Turning& other, const Turning& drawn) {
  return std::all_of(other.angle.begin(), other.angle.end(), [](int angle) { return angle >= 1; }) &&
         std::all_of(other.left_bends.begin(), other.left_bends.end(),
                     [](int bends) { return bends >= 0; }) &&
         right_angle_sums(other) == right_angle_sums(drawn);
}

}  // namespace certidraw
