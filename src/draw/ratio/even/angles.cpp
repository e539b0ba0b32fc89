// The angles that a chemist would draw.
//
// A *ring* is an inner face bounded by a simple cycle, and wants to be a regular polygon. Any other corner is
// *free*, and those at one vertex share what its rings leave of 360°. A vertex is *crowded* if its rings
// leave too little, or if it has only rings and they do not close up round it. Its rings' angles are then
// scaled to fit, and matter less.
#include "draw/ratio/even/angles.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace certidraw::polishing {
namespace {

constexpr double kFullCircle = 2 * std::numbers::pi;
/// What a free corner gets at least, unless the degree is too high for that.
constexpr double kLeastFreeAngle = kFullCircle / 6;
/// Rings still close up round a vertex if their angles change by this part: two hexagons and a pentagon do.
constexpr double kRingTolerance = 0.1;

constexpr double kFreeWeight = 3;
constexpr double kCrowdedWeight = 5;
constexpr double kRingWeight = 60;

/// A long ring is flattened by a small change in each angle, so its corners need a grip.
double ring_grip(double corners) {
  constexpr double kGripPerCorner = 2;
  return kGripPerCorner * std::max(0.0, corners - 6);
}

/// The corners of each face that is a ring, and 0 for any other.
std::vector<double> ring_sizes(const Graph& graph, const PlaneMap& map, int outer_face) {
  std::vector<double> sizes(map.faces());
  std::vector<int> last_face(graph.n, kNone);
  for (int face = 0; face < map.faces(); ++face) {
    bool is_ring = face != outer_face;
    for (const Dart dart : map.walk(face)) {
      if (std::exchange(last_face[tail_of(graph, dart)], face) == face) is_ring = false;
    }
    if (is_ring) sizes[face] = static_cast<double>(map.walk(face).size());
  }
  return sizes;
}

double regular_angle(double corners) { return std::numbers::pi * (corners - 2) / corners; }

/// The corners at one vertex.
struct Round {
  int degree = 0;
  int free_corners = 0;
  double rings = 0;  // the sum of their regular angles

  /// What the free corners get together.
  [[nodiscard]] double free_angle() const {
    if (free_corners == 0) return 0;
    return std::max(kFullCircle - rings, free_corners * std::min(kLeastFreeAngle, kFullCircle / degree));
  }
  [[nodiscard]] double ring_scale() const { return (kFullCircle - free_angle()) / rings; }
  [[nodiscard]] bool is_crowded() const {
    constexpr double kRoundingError = 1e-9;
    return std::abs(ring_scale() - 1) > (free_corners == 0 ? kRingTolerance : kRoundingError);
  }
};

}  // namespace

std::vector<WantedAngle> wanted_angles(const Graph& graph, const PlaneMap& map, int outer_face) {
  const std::vector<double> ring_size = ring_sizes(graph, map, outer_face);
  std::vector<Round> rounds(graph.n);
  for (Dart dart = 0; dart < map.darts(); ++dart) {
    Round& round = rounds[tail_of(graph, dart)];
    ++round.degree;
    if (const double corners = ring_size[map.face(dart)]; corners > 0) {
      round.rings += regular_angle(corners);
    } else {
      ++round.free_corners;
    }
  }
  std::vector<WantedAngle> angles;
  for (Dart dart = 0; dart < map.darts(); ++dart) {
    const Round& round = rounds[tail_of(graph, dart)];
    if (round.degree == 1) continue;
    WantedAngle angle{
        .at = tail_of(graph, dart), .from = head_of(graph, dart), .to = head_of(graph, map.turn(dart))};
    if (const double corners = ring_size[map.face(dart)]; corners > 0) {
      angle.radians = regular_angle(corners) * round.ring_scale();
      angle.weight = round.is_crowded() ? kCrowdedWeight : kRingWeight;
      angle.grip = round.is_crowded() ? 0 : ring_grip(corners);
    } else {
      angle.radians = round.free_angle() / round.free_corners;
      angle.weight = kFreeWeight;
    }
    angles.push_back(angle);
  }
  return angles;
}

}  // namespace certidraw::polishing
