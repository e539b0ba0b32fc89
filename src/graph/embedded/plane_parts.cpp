// Brings the three ways to give a plane embedding (an order, rotations, a drawing) to one form, and cuts it
// into components, for the drawers that draw one component at a time.
#include "graph/embedded/plane_parts.hpp"

#include <algorithm>

#include "graph/drawn_embedding.hpp"
#include "graph/outer1/embedding.hpp"
#include "graph/plane.hpp"

namespace certidraw {
namespace {

struct WholeEmbedding {
  GivenEmbedding given = GivenEmbedding::none;
  Rotations rotations;
  std::vector<Whereabouts> whereabouts;  // of each component, or empty
};

/// The vertices stand counter-clockwise on a circle, so each sees its neighbours in the order in which they
/// follow it, and the outside after the last.
WholeEmbedding embedding_of_order(const Graph& graph, const Order& order, const SearchForest& forest) {
  std::vector<int> place(graph.n);
  for (int i = 0; i < graph.n; ++i) place[order[i]] = i;
  const auto steps = [&](Vertex from, Vertex to) { return (place[to] - place[from] + graph.n) % graph.n; };
  std::vector<std::vector<Vertex>> around(graph.n);
  for (Dart dart = 0; dart < 2 * graph.m(); ++dart)
    around[tail_of(graph, dart)].push_back(head_of(graph, dart));
  for (Vertex v = 0; v < graph.n; ++v) {
    std::sort(around[v].begin(), around[v].end(),
              [&](Vertex a, Vertex b) { return steps(v, a) < steps(v, b); });
  }
  std::vector<Whereabouts> whereabouts(forest.roots.size());
  for (Dart dart = 0; dart < 2 * graph.m(); ++dart) {
    const Vertex tail = tail_of(graph, dart);
    if (around[tail].back() == head_of(graph, dart)) whereabouts[forest.component[tail]].outer = dart;
  }
  return {GivenEmbedding::order, to_rotations(around), std::move(whereabouts)};
}

bool has_drawing_of_its_rotations(const Document& document) {
  const std::optional<Drawing>& drawing = document.drawing;
  return drawing && drawing->is_plain() && !drawing->has_boxes() &&
         drawn_rotations(document.graph, *drawing) == document.rotations;
}

WholeEmbedding whole_embedding(const Document& document, const SearchForest& forest) {
  const Graph& graph = document.graph;
  if (document.order && !obstruction(outer1::crossing_free_embedding(document)))
    return embedding_of_order(graph, *document.order, forest);
  if (document.order || document.rotations.empty()) {
    if (auto kuratowski = obstruction(recognise_planar(graph))) throw OutsideClass(*std::move(kuratowski));
    return {};
  }
  WholeEmbedding whole{GivenEmbedding::rotations, accept(recognise_plane(document))};
  if (has_drawing_of_its_rotations(document)) {
    whole.given = GivenEmbedding::drawing;
    whole.whereabouts = drawn_whereabouts(graph, *document.drawing, PlaneMap(graph, whole.rotations), forest);
  }
  return whole;
}

}  // namespace

PlaneParts split_plane(const Document& document) {
  const Graph& graph = document.graph;
  const SearchForest forest = breadth_first(Adjacency(graph));
  const WholeEmbedding whole = whole_embedding(document, forest);

  std::vector<PlanePart> parts(forest.roots.size());
  std::vector<Vertex> inner_vertex(graph.n);
  for (Vertex v = 0; v < graph.n; ++v) {
    PlanePart& part = parts[forest.component[v]];
    inner_vertex[v] = part.graph.n++;
    part.vertices.push_back(v);
  }
  std::vector<EdgeId> inner_edge(graph.m());
  for (EdgeId e = 0; e < graph.m(); ++e) {
    const auto [u, v] = graph.edges[e];
    PlanePart& part = parts[forest.component[u]];
    inner_edge[e] = part.graph.m();
    part.graph.edges.push_back({inner_vertex[u], inner_vertex[v]});
    part.edges.push_back(e);
  }
  if (whole.given == GivenEmbedding::none) return {whole.given, std::move(parts)};

  for (PlanePart& part : parts) {
    part.rotations = Rotations{{0}, {}};
    for (const Vertex v : part.vertices) {
      for (const Vertex w : whole.rotations[v]) part.rotations->neighbours.push_back(inner_vertex[w]);
      part.rotations->start.push_back(static_cast<int>(part.rotations->neighbours.size()));
    }
  }
  const auto inner_dart = [&](Dart dart) {
    return dart == kNone ? kNone : 2 * inner_edge[dart / 2] + dart % 2;
  };
  for (std::size_t c = 0; c < whole.whereabouts.size(); ++c) {
    const auto [outer, host] = whole.whereabouts[c];
    parts[c].outer = inner_dart(outer);
    parts[c].host_dart = inner_dart(host);
    if (host != kNone) parts[c].host = forest.component[tail_of(graph, host)];
  }
  return {whole.given, std::move(parts)};
}

}  // namespace certidraw
