// The local terms of planar-even's energy. Each edge should have length 1, and each corner its wanted angle.
// A vertex should keep a *clearance* from other vertices and from edges; the mesh knows which are near.
//
// Every term is a polynomial in a logarithm. So it grows without bound as a length or an angle vanishes,
// which keeps the drawing plane, and a step opens a tiny face as fast as a large one.
#include "draw/ratio/even/strains.hpp"

#include <numbers>

namespace certidraw::polishing {
namespace {

constexpr double kEdgeWeight = 40;
/// The ratio depends on the worst edges alone, so large errors must cost far more than small ones.
constexpr double kEdgeHardening = 4;
constexpr double kClearanceWeight = 10;
constexpr double kVertexClearance = 0.9;
constexpr double kEdgeClearance = 0.7;
/// The neighbours of one vertex may be nearer to each other, or a high degree would make its edges long.
constexpr double kSiblingFactor = 0.8;

// The parts of the true curvatures that are used as damping; more makes the descent slow, and less erratic.
constexpr double kDistanceDamping = 0.5;
constexpr double kClearanceDamping = 0.2;

Strain distance_strain(std::span<const Vec> at, Vertex a, Vertex b, double wanted, double weight) {
  const Vec apart = at[a] - at[b];
  const double square = dot(apart, apart);
  return {.amount = std::log(square / (wanted * wanted)) / 2,
          .weight = weight,
          .size = 2,
          .vertices = {a, b},
          .slopes = {(1 / square) * apart, (-1 / square) * apart},
          .curvatures = {kDistanceDamping / square}};
}

Strain angle_strain(std::span<const Vec> at, const WantedAngle& wanted) {
  const Vec from = at[wanted.from] - at[wanted.at];
  const Vec to = at[wanted.to] - at[wanted.at];
  double radians = std::atan2(cross(from, to), dot(from, to));
  if (radians <= 0) radians += 2 * std::numbers::pi;
  const Vec from_slope = (-1 / (radians * dot(from, from))) * turned(from);
  const Vec to_slope = (1 / (radians * dot(to, to))) * turned(to);
  return {.amount = std::log(radians / wanted.radians),
          .weight = wanted.weight,
          .grip = wanted.grip,
          .vertices = {wanted.from, wanted.to, wanted.at},
          .slopes = {from_slope, to_slope, -1 * (from_slope + to_slope)}};
}

/// Of vertex v against the edge from a to b, if it is nearer than the clearance.
std::optional<Strain> edge_clearance_strain(std::span<const Vec> at, Vertex a, Vertex b, Vertex v,
                                            double clearance) {
  const Vec along = at[b] - at[a];
  const double foot = std::clamp(dot(at[v] - at[a], along) / dot(along, along), 0.0, 1.0);
  const Vec off = at[v] - at[a] - foot * along;
  const double square = dot(off, off);
  if (square >= clearance * clearance) return std::nullopt;
  const Vec slope = (1 / square) * off;
  const double curvature = kClearanceDamping / std::sqrt(square * dot(along, along));
  return Strain{.amount = std::log(square / (clearance * clearance)) / 2,
                .weight = kClearanceWeight,
                .vertices = {a, b, v},
                .slopes = {(foot - 1) * slope, -foot * slope, slope},
                .curvatures = {curvature, foot * curvature, (1 - foot) * curvature}};
}

}  // namespace

void find_strains(const Mesh& mesh, std::span<const Vec> at, const Stress& stress,
                  std::span<const WantedAngle> angles, std::vector<Strain>& strains) {
  strains.clear();
  for (const WantedAngle& angle : angles) strains.push_back(angle_strain(at, angle));
  for (int dart = 0; dart < mesh.darts(); ++dart) {
    const int a = mesh.tail(dart);
    const int b = mesh.head(dart);
    if (mesh.is_frame(a) || mesh.is_frame(b)) continue;
    if (mesh.is_helper(dart)) {
      const double clearance = kVertexClearance * (stress.hops(a, b) == 2 ? kSiblingFactor : 1);
      if (a < b && norm(at[a] - at[b]) < clearance)
        strains.push_back(distance_strain(at, a, b, clearance, kClearanceWeight));
      continue;
    }
    if (a < b) {
      strains.push_back(distance_strain(at, a, b, 1, kEdgeWeight));
      strains.back().hardening = kEdgeHardening;
    }
    const int apex = mesh.apex(dart);
    if (mesh.is_frame(apex)) continue;
    const bool is_sibling = stress.hops(a, apex) == 1 || stress.hops(b, apex) == 1;
    if (const auto strain =
            edge_clearance_strain(at, a, b, apex, kEdgeClearance * (is_sibling ? kSiblingFactor : 1)))
      strains.push_back(*strain);
  }
}

}  // namespace certidraw::polishing
