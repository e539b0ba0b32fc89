// The claim `embedding`: finds what the drawing is to be compared with. That *model* is a reference drawing,
// an order, or the rotations alone. An order is compared by drawing it, with straight chords between points
// of a parabola, so that both drawings go through the same engine.

#include <algorithm>

#include "claims/named.hpp"
#include "claims/same_graph.hpp"
#include "embedding/compare.hpp"

namespace certidraw {
namespace {

using embedding::compare_with;

std::optional<Drawing> on_parabola(int n, const Order& order) {
  if (std::ssize(order) != n) return std::nullopt;
  Drawing drawing{std::vector<Point>(n)};
  for (std::int64_t i = 1; i <= n; ++i) {
    const Vertex v = order[i - 1];
    if (v < 0 || v >= n || drawing.point(v).x != 0) return std::nullopt;
    drawing.point(v) = {i, i * i};
  }
  return drawing;
}

bool is_simple(const Graph& graph) {
  std::vector<Edge> edges;
  for (const Edge edge : graph.edges) {
    if (edge.u == edge.v) return false;
    edges.push_back(edge.sorted());
  }
  std::sort(edges.begin(), edges.end());
  return std::adjacent_find(edges.begin(), edges.end()) == edges.end();
}

/// Contest inputs may put every node on one point.
bool is_placeholder(const Drawing& drawing) {
  const std::vector<Point>& points = drawing.points();
  return points.size() > 1 && std::count(points.begin(), points.end(), points[0]) == std::ssize(points);
}

/// `model` has each vertex's neighbours in turn, and fixes no outer face.
Outcome compare_rotations(Subject& subject, const std::vector<std::vector<Vertex>>& model) {
  const Graph& graph = subject.graph();
  if (!is_simple(graph)) return Outcome::undecided("rotations do not tell loops and repeated edges apart");
  if (Outcome planar = check_planar(subject); planar.verdict != Verdict::holds) return planar;
  const Survey& survey = subject.survey({.faces = true});
  std::vector<Vertex> differing[2];  // as drawn, and mirrored
  for (Vertex v = 0; v < graph.n; ++v) {
    const std::vector<Vertex>& wanted = model.at(v);
    std::vector<Vertex> drawn;
    for (const Arm& arm : survey.rotations[v]) drawn.push_back(graph.edges[arm.edge].other(v));
    for (std::vector<Vertex>& vertices : differing) {
      if (!wanted.empty())
        std::rotate(drawn.begin(), std::find(drawn.begin(), drawn.end(), wanted[0]), drawn.end());
      if (drawn != wanted) vertices.push_back(v);
      std::reverse(drawn.begin(), drawn.end());
    }
  }
  const std::vector<Vertex>& fewer = differing[differing[1].size() < differing[0].size() ? 1 : 0];
  if (fewer.empty()) return Outcome::holds();
  Witness witness{
      "rotation", {fewer[0]}, {}, subject.drawing().point(fewer[0]), "they stand round it in this order"};
  for (const Arm& arm : survey.rotations[fewer[0]]) witness.edges.push_back(arm.edge);
  return Outcome::fails(std::move(witness));
}

}  // namespace

Outcome check_embedding(Subject& subject) {
  const Graph& graph = subject.graph();
  if (graph.n == 0) return Outcome::holds();
  std::optional<Order> order = subject.document().order;
  if (const Document* reference = subject.options().reference) {
    const auto matched = match_graphs(subject.document(), *reference);
    if (const auto* difference = std::get_if<Witness>(&matched)) return Outcome::fails(*difference);
    const auto& matching = std::get<Matching>(matched);
    if (reference->drawing && !is_placeholder(*reference->drawing)) {
      const embedding::Model model{carried_over(graph, *reference, matching)};
      if (malformation(graph, model.drawing))
        return Outcome::undecided("the reference drawing has a detached edge");
      Outcome outcome = compare_with(subject, model);
      if (outcome.verdict == Verdict::fails && !subject.survey().fault && !is_simple(graph)) {
        return Outcome::undecided("loops and repeated edges might match the reference's in another way");
      }
      // Only the reference's own word can stand in for its faulty drawing: the document's would always fit.
      if (outcome.verdict != Verdict::undecided || (!reference->order && reference->rotations.empty()))
        return outcome;
    }
    std::vector<Vertex> back(graph.n);
    for (Vertex v = 0; v < graph.n; ++v) back[matching.vertex[v]] = v;
    const auto translated = [&](std::vector<Vertex> vertices) {
      for (Vertex& v : vertices) v = back.at(v);
      return vertices;
    };
    if (reference->order) {
      order = translated(*reference->order);
    } else if (!reference->rotations.empty()) {
      std::vector<std::vector<Vertex>> model;
      model.reserve(matching.vertex.size());
      for (const Vertex v : matching.vertex) model.push_back(translated(reference->rotations.at(v)));
      return compare_rotations(subject, model);
    }
  }
  if (!order && !subject.document().rotations.empty())
    return compare_rotations(subject, subject.document().rotations);
  if (!order)
    return Outcome::undecided("there is no order, and no drawing given with --graph, to compare with");
  auto model = on_parabola(graph.n, *order);
  if (!model) return Outcome::fails({.kind = "bad-order", .detail = "it must list every vertex once"});
  return compare_with(subject, {.drawing = *std::move(model), .is_order = true});
}

}  // namespace certidraw
