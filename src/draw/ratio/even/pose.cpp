// Turns a finished drawing so that it is wide rather than high, and so that many of its edges are upright or
// level: a mesh then follows the page, and a hexagon stands on a corner, as in chemistry.
#include "draw/ratio/even/pose.hpp"

#include <algorithm>
#include <numbers>

namespace certidraw::polishing {
namespace {

constexpr double kQuarter = std::numbers::pi / 2;
/// An edge within about a degree of an axis looks meant to be on it.
constexpr double kNearlyAligned = 0.02;
/// What a level edge counts beside an upright one.
constexpr double kLevelWorth = 0.8;

/// The direction in which the vertices spread most.
double principal_direction(const Mesh& mesh) {
  Vec centre;
  for (Vertex v = 0; v < mesh.vertices(); ++v) centre = centre + (1.0 / mesh.vertices()) * mesh.at[v];
  Vec doubled;  // the sum of the offsets' squares, as complex numbers
  for (Vertex v = 0; v < mesh.vertices(); ++v) {
    const Vec off = mesh.at[v] - centre;
    doubled = doubled + Vec{off.x * off.x - off.y * off.y, 2 * off.x * off.y};
  }
  return std::atan2(doubled.y, doubled.x) / 2;
}

/// The direction that becomes the x axis: within 45° of the principal one, and along or across many edges.
double level_direction(const Mesh& mesh) {
  struct Slant {
    double from_axis;  // the nearer of the principal axis and the one across it
    double worth;
  };
  const double principal = principal_direction(mesh);
  std::vector<Slant> slants;
  for (const std::vector<int>& ends : mesh.chains) {
    const Vec along = mesh.at[ends[1]] - mesh.at[ends[0]];
    const double direction = std::atan2(along.y, along.x) - principal;
    const bool is_level = std::abs(std::remainder(direction, 2 * kQuarter)) < kQuarter / 2;
    slants.push_back({std::remainder(direction, kQuarter), is_level ? kLevelWorth : 1});
  }
  double best = 0;
  double best_worth = 0;
  for (const Slant& candidate : slants) {
    double worth = 0;
    double weighted_sum = 0;
    for (const Slant& slant : slants) {
      if (std::abs(slant.from_axis - candidate.from_axis) > kNearlyAligned) continue;
      worth += slant.worth;
      weighted_sum += slant.worth * slant.from_axis;
    }
    const double mean = weighted_sum / worth;
    worth *= std::cos(2 * mean) + 1;
    if (worth <= best_worth) continue;
    best_worth = worth;
    best = mean;
  }
  return principal + best;
}

}  // namespace

std::optional<std::vector<Dot>> posed_on_grid(const Mesh& mesh, double unit) {
  const double direction = level_direction(mesh);
  const Vec level{std::cos(direction), std::sin(direction)};
  std::vector<Dot> dots;
  for (const Vec at : mesh.at) {
    const Vec off = at - mesh.at[0];
    dots.push_back(rounded(unit * Vec{dot(level, off), cross(level, off)}));
  }
  for (const int dart : mesh.triangles()) {
    if (side(dots[mesh.tail(dart)], dots[mesh.head(dart)], dots[mesh.apex(dart)]) <= 0) return std::nullopt;
  }
  dots.resize(mesh.vertices());
  Dot low = dots[0];
  for (const Dot at : dots) low = {std::min(low.x, at.x), std::min(low.y, at.y)};
  for (Dot& at : dots) at = at - low;
  return dots;
}

}  // namespace certidraw::polishing
