#pragma once

// For tests and fuzzers only. Plain oracles for curves and shapes, in rational arithmetic: they use nothing
// of geometry/ or pairs/. Each function builds a case from the choices that `below` makes, has the verifier
// count what meets, and throws std::logic_error if that is wrong. It gives the kind of case.

#include <array>

#include "claims/verify.hpp"
#include "engines/agreement.hpp"

namespace certidraw::oracle {

using Below = std::function<int(int)>;
using Bezier = std::vector<Point>;  ///< 2, 3 or 4 control points
using Chain = std::vector<Bezier>;

/// De Casteljau's construction.
inline std::pair<Bezier, Bezier> split(Bezier curve, const Number& t) {
  Bezier first;
  for (std::size_t left = curve.size(); left > 0; --left) {
    first.push_back(curve[0]);
    for (std::size_t i = 0; i + 1 < left; ++i)
      curve[i] = {curve[i].x + t * (curve[i + 1].x - curve[i].x),
                  curve[i].y + t * (curve[i + 1].y - curve[i].y)};
  }
  return {first, curve};
}

/// Each chain is an edge between vertices of its own.
inline Document document_of(const std::vector<Chain>& chains) {
  Document document{.drawing = Drawing()};
  for (const Chain& chain : chains) {
    Route route{{chain[0][0]}};
    for (const Bezier& curve : chain) {
      route.points.insert(route.points.end(), curve.begin() + 1, curve.end());
      route.degrees.push_back(curve.size() - 1);
    }
    document.drawing->add_vertex(route.points.front());
    document.drawing->add_vertex(route.points.back());
    document.drawing->set_route(document.graph.m(), std::move(route));
    document.graph.edges.push_back({document.graph.n, document.graph.n + 1});
    document.graph.n += 2;
  }
  return document;
}

/// The same drawing up to an affine map, with some edges reversed. The largest scales defeat every filter.
inline Document disguised(Document document, const Below& below) {
  const Number scale =
      std::array{Number(1), Number(1), Number::decimal(1, 7), power(2, 420), 1 / power(2, 420)}[below(5)];
  const Number lean = Number(below(5) - 2) / 3;
  const Number shift = std::array{Number(0), Number::decimal(1234567, 3), power(10, 15)}[below(3)];
  const bool turned = below(2) == 1;
  document.drawing->move_points([&](Point& at) {
    at = {(at.x + at.y * lean + shift) * scale, at.y * scale};
    if (turned) std::swap(at.x, at.y);
  });
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    if (below(2) == 0) continue;
    std::swap(document.graph.edges[e].u, document.graph.edges[e].v);
    document.drawing->reverse_route(e);
  }
  return document;
}

/// Of the last claim: "holds", "undecided" or the witness's kind.
inline std::string ending(const Document& document, const std::vector<std::string>& claims,
                          const VerifyOptions& options = {}) {
  const Outcome outcome = verify(document, claims, options).claims.back().outcome;
  return outcome.witness ? outcome.witness->kind : to_string(outcome.verdict);
}

/// -1 if it is undecided.
inline std::int64_t count_of(const Document& document, const char* measure,
                             const VerifyOptions& options = {}) {
  const std::optional<Reading> reading = evaluate(document, measure, options);
  return reading ? reading->exact.value().to_int64().value() : -1;
}

/// The coefficients of a polynomial up to degree 3, the constant first.
using Cubic = std::array<Number, 4>;

inline Cubic with_root(Cubic p, const Number& root) {
  return {-root * p[0], p[0] - root * p[1], p[1] - root * p[2], p[2] - root * p[3]};
}

/// The graph of p + q between two values of x.
inline Bezier graph_of(const Cubic& p, const Cubic& q, const Number& from, const Number& to) {
  const Cubic c{p[0] + q[0], p[1] + q[1], p[2] + q[2], p[3] + q[3]};
  const auto along_tangent = [&](const Number& x, const Number& step) {
    return Point{x + step,
                 ((c[3] * x + c[2]) * x + c[1]) * x + c[0] + step * ((c[3] * x * 3 + c[2] * 2) * x + c[1])};
  };
  const Number third = (to - from) / 3;
  return {along_tangent(from, 0), along_tangent(from, third), along_tangent(to, -third),
          along_tangent(to, 0)};
}

/// How far one edge lies above another, left of x = `joint` and right of it; and what follows from that.
struct Difference {
  std::string kind;
  Cubic left;
  Cubic right;
  int crossings = 0;
  bool touches = false;
  bool overlaps = false;
};

inline Difference any_difference(const Below& below, const Number& joint) {
  const auto any_root = [&] {
    return std::array{Number(1), Number(2), Number(7) / 3, Number(3), Number(5)}[below(5)];
  };
  const auto any_sign = [&] { return Cubic{2 * below(2) - 1}; };
  Difference d{.left = any_sign()};
  switch (below(4)) {
    case 0: {
      std::map<Number, int> roots;
      for (int count = below(4); count > 0; --count) {
        const Number root = any_root();
        d.left = with_root(d.left, root);
        ++roots[root];
      }
      for (const auto& [root, times] : roots) {
        d.crossings += times % 2;
        d.touches = d.touches || times == 2;
        d.kind = times > 1 ? "tangent" : d.kind;
      }
      return {d.kind.empty() ? "simple roots" : d.kind, d.left, d.left, d.crossings, d.touches};
    }
    case 1: {
      const Number root = any_root();
      const int side = 2 * below(2) - 1;
      d.left = with_root(with_root({1}, root), root);
      d.left[0] += side / power(10, below(2) == 0 ? 30 : 8 + below(12));
      return {"near miss", d.left, d.left, side < 0 ? 2 : 0};
    }
    case 2: {
      d.right = any_sign();
      int sign_before = d.left[0].sign();
      const int sign_after = d.right[0].sign();
      for (int order = 1 + below(3); order > 0; --order, sign_before = -sign_before)
        d.left = with_root(d.left, joint);
      for (int order = 1 + below(3); order > 0; --order) d.right = with_root(d.right, joint);
      return {"at a joint", d.left, d.right, sign_before != sign_after ? 1 : 0, sign_before == sign_after};
    }
    default:
      d.right = any_sign();
      for (int order = 1 + below(3); order > 0; --order) d.right = with_root(d.right, joint);
      return {"together", {}, d.right, 0, false, true};
  }
}

/// Two graphs of piecewise polynomials, whose difference has known roots.
inline std::string compare_known_roots(const Below& below) {
  Cubic base;
  for (int i = below(4); i >= 0; --i) base[i] = Number(below(7) - 3) / 2;
  const Number joint = 1 + below(4);
  const Difference d = any_difference(below, joint);
  const Number cut = std::array{Number(1), Number(2), Number(7) / 3, Number(9) / 2}[below(4)];
  const Chain lower = below(2) == 0 ? Chain{graph_of(base, {}, -1, 7)}
                                    : Chain{graph_of(base, {}, -1, cut), graph_of(base, {}, cut, 7)};
  const Chain upper = d.left == d.right && below(2) == 0
                          ? Chain{graph_of(base, d.left, 0, 6)}
                          : Chain{graph_of(base, d.left, 0, joint), graph_of(base, d.right, joint, 6)};
  const Document document = disguised(document_of({lower, upper}), below);
  agree(count_of(document, "proper_crossings") == d.crossings, "the crossings of two polynomials");
  agree(count_of(document, "edge_overlaps") == (d.overlaps ? 1 : 0), "the overlap of two polynomials");
  const bool is_faulty = d.touches || d.overlaps;
  agree(count_of(document, "crossings") == (is_faulty ? -1 : d.crossings), "whether two polynomials touch");
  agree(verify(document, {"planar"}).verdict() ==
            (is_faulty || d.crossings > 0 ? Verdict::fails : Verdict::holds),
        "planar");
  return d.kind;
}

/// Chords of a curve, and a distance that it stays within, along each axis.
inline std::pair<std::vector<Stroke>, Number> chords_of(const Bezier& curve) {
  constexpr int kChords = 16;
  std::vector<Stroke> chords;
  Number stray;
  Bezier rest = curve;
  for (int left = kChords; left > 0; --left) {
    Bezier part;
    std::tie(part, rest) = split(rest, Number(1) / left);
    const int degree = static_cast<int>(part.size()) - 1;
    for (int i = 1; i < degree; ++i) {
      for (const auto axis : {&Point::x, &Point::y})
        stray = std::max(
            stray, (part[i].*axis - part[0].*axis - (part[degree].*axis - part[0].*axis) * i / degree).abs());
    }
    chords.push_back({part.front(), part.back()});
  }
  return {chords, stray};
}

inline Number square_distance(const Point& p, const Stroke& line) {
  const Number dx = line.b.x - line.a.x;
  const Number dy = line.b.y - line.a.y;
  const Number along = line.a == line.b
                           ? 0
                           : std::clamp(((p.x - line.a.x) * dx + (p.y - line.a.y) * dy) / (dx * dx + dy * dy),
                                        Number(0), Number(1));
  return power(line.a.x + along * dx - p.x, 2) + power(line.a.y + along * dy - p.y, 2);
}

/// Any two curves on a tiny grid. Cutting them into parts or disguising them changes no count. Where their
/// chords keep apart by more than the curves stray, the curves do not cross; and where the ends keep that far
/// from the other curve, the number of crossings is odd exactly if that of the chords is.
inline std::string compare_any_curves(const Below& below) {
  const int side = 3 + below(6);
  std::vector<Chain> whole(2);
  std::vector<Chain> cut;
  for (Chain& chain : whole) {
    Bezier& curve = chain.emplace_back(2 + std::min(2, below(5)));
    for (Point& point : curve) point = {below(side), below(side)};
    const auto [first, second] = split(curve, Number(1 + below(5)) / 6);
    cut.push_back({first, second});
  }
  const Document plain = document_of(whole);
  const Document other = disguised(document_of(cut), below);
  const std::int64_t crossings = count_of(plain, "proper_crossings");
  if (crossings < 0 || count_of(other, "proper_crossings") < 0) return "undecided";
  for (const char* measure : {"proper_crossings", "edge_overlaps", "edges_through_nodes", "crossings"})
    agree(count_of(plain, measure) == count_of(other, measure), measure);
  if (count_of(plain, "crossings") < 0) return "faulty";

  const auto [these, stray] = chords_of(whole[0][0]);
  const auto [those, other_stray] = chords_of(whole[1][0]);
  const Number margin = power(stray + other_stray, 2) * 2;
  const auto is_clear = [&](const Point& point, const std::vector<Stroke>& chords) {
    return std::all_of(chords.begin(), chords.end(),
                       [&](const Stroke& chord) { return square_distance(point, chord) > margin; });
  };
  for (const auto& [chords, others] : {std::tie(these, those), std::tie(those, these)}) {
    if (!is_clear(chords.front().a, others) || !is_clear(chords.back().b, others)) return "invariant";
  }
  int chord_crossings = 0;
  bool keep_apart = true;
  for (const Stroke& a : these) {
    for (const Stroke& b : those) {
      const std::set<Point> points = common(a, b);
      if (points.contains(a.a) || points.contains(a.b) || points.contains(b.a) || points.contains(b.b))
        return "invariant";
      chord_crossings += static_cast<int>(points.size());
      keep_apart = keep_apart && points.empty() && square_distance(a.a, b) > margin &&
                   square_distance(b.a, a) > margin;
    }
  }
  agree(keep_apart ? crossings == 0 : (crossings - chord_crossings) % 2 == 0, "the crossings of two curves");
  return keep_apart ? "apart" : chord_crossings % 2 == 1 ? "odd" : "even";
}

/// A rectangle grown by a radius: a circle if the rectangle is a point.
struct Node {
  Point low;
  Point high;
  Number radius;

  [[nodiscard]] bool meets(const Node& other) const {
    const Number dx = std::max({Number(0), low.x - other.high.x, other.low.x - high.x});
    const Number dy = std::max({Number(0), low.y - other.high.y, other.low.y - high.y});
    return dx * dx + dy * dy <= power(radius + other.radius, 2);
  }
  [[nodiscard]] bool meets(const Stroke& line) const {
    if (radius > 0) return square_distance(low, line) <= radius * radius;
    return meets(Node{line.a, line.a}) || !common(line, {low, high}).empty() ||
           !common(line, {{low.x, high.y}, {high.x, low.y}}).empty() || meets(Node{line.b, line.b});
  }
};

/// Rectangles and circles on a small grid with straight edges, then stretched so that the circles are
/// ellipses.
inline std::string compare_shapes(const Below& below) {
  constexpr int kSide = 16;
  const Number stretch = std::array{Number(1), Number(3), Number::decimal(7, 1), power(2, 420)}[below(4)];
  Document document{.graph = {2 + below(4)}, .drawing = Drawing()};
  std::vector<Node> nodes;
  std::vector<Point> centres;
  for (Vertex v = 0; v < document.graph.n; ++v) {
    const Point& at = centres.emplace_back(Point{below(kSide), below(kSide)});
    const auto kind = static_cast<Shape::Kind>(below(3));
    const Number reach = 1 + below(2);
    const Number rise = kind == Shape::Kind::ellipse ? reach : below(3);
    nodes.push_back(kind == Shape::Kind::ellipse
                        ? Node{at, at, reach}
                        : Node{{at.x - reach, at.y - rise}, {at.x + reach, at.y + rise}});
    Shape shape{kind, reach * stretch * 2, rise * 2};
    if (kind == Shape::Kind::polygon)
      shape.corners = {{-reach * stretch, -rise},
                       {-reach * stretch, rise},
                       {reach * stretch, rise},
                       {reach * stretch, -rise}};
    document.drawing->add_vertex({at.x * stretch, at.y});
    document.drawing->set_shape(v, std::move(shape));
    for (Vertex u = 0; u < v; ++u) {
      if (below(3) > 0) document.graph.edges.push_back({u, v});
    }
  }
  int overlaps = 0;
  for (std::size_t v = 0; v < nodes.size(); ++v) {
    for (std::size_t u = 0; u < v; ++u) overlaps += nodes[u].meets(nodes[v]) ? 1 : 0;
  }
  agree(count_of(document, "node_overlaps") == overlaps, "overlapping nodes");
  if (overlaps > 0) return "nodes overlap";

  int through = 0;
  int crossings = 0;
  for (EdgeId e = 0; e < document.graph.m(); ++e) {
    const auto [u, v] = document.graph.edges[e];
    const Stroke line{centres[u], centres[v]};
    for (Vertex w = 0; w < document.graph.n; ++w) through += w != u && w != v && nodes[w].meets(line) ? 1 : 0;
    for (EdgeId f = 0; f < e; ++f) {
      const Edge other = document.graph.edges[f];
      const std::set<Point> points = common(line, {centres[other.u], centres[other.v]});
      const auto hides = [&](Vertex w) { return nodes[w].meets(Node{*points.begin(), *points.begin()}); };
      crossings += points.size() == 1 && !hides(u) && !hides(v) && !hides(other.u) && !hides(other.v) ? 1 : 0;
    }
  }
  agree(count_of(document, "edges_through_nodes") == through, "edges through nodes");
  agree(count_of(document, "proper_crossings", {.nodes = NodeModel::shapes}) == crossings,
        "crossings outside the nodes");
  return through > 0 ? "through a node" : crossings > 0 ? "crossing" : "clear";
}

}  // namespace certidraw::oracle
