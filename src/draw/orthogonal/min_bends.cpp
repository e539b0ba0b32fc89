// min-bends: the topology-shape-metrics approach (Tamassia 1987), one component at a time.
//
// The *topology* is an embedding with an outer face. Its *shape*, the angles and bends, is a flow of least
// cost (bend_flow.cpp). The *metrics* come from cutting the faces into rectangles (rectangles.cpp), and
// compaction then takes back the room that those cuts needed.
//
// The fewest bends over all embeddings are NP-hard to find (Garg and Tamassia 2001). So whatever the input
// leaves open is searched within a fixed amount of work: all outer faces of one embedding, then more
// embeddings.
#include "draw/drawer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <set>

#include "draw/orthogonal/compaction.hpp"
#include "draw/orthogonal/nesting.hpp"
#include "draw/orthogonal/rectangles.hpp"
#include "graph/bounded_degree.hpp"
#include "graph/random_embedding.hpp"

namespace certidraw::orthogonal {
namespace {

/// The flows that may be solved for each component, times the vertices of the whole graph.
constexpr int kFlowWork = 1'000'000;
constexpr int kMostEmbeddings = 24;
/// Compaction takes time for each unit of each edge, so it is left out above this total length.
constexpr std::int64_t kLongestToCompact = 100'000'000;
constexpr int kCompactionRounds = 3;

/// The length of each face and the sum of its edges' indices, sorted. Embeddings that agree in these are all
/// but certainly the same, or mirror images.
using Fingerprint = std::vector<std::pair<std::size_t, std::int64_t>>;

Fingerprint fingerprint_of(const PlaneMap& map) {
  Fingerprint faces;
  for (int face = 0; face < map.faces(); ++face) {
    std::int64_t sum = 0;
    for (const Dart dart : map.walk(face)) sum += dart / 2;
    faces.emplace_back(map.walk(face).size(), sum);
  }
  std::sort(faces.begin(), faces.end());
  return faces;
}

/// The best shape of one component so far.
class ShapeSearch {
 public:
  ShapeSearch(const Graph& graph, int flows) : graph_(graph), flows_left_(flows) {}

  /// With the outer face on the left of `outer` or, for kNone, with each face as long as the work lasts.
  void try_embedding(const Rotations& rotations, Dart outer) {
    const PlaneMap map(graph_, rotations);
    ++embeddings_;
    if (!tried_.insert(fingerprint_of(map)).second) return;
    const std::vector<int> faces =
        outer == kNone ? map.longest_faces(map.faces()) : std::vector{map.face(outer)};
    BendFlow flow(graph_, map, faces[0]);
    keep_if_better(flow);
    for (std::size_t i = 1; i < faces.size(); ++i) {
      if (flow.least_cost_with(faces[i]) >= cost_) continue;
      if (flows_left_ <= 0) {
        has_tried_every_face_ = false;
        break;
      }
      flow.set_outer_face(faces[i]);
      keep_if_better(flow);
    }
  }

  [[nodiscard]] bool wants_more() const {
    return has_bends_ && flows_left_ > 0 && embeddings_ < kMostEmbeddings;
  }
  [[nodiscard]] bool has_tried_every_face() const { return has_tried_every_face_ || !has_bends_; }
  [[nodiscard]] const Representation& best() const { return best_; }

 private:
  void keep_if_better(const BendFlow& flow) {
    --flows_left_;
    if (flow.cost() >= cost_) return;
    cost_ = flow.cost();
    has_bends_ = flow.has_bends();
    best_ = flow.representation();
  }

  const Graph& graph_;
  int flows_left_;
  int embeddings_ = 0;
  std::set<Fingerprint> tried_;
  bool has_tried_every_face_ = true;
  bool has_bends_ = true;
  std::int64_t cost_ = std::numeric_limits<std::int64_t>::max();
  Representation best_;
};

/// An outerplanar embedding, which nests nothing, if there is one.
Rotations first_embedding(const Graph& graph) {
  Recognised<Order> outerplanar = recognise_outerplanar(graph);
  Order* order = std::get_if<Order>(&outerplanar);
  if (order == nullptr) return accept(recognise_planar(graph));
  return *split_plane({.graph = graph, .order = std::move(*order)}).parts[0].rotations;
}

ShapeSearch search_shapes(const PlanePart& part, int flows, Random& random) {
  ShapeSearch search(part.graph, flows);
  search.try_embedding(part.rotations ? *part.rotations : first_embedding(part.graph), part.outer);
  while (!part.rotations && search.wants_more())
    search.try_embedding(random_embedding(part.graph, random).value(), kNone);
  return search;
}

std::int64_t total_length(const Layout& layout) {
  std::int64_t length = 0;
  for (const Route& route : layout.routes) {
    const std::span<const Spot> path = layout.path(route);
    for (int i = 1; i < route.size; ++i)
      length += std::abs(path[i].x - path[i - 1].x) + std::abs(path[i].y - path[i - 1].y);
  }
  return length;
}

/// Compact, and turned to be at least as wide as high.
Layout with_metrics(const Graph& graph, const Representation& shape) {
  Layout layout = realise(graph, shape);
  for (int round = 0; round < kCompactionRounds && total_length(layout) <= kLongestToCompact; ++round) {
    compact(layout, &Spot::x, size_of(layout).columns);
    compact(layout, &Spot::y, size_of(layout).rows);
  }
  drop_empty_lines(layout);
  if (const Size size = size_of(layout); size.rows > size.columns) {
    for (Spot& spot : layout.spots) spot = {size.rows - 1 - spot.y, spot.x};
  }
  return layout;
}

Drawn draw_min_bends(const Document& input, const DrawOptions& options) {
  if (auto why = refuse_planar_degree4(input.graph)) throw OutsideClass(*std::move(why));
  const auto [given, parts] = split_plane(input);
  Random random(options.seed);
  std::vector<Layout> layouts;
  std::int64_t bends = 0;
  bool has_tried_every_face = true;
  for (const PlanePart& part : parts) {
    if (part.graph.m() == 0) {
      layouts.push_back({.order = {0}, .spots = std::vector<Spot>(2)});
      continue;
    }
    const ShapeSearch search = search_shapes(part, kFlowWork / input.graph.n, random);
    has_tried_every_face = has_tried_every_face && search.has_tried_every_face();
    layouts.push_back(with_metrics(part.graph, search.best()));
    bends += size_of(layouts.back()).bends;
  }

  Drawn drawn{.drawing = assemble(input.graph.n, parts, std::move(layouts))};
  drawn.keeps_rotations = given == GivenEmbedding::rotations || given == GivenEmbedding::drawing;
  if (given == GivenEmbedding::drawing) drawn.drawing.set_y_axis(input.drawing->y_axis());
  if (given == GivenEmbedding::order) drawn.claims = {"outer", "embedding"};
  const char* choice =
      given == GivenEmbedding::order || given == GivenEmbedding::drawing ? "the given embedding"
      : has_tried_every_face ? "this embedding, whichever face is outside"
                             : "this embedding and outer face; the graph is too large to try every face";
  drawn.notes = {fmt::format("{} bend{}: the fewest for {}", bends, bends == 1 ? "" : "s", choice)};
  return drawn;
}

}  // namespace

}  // namespace certidraw::orthogonal

namespace certidraw {

/// An orthogonal drawing of a planar graph of degree at most 4, with the fewest bends that its embedding
/// allows (Tamassia 1987). It keeps a given embedding, and otherwise tries several.
Drawer min_bends_drawer() {
  using namespace orthogonal;
  return {
      .name = "min-bends",
      .classes = {"planar-deg4"},
      .summary =
          "point vertices and orthogonal edges, with the fewest bends for the embedding; keeps a given one",
      .source = "Tamassia 1987",
      .offers = {{Style::polyline, {"planar", "orthogonal", "grid", "min-bends"}}},
      .draw = draw_min_bends,
      .test_size = 40,
      .options = {DrawOption::seed},
      .keeps_plane_drawing = true};
}

}  // namespace certidraw
