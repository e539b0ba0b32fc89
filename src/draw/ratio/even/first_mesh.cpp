// Where planar-even's descent begins. Tutte's barycentric layout is round and symmetric, but shrinks nested
// parts exponentially. Where that is too fine for floating point, the shift method's drawing serves: it is
// lopsided, but no detail is smaller than a polynomial part of it. Either is *opened* by the polisher's
// relaxation if it has slivers.
#include "draw/ratio/even/first_mesh.hpp"

#include "draw/polish/barycentric.hpp"
#include "draw/polish/relax.hpp"
#include "draw/rows/shift_method.hpp"

namespace certidraw::polishing {
namespace {

/// A barycentric layout is opened first if an edge is shorter than this part of the radius ÷ √n, which is
/// about the length of even edges. It is not used at all below that part of the radius.
constexpr double kFinestUnopenedEdge = 1e-3;
constexpr double kFinestEdge = 1e-9;

/// The shift method puts vertex 0 outside, so a leaf of that number is hung into the outer face. It takes
/// rotations to run clockwise, so its drawing is mirrored.
std::vector<Vec> shifted_in_unit_disc(const Graph& graph, const OpenEmbedding& embedding) {
  const Vertex holder = tail_of(graph, embedding.outer);
  std::vector<std::vector<Vertex>> around = {{holder + 1}};
  for (Vertex v = 0; v < graph.n; ++v) {
    std::vector<Vertex>& list = around.emplace_back();
    for (const Vertex w : embedding.rotations[v]) {
      list.push_back(w + 1);
      if (v == holder && w == head_of(graph, embedding.outer)) list.push_back(0);
    }
  }
  const Drawing drawing = draw_by_shifting(to_rotations(around));
  std::vector<Vec> at;
  for (Vertex v = 0; v < graph.n; ++v) {
    const Point& point = drawing.point(v + 1);
    at.push_back({1 - point.x.to_double() / graph.n, point.y.to_double() / graph.n});
  }
  return at;
}

/// The mesh of the drawing, scaled to that radius in the middle of a frame of that side. Nothing if it is not
/// plane once it is rounded.
std::optional<Mesh> framed(const Graph& graph, const std::vector<Vec>& in_unit_disc, double radius,
                           std::int64_t side) {
  Plot plot{.bends = std::vector<std::vector<Dot>>(graph.m())};
  const double scale = radius / static_cast<double>(side);
  for (const Vec at : in_unit_disc)
    plot.points.push_back(rounded(kMaxCoordinate * (Vec{0.5, 0.5} + scale * at)));
  return Mesh::of(graph, plot, {kMaxCoordinate, kMaxCoordinate}, {side, side});
}

/// Fattens the slivers of a drawing. The descent is slow at that, as it sees only the triangles next to
/// edges.
std::optional<std::vector<Vec>> opened(const Graph& graph, const std::vector<Vec>& in_unit_disc) {
  constexpr std::int64_t kSide = 1'000'000;
  constexpr int kSteps = 200;
  constexpr double kLeastOpening = 2e-3;
  std::optional<Mesh> mesh = framed(graph, in_unit_disc, 0.45 * kSide, kSide);
  if (!mesh) return std::nullopt;
  const Rules rules{.corner = {kSide, kSide}};
  Budget budget(std::nullopt, std::nullopt, nullptr);
  Relaxation(*mesh, rules)
      .open_up({.power = 2, .spreading = 3, .clearance = 0}, kLeastOpening, Stage(budget, kSteps, 1));
  std::vector<Vec> at(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) at[v] = (1.0 / kSide) * mesh->at[v] - Vec{0.5, 0.5};
  return at;
}

std::optional<Mesh> ready_to_unfold(const Graph& graph, const std::vector<Vec>& in_unit_disc,
                                    const Stress& stress) {
  // No drawing with edges near length 1 reaches further than n from its centre.
  return framed(graph, in_unit_disc, std::min<double>(stress.best_scale(in_unit_disc), graph.n),
                4 * (graph.n + 5));
}

double shortest_edge(const Graph& graph, const std::vector<Vec>& at) {
  double shortest = HUGE_VAL;
  for (const auto [u, v] : graph.edges) shortest = std::min(shortest, norm(at[u] - at[v]));
  return shortest;
}

}  // namespace

Mesh first_mesh(const Graph& graph, const OpenEmbedding& embedding, const Stress& stress) {
  const std::vector<Vec> round = barycentric_in_unit_disc(graph, embedding.rotations, embedding.outer);
  const double shortest = shortest_edge(graph, round);
  if (shortest > kFinestUnopenedEdge / std::sqrt(graph.n)) {
    if (std::optional<Mesh> mesh = ready_to_unfold(graph, round, stress)) return *std::move(mesh);
  }
  const std::vector<Vec> shifted = shifted_in_unit_disc(graph, embedding);
  std::optional<std::vector<Vec>> open = shortest > kFinestEdge ? opened(graph, round) : std::nullopt;
  if (!open) open = opened(graph, shifted);
  std::optional<Mesh> mesh = open ? ready_to_unfold(graph, *open, stress) : std::nullopt;
  return mesh ? *std::move(mesh) : ready_to_unfold(graph, shifted, stress).value();
}

}  // namespace certidraw::polishing
