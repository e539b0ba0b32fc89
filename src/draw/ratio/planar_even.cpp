// planar-even: what a force layout aims at, but never with a crossing (docs/proofs/even.md).
//
// Each component is drawn alone. A few embeddings are chosen that leave much of it outside
// (even/open_embedding.cpp), and each gets a plane drawing to begin with (even/first_mesh.cpp). A descent
// that keeps the drawing plane (even/descent.cpp) then lowers an energy of two kinds: *stress*, which gives
// the drawing its overall shape, and *strains*, which want unit edges, regular rings and room round each
// vertex. After a few steps only the best embedding goes on. It *unfolds* under strong stress, and *settles*
// under weak stress, which would otherwise leave the rings a little stretched.
#include "draw/ratio/planar_even.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "draw/area/planar_shift.hpp"
#include "draw/ratio/even/descent.hpp"
#include "draw/ratio/even/first_mesh.hpp"
#include "draw/ratio/even/pose.hpp"
#include "graph/embedded/plane_parts.hpp"
#include "graph/shelves.hpp"

namespace certidraw::polishing {
namespace {

constexpr double kUnfoldingStress = 0.5;
constexpr double kSettlingStress = 0.1;

/// Grid steps to an edge. A drawing with finer details gets ten times as many, as often as it needs.
constexpr std::int64_t kCoarsestUnit = 1000;
constexpr std::int64_t kFinestUnit = 1'000'000'000'000;

int embeddings_to_try(int n) {
  constexpr int kVerticesInAll = 600;
  constexpr int kMost = 12;
  return std::clamp(kVerticesInAll / n, 2, kMost);
}

/// The most steps of each phase.
struct Schedule {
  int trial;  // after which an embedding shows what it is worth
  int unfolding;
  int settling;
};

/// A graph of small diameter has little to unfold, and further steps only shuffle its crowded parts.
Schedule schedule_for(int n, int diameter) {
  const int unfolding = std::min(20 + 8 * diameter, 200);
  return {.trial = std::min(8 + n / 25, unfolding / 3), .unfolding = unfolding, .settling = unfolding / 3};
}

std::vector<OpenEmbedding> embeddings_for(const PlanePart& part, int count, Random& random) {
  if (!part.rotations) return open_embeddings(part.graph, count, random);
  if (part.outer != kNone) return {{*part.rotations, part.outer}};
  const PlaneMap map(part.graph, *part.rotations);
  std::vector<OpenEmbedding> embeddings;
  for (const int face : map.longest_faces(count)) embeddings.push_back({*part.rotations, map.walk(face)[0]});
  return embeddings;
}

/// The part has an edge.
Mesh even_mesh(const PlanePart& part, int embeddings, Random& random) {
  const Graph& graph = part.graph;
  const Stress stress(graph);
  const Schedule steps = schedule_for(graph.n, stress.diameter());
  std::unique_ptr<Descent> best;
  double least_energy = 0;
  for (const OpenEmbedding& embedding : embeddings_for(part, embeddings, random)) {
    const PlaneMap map(graph, embedding.rotations);
    auto descent = std::make_unique<Descent>(first_mesh(graph, embedding, stress),
                                             wanted_angles(graph, map, map.face(embedding.outer)), stress);
    const double energy = descent->run(kUnfoldingStress, steps.trial);
    if (best && energy >= least_energy) continue;
    best = std::move(descent);
    least_energy = energy;
  }
  best->run(kUnfoldingStress, steps.unfolding);
  best->run(kSettlingStress, steps.settling);
  return best->mesh();
}

/// The parts side by side, an edge's length apart; an isolated vertex has no mesh. Nothing if the grid is too
/// coarse.
std::optional<Drawing> side_by_side(int n, const std::vector<PlanePart>& parts,
                                    const std::vector<std::optional<Mesh>>& meshes, std::int64_t unit) {
  std::vector<std::vector<Dot>> dots;
  std::vector<GridVector> sizes;
  for (const std::optional<Mesh>& mesh : meshes) {
    std::optional<std::vector<Dot>> posed =
        mesh ? posed_on_grid(*mesh, static_cast<double>(unit)) : std::vector<Dot>(1);
    if (!posed) return std::nullopt;
    GridVector& size = sizes.emplace_back();
    for (const Dot at : *posed) size = {std::max(size.x, at.x), std::max(size.y, at.y)};
    dots.push_back(*std::move(posed));
  }
  const std::vector<GridVector> places = put_on_shelves(sizes, unit).places;
  Drawing drawing{std::vector<Point>(n)};
  for (std::size_t p = 0; p < parts.size(); ++p) {
    for (Vertex v = 0; v < parts[p].graph.n; ++v)
      drawing.point(parts[p].vertices[v]) = {places[p].x + dots[p][v].x, places[p].y + dots[p][v].y};
  }
  return drawing;
}

Drawn shifted_instead(const Document& input, const DrawOptions& options, const std::string& reason) {
  Drawn drawn = planar_shift_drawer().draw(input, options);
  drawn.notes.push_back(reason +
                        ", so it falls back to planar-shift, which takes linear time but has uneven edges");
  return drawn;
}

Drawn draw_evenly(const Document& input, const DrawOptions& options) {
  const int n = input.graph.n;
  if (n > kMostEvenVertices)
    return shifted_instead(input, options,
                           fmt::format("the graph has more than {} vertices", kMostEvenVertices));
  const auto [given, parts] = split_plane(input);
  Random random(options.seed);
  std::vector<std::optional<Mesh>> meshes(parts.size());
  for (std::size_t p = 0; p < parts.size(); ++p) {
    if (parts[p].graph.m() > 0) meshes[p] = even_mesh(parts[p], embeddings_to_try(n), random);
  }
  for (std::int64_t unit = kCoarsestUnit; unit <= kFinestUnit; unit *= 10) {
    std::optional<Drawing> drawing = side_by_side(n, parts, meshes, unit);
    if (!drawing) continue;
    Drawn drawn{.drawing = *std::move(drawing)};
    drawn.keeps_rotations = given == GivenEmbedding::rotations || given == GivenEmbedding::drawing;
    if (given == GivenEmbedding::order) drawn.claims = {"outer", "embedding"};
    return drawn;
  }
  return shifted_instead(input, options, "the drawing has details too fine for floating point");
}

}  // namespace

}  // namespace certidraw::polishing

namespace certidraw {

/// A plane straight-line drawing to look at: even edges, open angles and regular rings, as far as a short
/// search gets. It keeps the input's rotations, or its order if that has no crossing.
Drawer planar_even_drawer() {
  using namespace polishing;
  return {.name = "planar-even",
          .classes = {"planar"},
          .summary =
              "a picture with even edges, open angles and regular rings, up to 1000 vertices; keeps given "
              "rotations or an outer-plane order",
          .source = "stress (Kamada and Kawai 1989), lowered from Tutte's layout (1963) without a crossing",
          .offers = {{Style::straight, {"planar", "straight", "grid"}}},
          .draw = draw_evenly,
          .test_size = 30,
          .options = {DrawOption::seed}};
}

}  // namespace certidraw
