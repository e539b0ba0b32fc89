#pragma once

// For tests and fuzzers only. The oracle describes a straight-line drawing by brute force: every walk along a
// face, as the names of its nodes, with the sign of its area and the vertices that it winds round. Two
// drawings have the same embedding exactly when those descriptions are equal.

#include "oracles/curves.hpp"

namespace certidraw::oracle {

/// A vertex v is {-1 - v}, and a crossing is the set of its edges.
using NodeName = std::set<int>;
using Description = std::set<std::tuple<std::vector<NodeName>, bool, std::set<Vertex>>>;

inline bool winds_round(const std::vector<Point>& walk, const Point& p) {
  bool inside = false;
  for (std::size_t i = 0; i < walk.size(); ++i) {
    const auto [a, b] = std::minmax(walk[i], walk[(i + 1) % walk.size()]);
    if (a.x <= p.x && p.x < b.x && cross(a, b, p) > 0) inside = !inside;
  }
  return inside;
}

inline std::map<Point, NodeName> nodes_of(const Graph& graph, const Drawing& drawing) {
  std::map<Point, NodeName> names;
  for (Vertex v = 0; v < graph.n; ++v) names[drawing.point(v)] = {-1 - v};
  const Picture picture(graph, drawing);
  for (const auto& [e, f, point] : picture.crossings()) names[point].insert({e, f});
  return names;
}

inline Description describe(const Document& document) {
  const Drawing& drawing = *document.drawing;
  const std::map<Point, NodeName> names = nodes_of(document.graph, drawing);
  std::map<Point, std::vector<Point>> around;
  for (const Edge edge : document.graph.edges) {
    const Point* last = nullptr;
    for (const auto& node : names) {
      if (!Stroke{drawing.point(edge.u), drawing.point(edge.v)}.holds(node.first)) continue;
      if (last != nullptr) {
        around[node.first].push_back(*last);
        around[*last].push_back(node.first);
      }
      last = &node.first;
    }
  }
  std::set<std::pair<Point, Point>> unwalked;
  for (auto& node : around) {
    std::sort(node.second.begin(), node.second.end(),
              [&](const Point& a, const Point& b) { return turns_before(node.first, a, b); });
    for (const Point& next : node.second) unwalked.emplace(node.first, next);
  }
  Description description;
  while (!unwalked.empty()) {
    std::vector<Point> walk;
    std::vector<NodeName> named;
    Number area;
    for (std::pair<Point, Point> dart = *unwalked.begin(); unwalked.erase(dart) == 1;) {
      walk.push_back(dart.first);
      named.push_back(names.at(dart.first));
      area += cross({0, 0}, dart.first, dart.second);
      const std::vector<Point>& turn = around.at(dart.second);
      const std::size_t back = std::find(turn.begin(), turn.end(), dart.first) - turn.begin();
      dart = std::pair<Point, Point>(dart.second, turn[(back + turn.size() - 1) % turn.size()]);
    }
    std::vector<NodeName> least = named;
    for (std::size_t i = 0; i < named.size(); ++i) {
      std::rotate(named.begin(), named.begin() + 1, named.end());
      if (named < least) least = named;
    }
    std::set<Vertex> inside;
    for (Vertex v = 0; v < document.graph.n; ++v) {
      const Point& point = drawing.point(v);
      if (std::find(walk.begin(), walk.end(), point) == walk.end() && winds_round(walk, point))
        inside.insert(v);
    }
    description.emplace(least, area > 0, inside);
  }
  return description;
}

inline Document mirrored(Document document) {
  document.drawing->move_points([](Point& point) { point.x = -point.x; });
  return document;
}

/// "holds", "undecided" or the witness's kind.
inline std::string compared(const Document& document, const Document& reference,
                            Engine engine = Engine::sweep) {
  return ending(document, {"embedding"}, {.engine = engine, .reference = &reference});
}

inline bool is_faulty(const Document& document) {
  return Picture(document.graph, *document.drawing).faulty();
}

inline constexpr int kSquareSide = 10;

inline Point inner_point(const Below& below) {
  return {1 + below(kSquareSide - 1), 1 + below(kSquareSide - 1)};
}

/// A square, often with diagonals, and a sparse graph inside it that is seldom joined to it.
inline Document square_sample(const Below& below) {
  Document document{
      .graph = {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
      .drawing = Drawing{{{0, 0}, {kSquareSide, 0}, {kSquareSide, kSquareSide}, {0, kSquareSide}}}};
  const auto add_edge = [&](Edge edge) {
    document.graph.edges.push_back(edge);
    if (edge.u == edge.v || is_faulty(document)) document.graph.edges.pop_back();
  };
  if (below(2) == 0) add_edge({0, 2});
  if (below(4) == 0) add_edge({3, 1});
  for (int tries = 1 + below(7); tries > 0; --tries) {
    Document larger = document;
    ++larger.graph.n;
    larger.drawing->add_vertex(inner_point(below));
    if (!is_faulty(larger)) document = larger;
  }
  const int first = below(4) == 0 ? 0 : 4;
  const auto any_vertex = [&] { return first + below(document.graph.n - first); };
  for (int tries = below(8); tries > 0 && document.graph.n > first; --tries)
    add_edge({any_vertex(), any_vertex()});
  return document;
}

/// With nodes so small, and curves so slight, that the faces stay as they are.
inline Document with_slight_curves(Document document) {
  const Number slight = Number::decimal(1, 6);
  Drawing& drawing = *document.drawing;
  for (Vertex v = 0; v < document.graph.n; ++v) drawing.set_shape(v, {Shape::Kind::ellipse, slight, slight});
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const Point& from = drawing.point(document.graph.edges[e].u);
    const Point& to = drawing.point(document.graph.edges[e].v);
    drawing.set_route(e, {{from, {(from.x + to.x) / 2 + slight, (from.y + to.y) / 2}, to}, {2}});
  }
  return document;
}

/// Moves a vertex of a sample, and throws std::logic_error unless `embedding` holds exactly if the
/// descriptions agree. Gives the result, or "faulty".
inline std::string compare_embeddings(const Below& below) {
  const Document reference = square_sample(below);
  Document document = reference;
  Point& moved = document.drawing->point(document.graph.n - 1 - below(3));
  moved = below(3) == 0 ? inner_point(below) : Point{moved.x + below(5) - 2, moved.y + below(5) - 2};
  if (is_faulty(document)) return "faulty";
  const Description wanted = describe(reference);
  const bool same = describe(document) == wanted || describe(mirrored(document)) == wanted;
  if (below(2) == 0) document = mirrored(document);
  std::string result = compared(document, reference, below(7) == 0 ? Engine::arrangement : Engine::sweep);
  agree(result != "undecided" && (result == "holds") == same, "an embedding");
  if (below(8) == 0) {
    const Outcome curved = verify(with_slight_curves(document), {"embedding"},
                                  {.reference = &reference, .nodes = NodeModel::shapes})
                               .claims.back()
                               .outcome;
    // With curves, only an edge that is crossed twice leaves it open.
    const bool is_open = count_of(document, "max_edge_crossings") > 1;
    agree(curved.verdict == (is_open ? Verdict::undecided
                             : same  ? Verdict::holds
                                     : Verdict::fails),
          "an embedding with curves");
  }
  return result;
}

}  // namespace certidraw::oracle
