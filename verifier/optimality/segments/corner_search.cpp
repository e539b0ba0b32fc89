// The fewest corners of a small graph of degree at most 3, by branch and bound (docs/proofs/segments.md).
//
// A vertex of degree 2 or 3 is either a *corner*, or has a *flat* angle of 180° between two of its edges. A
// *region* is a union of inner faces. A choice of corners and flat angles can be drawn exactly if every
// region has three convex corners (de Fraysseix and Ossona de Mendez 2007). So for each plane embedding and
// outer face we take a region that is short of them, and try each vertex of its boundary as a corner. Sets of
// vertices are the bits of one word, and *cubic* vertices are those of degree 3.

#include "optimality/segments/corner_search.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace certidraw {
namespace {

using VertexSet = std::uint64_t;
/// For i = 0, 1, 2, the vertices whose i-th angle is meant.
using Angles = std::array<VertexSet, 3>;

constexpr int kMostVertices = 64;  // the bits of a VertexSet
constexpr int kMostCubic = 20;     // each doubles the rotation systems to try

bool has_vertex(VertexSet set, Vertex v) { return (set >> v & 1) != 0; }
VertexSet least_member(VertexSet set) { return set & -set; }

/// Vertex v's i-th edge leads to (*this)[v][i], and its i-th angle lies between that edge and the next.
using RotationSystem = std::vector<std::vector<Vertex>>;

std::vector<Angles> trace_faces(const RotationSystem& around) {
  std::vector<Angles> faces;
  Angles seen = {};
  for (Vertex start = 0; start < std::ssize(around); ++start) {
    for (int first = 0; first < std::ssize(around[start]); ++first) {
      if (has_vertex(seen[first], start)) continue;
      Angles& face = faces.emplace_back();
      for (int v = start, i = first; !has_vertex(seen[i], v);) {
        seen[i] |= VertexSet{1} << v;
        face[i] |= VertexSet{1} << v;
        const Vertex w = around[v][(i + 1) % around[v].size()];
        i = static_cast<int>(std::find(around[w].begin(), around[w].end(), v) - around[w].begin());
        v = w;
      }
    }
  }
  return faces;
}

/// A union of inner faces.
struct Region {
  VertexSet boundary;
  Angles sharp;  ///< at a vertex of degree 3, the only angle that it has
};

/// Those with the shortest boundary first, since they leave the fewest choices.
std::vector<Region> regions(const std::vector<Angles>& faces, std::size_t outer, VertexSet cubic) {
  std::vector<Angles> unions = {{}};
  Angles all = {};
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const Angles& face = faces[f];
    for (const int i : {0, 1, 2}) all[i] |= face[i];
    for (std::size_t k = 0, known = unions.size(); k < known && f != outer; ++k) {
      unions.push_back({unions[k][0] | face[0], unions[k][1] | face[1], unions[k][2] | face[2]});
    }
  }
  std::vector<Region> result;
  for (std::size_t k = 1; k < unions.size(); ++k) {
    const auto [a, b, c] = unions[k];
    // A boundary vertex has an angle in the region and one outside it.
    result.push_back({(a | b | c) & ((all[0] & ~a) | (all[1] & ~b) | (all[2] & ~c)),
                      {cubic & a & ~(b | c), cubic & b & ~(a | c), cubic & c & ~(a | b)}});
  }
  std::sort(result.begin(), result.end(), [](const Region& a, const Region& b) {
    return std::popcount(a.boundary) < std::popcount(b.boundary);
  });
  return result;
}

struct Choice {
  VertexSet corners = 0;
  VertexSet barred = 0;  ///< from becoming corners
  Angles flat = {};      ///< the angle of 180° at a vertex of degree 3

  /// The region's convex corners, if every flat angle yet to be chosen falls in its favour.
  [[nodiscard]] VertexSet convex(const Region& region) const {
    return (region.boundary & corners) | (region.sharp[0] & ~flat[0]) | (region.sharp[1] & ~flat[1]) |
           (region.sharp[2] & ~flat[2]);
  }
};

/// Lowers `best` to the fewest corners that serve all the regions. False if the time ran out.
bool choose_corners(const std::vector<Region>& regions, VertexSet cubic, int& best,
                    std::chrono::steady_clock::time_point deadline) {
  constexpr unsigned kStepsPerLookAtClock = 1024;
  std::vector<Choice> open(1);
  for (unsigned steps = 0; !open.empty(); ++steps) {
    if (steps % kStepsPerLookAtClock == 0 && std::chrono::steady_clock::now() >= deadline) return false;
    Choice choice = open.back();
    open.pop_back();
    const Region* short_of_corners = nullptr;
    int missing = 0;
    for (const Region& region : regions) {
      missing = std::max(missing, 3 - std::popcount(choice.convex(region)));
      if (missing > 0 && short_of_corners == nullptr) short_of_corners = &region;
    }
    if (std::popcount(choice.corners) + missing >= best) continue;

    const VertexSet unsettled = cubic & ~(choice.corners | choice.flat[0] | choice.flat[1] | choice.flat[2]);
    if (short_of_corners != nullptr) {
      VertexSet rest = short_of_corners->boundary & ~choice.convex(*short_of_corners) & ~choice.barred;
      for (; rest != 0; rest &= rest - 1) {
        const VertexSet v = least_member(rest);
        open.push_back({choice.corners | v, choice.barred, choice.flat});
        choice.barred |= v;
      }
    } else if (unsettled != 0) {
      const VertexSet v = least_member(unsettled);
      if ((choice.barred & v) == 0) open.push_back({choice.corners | v, choice.barred, choice.flat});
      for (const int i : {0, 1, 2}) {
        open.push_back({choice.corners, choice.barred | v, choice.flat});
        open.back().flat[i] |= v;
      }
    } else {
      best = std::popcount(choice.corners);
    }
  }
  return true;
}

}  // namespace

bool can_search_corners(const Graph& graph) {
  if (graph.n > kMostVertices) return false;
  std::array<int, kMostVertices> degree = {};
  for (const auto [u, v] : graph.edges) ++degree[u], ++degree[v];
  return *std::max_element(degree.begin(), degree.end()) <= 3 &&
         std::count(degree.begin(), degree.end(), 3) <= kMostCubic;
}

CornerSearch search_corners(const Graph& graph, int below, std::chrono::steady_clock::time_point deadline) {
  if (graph.m() < graph.n) return {0, true};
  RotationSystem around(graph.n);
  for (const auto [u, v] : graph.edges) around[u].push_back(v), around[v].push_back(u);
  std::vector<Vertex> branches;
  VertexSet cubic = 0;
  for (Vertex v = 0; v < graph.n; ++v) {
    if (around[v].size() != 3) continue;
    branches.push_back(v);
    cubic |= VertexSet{1} << v;
  }
  // A Gray code turns one vertex over at a time. The last stays: that would give the mirror images.
  int best = below;
  const unsigned systems = std::max(1U, (1U << branches.size()) / 2);
  for (unsigned system = 0; system < systems; ++system) {
    if (system > 0) {
      std::vector<Vertex>& turned = around[branches[std::countr_zero(system)]];
      std::swap(turned[0], turned[1]);
    }
    const std::vector<Angles> faces = trace_faces(around);
    if (graph.n - graph.m() + std::ssize(faces) != 2) continue;  // not plane, by Euler's formula
    for (std::size_t outer = 0; outer < faces.size(); ++outer) {
      if (!choose_corners(regions(faces, outer, cubic), cubic, best, deadline)) return {best, false};
    }
  }
  return {best, true};
}

}  // namespace certidraw
