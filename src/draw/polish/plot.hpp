#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "draw/drawer.hpp"

/// Improving plane grid drawings by search. Floating point only proposes; whether a
/// drawing is plane is always decided on integers.
namespace certidraw::polishing {

/// Up to here, differences are exact as doubles and products fit 128 bits.
inline constexpr std::int64_t kMaxCoordinate = std::int64_t{1} << 40;

struct Dot {
  std::int64_t x = 0;
  std::int64_t y = 0;

  friend Dot operator+(Dot a, Dot b) { return {a.x + b.x, a.y + b.y}; }
  friend Dot operator-(Dot a, Dot b) { return {a.x - b.x, a.y - b.y}; }
  friend auto operator<=>(Dot, Dot) = default;
};

/// +1 if c lies left of the line from a to b, -1 if right of it, 0 if on it. Exact.
[[nodiscard]] inline int side(Dot a, Dot b, Dot c) {
  const auto left = __extension__ static_cast<__int128>(b.x - a.x) * (c.y - a.y);
  const auto right = __extension__ static_cast<__int128>(b.y - a.y) * (c.x - a.x);
  return (left > right) - (left < right);
}

/// Whether c lies on the closed segment from a to b. Exact.
[[nodiscard]] inline bool is_between(Dot a, Dot b, Dot c) {
  return (a <= c ? c <= b || a == c : b <= c) && side(a, b, c) == 0;
}

struct Vec {
  double x = 0;
  double y = 0;

  friend Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
  friend Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
  friend Vec operator*(double factor, Vec a) { return {factor * a.x, factor * a.y}; }
};

[[nodiscard]] inline double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
[[nodiscard]] inline double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
[[nodiscard]] inline double norm(Vec a) { return std::sqrt(dot(a, a)); }
/// A quarter turn counter-clockwise.
[[nodiscard]] inline Vec turned(Vec a) { return {-a.y, a.x}; }
[[nodiscard]] inline Vec to_vec(Dot a) { return {static_cast<double>(a.x), static_cast<double>(a.y)}; }
[[nodiscard]] inline Dot rounded(Vec a) { return {std::llrint(a.x), std::llrint(a.y)}; }
[[nodiscard]] inline double distance(Dot a, Dot b) { return norm(to_vec(a - b)); }

/// What a drawing has to respect, and what makes it good.
struct Rules {
  Dot corner;  ///< coordinates run from 0 to here
  int bends = 0;
  Objective objective = Objective::ratio;
  bool keep_embedding = false;  ///< of the given drawing, outer face included
  bool keep_rows = false;       ///< vertices move sideways only

  [[nodiscard]] bool contains(Dot at) const {
    return at.x >= 0 && at.y >= 0 && at.x <= corner.x && at.y <= corner.y;
  }
  [[nodiscard]] bool keeps_to_given() const { return keep_embedding || keep_rows; }
};

/// A drawing with point vertices in machine words.
struct Plot {
  std::vector<Dot> points;
  std::vector<std::vector<Dot>> bends;  ///< of each edge, from u to v
};

/// The ratio or the length ratio, in floating point; 1 without edges.
[[nodiscard]] double score(const Graph& graph, const Plot& plot, Objective objective);

/// Compares two scores. The margin is far above the rounding error, so the exact score is lower too.
[[nodiscard]] inline bool is_lower(double score, double other) { return score < other * (1 - 1e-12); }

[[nodiscard]] inline const char* name_of(Objective objective) {
  return objective == Objective::ratio ? "ratio" : "length_ratio";
}

/// Whether the plot keeps to the grid and the bends. It need not be plane.
[[nodiscard]] bool fits(const Plot& plot, const Rules& rules);

/// The lower left and upper right corner of a drawing with at least one vertex.
[[nodiscard]] std::pair<Point, Point> bounding_box(const Drawing& drawing);

/// The drawing as seen from `origin`, without the bends that do not turn. Nothing if it has a box, a
/// coordinate that is no integer or exceeds kMaxCoordinate, or an edge that misses its vertex.
[[nodiscard]] std::optional<Plot> to_plot(const Graph& graph, const Drawing& drawing,
                                          const Point& origin = {});

/// Any drawing, stretched over most of the square up to kMaxCoordinate and rounded.
[[nodiscard]] std::optional<Plot> magnified(const Graph& graph, Drawing drawing);

[[nodiscard]] Drawing to_drawing(const Graph& graph, const Plot& plot, const Point& origin = {});

/// Swaps x and y.
void transpose(Plot& plot);

}  // namespace certidraw::polishing
