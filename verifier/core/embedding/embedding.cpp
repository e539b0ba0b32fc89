// An order is compared by drawing it: straight chords between points of a parabola. Both drawings then go
// through the same engine.
#include <algorithm>
#include <array>

#include "claims/named.hpp"
#include "embedding/outer_walk.hpp"
#include "claims/same_graph.hpp"

namespace certidraw {
namespace {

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

void mirror(Star& star) {
  if (star.empty()) return;
  std::reverse(star.begin(), star.end());
  // The face that now follows an arm is the one that followed the next.
  const bool first = star.front().outside;
  for (std::size_t i = 0; i + 1 < star.size(); ++i) star[i].outside = star[i + 1].outside;
  star.back().outside = first;
}

bool same_way(const Arm& a, const Arm& b) { return a.edge == b.edge && a.forward == b.forward; }

/// Two edges that cross, a < b.
struct Pair {
  EdgeId a;
  EdgeId b;
  bool b_goes_left;
  std::array<bool, 4> outside;  // the four quadrants, from a's forward arm on
  const Point* point;

  [[nodiscard]] auto key(int depth) const {
    return std::tuple(a, b, depth > 0 && b_goes_left, depth > 1 ? outside : std::array<bool, 4>{});
  }
};

/// Splits a point on many edges into its pairs. A quadrant that holds a third edge is no face.
std::vector<Pair> pairs_of(const std::vector<Crossing>& crossings) {
  std::vector<Pair> pairs;
  for (const auto& [point, star] : crossings) {
    const std::size_t k = star.size() / 2;
    for (std::size_t i = 0; i < 2 * k; ++i) {
      for (std::size_t step = 1; step < k && star[i].forward; ++step) {
        const Arm& other = star[(i + step) % (2 * k)];
        if (other.edge < star[i].edge) continue;
        const auto open = [&](std::size_t from, std::size_t width) {
          return width == 1 && star[(i + from) % (2 * k)].outside;
        };
        pairs.push_back({star[i].edge,
                         other.edge,
                         other.forward,
                         {open(0, step), open(step, k - step), open(k, step), open(k + step, k - step)},
                         &point});
      }
    }
  }
  std::sort(pairs.begin(), pairs.end(), [](const Pair& x, const Pair& y) { return x.key(2) < y.key(2); });
  return pairs;
}

/// A pair of `these` that `those` lack, by the first `depth` + 1 parts of the key.
const Pair* unmatched(const std::vector<Pair>& these, const std::vector<Pair>& those, int depth) {
  auto other = those.begin();
  for (const Pair& pair : these) {
    while (other != those.end() && other->key(depth) < pair.key(depth)) ++other;
    if (other == those.end() || pair.key(depth) < other->key(depth)) return &pair;
    ++other;
  }
  return nullptr;
}

/// Each place where two embeddings with the same crossing pairs differ, without mirroring.
struct Difference {
  std::size_t rotations = 0;
  std::optional<Witness> witness;  // a rotation before the outer face
};

/// What a drawing is compared with.
struct Model {
  Drawing drawing;
  /// An order does not say on which side of a crossing a third edge passes, and so neither which crossings
  /// the outer face meets.
  bool is_order = false;
};

bool is_any_crossed_twice(int m, const std::vector<Pair>& pairs) {
  std::vector<int> times(m);
  return std::any_of(pairs.begin(), pairs.end(),
                     [&](const Pair& pair) { return ++times[pair.a] > 1 || ++times[pair.b] > 1; });
}

/// The outer face has the same corners at the vertices in both. Crossings that change places along an edge
/// can still make it pass them in another order.
std::optional<Witness> compare_walks(const Subject& subject, const Survey& ours, const Model& model,
                                     const Survey& theirs) {
  const OuterWalk wanted = outer_walk(subject.graph(), model.drawing, theirs);
  for (const auto& [arm, way] : outer_walk(subject.graph(), subject.drawing(), ours)) {
    if (model.is_order ? way.back() == wanted.at(arm).back() : way == wanted.at(arm)) continue;
    const Edge edge = subject.graph().edges[arm.edge];
    const Vertex v = arm.forward ? edge.u : edge.v;
    return Witness{"outer-face",
                   {v},
                   {arm.edge},
                   subject.drawing().point(v),
                   "from here the outer face goes on another way"};
  }
  return std::nullopt;
}

Difference compare(const Subject& subject, const Survey& ours, const std::vector<Pair>& our_pairs,
                   const Model& model, const Survey& theirs) {
  const Drawing& drawing = subject.drawing();
  Difference difference;
  const auto note_rotation = [&](Witness witness) {
    if (difference.rotations++ == 0) difference.witness = std::move(witness);
  };
  for (Vertex v = 0; v < std::ssize(ours.rotations); ++v) {
    const Star& star = ours.rotations[v];
    Star wanted = theirs.rotations[v];
    const auto start =
        std::find_if(wanted.begin(), wanted.end(), [&](const Arm& arm) { return same_way(arm, star[0]); });
    std::rotate(wanted.begin(), start, wanted.end());
    if (!std::equal(star.begin(), star.end(), wanted.begin(), wanted.end(), same_way)) {
      Witness witness{"rotation", {v}, {}, drawing.point(v), "they stand round it in this order"};
      for (const Arm& arm : star) witness.edges.push_back(arm.edge);
      note_rotation(std::move(witness));
    } else if (!difference.witness && (star != wanted || ours.on_outer_face[v] != theirs.on_outer_face[v])) {
      difference.witness = {"outer-face", {v}, {}, drawing.point(v), "the outer face meets it otherwise"};
    }
  }
  const std::vector<Pair> their_pairs = pairs_of(theirs.crossings);
  if (const Pair* turned = unmatched(our_pairs, their_pairs, 1)) {
    note_rotation({"rotation", {}, {turned->a, turned->b}, *turned->point, "they cross the other way round"});
  } else if (const Pair* pair = unmatched(our_pairs, their_pairs, 2);
             pair && !difference.witness && !model.is_order) {
    difference.witness = {
        "outer-face", {}, {pair->a, pair->b}, *pair->point, "the outer face meets it otherwise"};
  }
  if (!difference.witness && is_any_crossed_twice(subject.graph().m(), our_pairs))
    difference.witness = compare_walks(subject, ours, model, theirs);
  return difference;
}

Outcome compare_with(Subject& subject, const Model& model) {
  Demand demand{.crossing_limit = subject.graph().m(), .faces = true};
  const Survey* ours = &subject.survey(demand);
  if (ours->fault) return Outcome::fails(*ours->fault);
  // An incomplete survey then has more crossings than the other in all, and so one that the other lacks.
  demand.crossing_limit = std::max(demand.crossing_limit, ours->complete ? ours->crossing_count : 0);
  Survey theirs = subject.survey_of(model.drawing, demand);
  if (!ours->complete && !theirs.fault) {
    demand.crossing_limit = theirs.complete ? theirs.crossing_count : Demand::kUnlimited;
    ours = &subject.survey(demand);
    if (ours->fault) return Outcome::fails(*ours->fault);
    if (!theirs.complete) theirs = subject.survey_of(model.drawing, demand);
  }
  if (theirs.fault) {
    return Outcome::undecided("the order or reference drawing fixes no embedding: it has a fault of kind " +
                              theirs.fault->kind);
  }
  const std::vector<Pair> pairs = pairs_of(ours->crossings);
  const std::vector<Pair> their_pairs = pairs_of(theirs.crossings);
  if (const Pair* extra = theirs.complete ? unmatched(pairs, their_pairs, 0) : nullptr) {
    return Outcome::fails({"extra-crossing", {}, {extra->a, extra->b}, *extra->point});
  }
  if (const Pair* missing = unmatched(their_pairs, pairs, 0)) {
    return Outcome::fails({"missing-crossing", {}, {missing->a, missing->b}});
  }

  const Difference plain = compare(subject, *ours, pairs, model, theirs);
  if (!plain.witness) return Outcome::holds();
  for (Star& star : theirs.rotations) mirror(star);
  for (Crossing& crossing : theirs.crossings) mirror(crossing.star);
  const Difference mirrored = compare(subject, *ours, pairs, model, theirs);
  if (!mirrored.witness) return Outcome::holds();
  return Outcome::fails(*(mirrored.rotations < plain.rotations ? mirrored : plain).witness);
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
      const Model model{carried_over(graph, *reference, matching)};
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
  return compare_with(subject, {*std::move(model), true});
}

}  // namespace certidraw
