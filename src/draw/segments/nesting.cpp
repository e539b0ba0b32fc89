// Draws a planar graph of degree at most 3 as triangles within triangles, from the outside in.
//
// corner_plan.cpp explains beads and peaks and chooses the roots; rays.cpp fills one triangle with one piece.
// Then the stops on the piece's edges are drawn, each in a place of its own:
//
// - A stop along an edge gets a slot of that edge, and the triangle from the slot to the middle of an inner
//   face, which is convex. A bead has its base on the edge.
// - A stop at a tip continues the two sides. A bead cuts the tip off, and a bridge runs on beyond it.
//
// What hangs from a bridge is drawn in a *cone*, whose axis is the bridge.
#include "draw/segments/nesting.hpp"

#include <algorithm>

#include "draw/memory.hpp"
#include "draw/segments/corner_plan.hpp"
#include "draw/segments/cubic_root.hpp"
#include "draw/segments/dyadic.hpp"
#include "draw/segments/tips.hpp"

namespace certidraw::subcubic {
namespace {

/// The points origin + s·axis + t·spread with |t| ≤ s ≤ 1.
struct Cone {
  Point origin;
  Point axis;
  Point spread;
};

/// The room beyond a triangle's tip, along the side that comes from `behind`.
Cone beyond(const Point& tip, const Point& behind, const Point& third) {
  return {tip, (tip - behind) / 4, (third - behind) / 8};
}

std::array<Cone, 3> tips_of(const Point& a, const Point& b, const Point& c) {
  return {beyond(a, b, c), beyond(b, a, c), beyond(c, a, b)};
}

/// A bead that waits to be drawn.
struct Bead {
  End stop;
  Point arrival;  ///< of the terminal at `stop`
  Point departure;
  Cone apex;
};

/// A bridge whose near end is drawn, at the cone's origin.
struct Branch {
  End near;
  Cone cone;
};

class Nesting {
 public:
  Nesting(const Graph& graph, const Rings& rings)
      : rings_(rings),
        forest_(breadth_first(Adjacency(graph))),
        plan_(rings),
        points_(graph.n),
        is_corner_(graph.n),
        is_walked_(graph.m()),
        node_of_(graph.n, kNone),
        size_(graph.n, 1) {
    for (auto v = forest_.order.rbegin(); v != forest_.order.rend(); ++v) {
      if (forest_.parent[*v].to != kNone) size_[forest_.parent[*v].to] += size_[*v];
    }
  }

  NestedDrawing draw() && {
    const std::vector<End> stops = plan_.outermost_stops(forest_);
    std::vector<Vertex> last(stops.size());  // of each component; in a tree, a leaf
    for (const Vertex v : forest_.order) last[forest_.component[v]] = v;
    for (int c = 0; c < std::ssize(stops); ++c) {
      const Point left{2 * c, 0};
      const std::array<Cone, 3> tips = tips_of(left, left + Point{1, 0}, left + Point{Number(1) / 2, 1});
      const auto [first_end, second_end, third_end] = rings_.ends[last[c]];
      if (stops[c] != kNone) {
        draw_block(plan_.root_from(stops[c]), tips);
      } else if (third_end != kNone) {
        draw_cubic(last[c], tips);
      } else {
        points_[last[c]] = left;
        if (first_end != kNone) branches_.push_back({first_end, {left, {1, 0}, {0, 1}}});
      }
      draw_all_that_waits();
    }
    scale_to_grid();
    return {Drawing(std::move(points_)), std::move(is_corner_)};
  }

 private:
  void draw_all_that_waits() {
    while (!beads_.empty() || !branches_.empty()) {
      if (!beads_.empty()) {
        const Bead bead = std::move(beads_.back());
        beads_.pop_back();
        check_room(bead.apex);
        draw_bead(bead);
      } else {
        const Branch branch = std::move(branches_.back());
        branches_.pop_back();
        check_room(branch.cone);
        draw_branch(branch);
      }
    }
  }

  void check_room(const Cone& cone) const {
    const std::size_t bits = std::max(cone.spread.x.bit_length(), cone.spread.y.bit_length());
    require_room_for(2.0 * points_.size(), bits, "its parts lie deep inside one another; try planar-shift");
  }

  void scale_to_grid() {
    mpz_class largest = 1;
    for (const Point& point : points_) {
      for (const Number* coordinate : {&point.x, &point.y}) {
        if (!coordinate->is_integer()) largest = std::max(largest, coordinate->to_mpq().get_den());
      }
    }
    const Number scale(largest);
    for (Point& point : points_) point = point * scale;
  }

  /// A 3-connected cubic component. The node that open_cubic removes takes the second tip.
  void draw_cubic(Vertex start, const std::array<Cone, 3>& tips) {
    Piece piece(rings_, start, node_of_);
    const auto vertex = [&](int node) { return rings_.vertex[piece.end(3 * node)]; };
    const std::optional<OpenedCubic> opened = open_cubic(piece);
    if (!opened) {
      for (const int node : {0, 1, 2}) put_corner(vertex(node), tips[node].origin);
      return put_corner(vertex(3),
                        between(midpoint(tips[0].origin, tips[1].origin), tips[2].origin, Number(3) / 8));
    }
    std::vector<Point> at = fill_triangle(
        piece, opened->tips,
        {tips[0].origin, between(tips[1].origin, tips[2].origin, Number(1) / 4), tips[2].origin});
    for (int node = 0; node < piece.nodes(); ++node) points_[vertex(node)] = std::move(at[node]);
    put_corner(vertex(opened->removed), tips[1].origin);
    is_corner_[vertex(Piece::tail(opened->tips.base))] = is_corner_[vertex(opened->tips.apex)] = true;
  }

  void draw_block(const BlockRoot& root, const std::array<Cone, 3>& tips) {
    const Number cut = Number(3) / 8;  // less than half, since both ends of a side may be cut
    if (root.kind == BlockRoot::Kind::face) {
      Piece piece(rings_, rings_.vertex[root.end], node_of_);
      const Tips chosen = tips_on_face(rings_, plan_, piece, piece.first_dart(root.end));
      return draw_piece(piece, chosen, tips, cut);
    }
    const std::vector<End> stops = rings_.ring(root.end);
    if (stops.size() > 2) {
      return draw_piece(Piece(rings_, tips_on_ring(rings_, stops)), {.base = 1, .second = 1, .apex = 2}, tips,
                        cut);
    }
    // Two stops: a bead takes one tip and a whole side, at whose end its terminal is the third tip.
    const int bead = rings_.is_parallel(stops[1]) ? 1 : 0;
    const Point& other = tips[1 - bead].origin;
    const Point departure = between(other, tips[bead].origin, cut);
    is_corner_[rings_.vertex[stops[bead]]] = true;
    put_tip(stops[bead], tips[bead], tips[2].origin, departure);
    put_tip(stops[1 - bead], tips[1 - bead], midpoint(other, departure), midpoint(other, tips[2].origin));
  }

  void draw_bead(const Bead& bead) {
    Piece piece(rings_, rings_.vertex[bead.stop], node_of_);
    const Tips chosen = tips_of_bead(rings_, plan_, piece, piece.first_dart(bead.stop));
    const Cone arrival{bead.arrival};
    const Cone departure{bead.departure};
    if (piece.stop(chosen.apex) == kNone) is_corner_[rings_.vertex[piece.end(3 * chosen.apex)]] = true;
    draw_piece(piece, chosen,
               chosen.second == 0 ? std::array{departure, arrival, bead.apex}
                                  : std::array{arrival, departure, bead.apex},
               Number(1) / 2);
  }

  /// A bead at a tip takes the share `cut` of the two edges there.
  void draw_piece(const Piece& piece, const Tips& chosen, const std::array<Cone, 3>& tips,
                  const Number& cut) {
    const std::vector<Point> at =
        fill_triangle(piece, chosen, {tips[0].origin, tips[1].origin, tips[2].origin});
    const auto start_of = [&](Dart dart) {
      const int node = Piece::tail(dart);
      const bool is_cut = piece.stop(node) != kNone && rings_.is_parallel(piece.stop(node));
      return is_cut ? between(at[node], at[piece.head(dart)], cut) : at[node];
    };
    for (int node = 0; node < piece.nodes(); ++node) {
      if (piece.stop(node) == kNone) {
        points_[rings_.vertex[piece.end(3 * node)]] = at[node];
      } else {
        const int tip = node == chosen.apex ? 2 : node == chosen.second ? 1 : 0;
        put_tip(piece.stop(node), tips[tip], start_of(3 * node), start_of(3 * node + 1));
      }
    }
    const std::vector<Dart> face_of = piece.faces();
    const Dart outer = face_of[chosen.base];
    for (Dart face = 0; face < piece.darts(); ++face) {
      if (face_of[face] != face || face == outer) continue;
      const std::vector<Dart> darts = piece.face(face);
      std::optional<Point> centre;
      for (const Dart dart : darts) {
        const Dart twin = piece.twin(dart);
        if (twin < dart && face_of[twin] != outer) continue;
        const std::vector<End> stops = piece.stops(dart);
        if (stops.empty()) continue;
        if (!centre) {
          const int count = static_cast<int>(darts.size());
          centre.emplace();
          for (int i = 0; i < count; ++i) {
            const Point middle = midpoint(start_of(darts[i]), start_of(piece.twin(darts[i])));
            *centre = *centre + middle * (nearly(i + 1, count) - nearly(i, count));
          }
        }
        put_along(stops, start_of(dart), start_of(twin), *centre);
      }
    }
  }

  void put_corner(Vertex v, const Point& point) {
    points_[v] = point;
    is_corner_[v] = true;
  }

  /// `arrival` and `departure` are where a bead's terminals go.
  void put_tip(End stop, const Cone& tip, const Point& arrival, const Point& departure) {
    if (rings_.is_plain(stop)) return put_corner(rings_.vertex[stop], tip.origin);
    if (rings_.is_parallel(stop)) return beads_.push_back({stop, arrival, departure, tip});
    points_[rings_.vertex[stop]] = tip.origin;
    if (!is_walked_[rings_.bridge(stop) / 2]) branches_.push_back({rings_.bridge(stop), tip});
  }

  /// Stops along the line from `from` to `to`, within the triangle that it makes with `centre`.
  void put_along(const std::vector<End>& stops, const Point& from, const Point& to, const Point& centre) {
    const int count = static_cast<int>(stops.size());
    Point slot_start = from;
    for (int i = 0; i < count; ++i) {
      const End stop = stops[i];
      Point slot_end = between(from, to, nearly(i + 1, count));
      const Point middle = midpoint(slot_start, slot_end);
      if (rings_.is_parallel(stop)) {
        const Point arrival = midpoint(slot_start, middle);
        const Point departure = midpoint(middle, slot_end);
        beads_.push_back({stop, arrival, departure, beyond(midpoint(middle, centre), arrival, departure)});
      } else {
        points_[rings_.vertex[stop]] = middle;
        if (!rings_.is_plain(stop))
          branches_.push_back(
              {rings_.bridge(stop), {middle, (centre - middle) / 2, (slot_end - middle) / 4}});
      }
      slot_start = std::move(slot_end);
    }
  }

  /// The number of vertices beyond a bridge; 0 for kNone.
  [[nodiscard]] int size_beyond(End near) const {
    if (near == kNone) return 0;
    const Vertex far = rings_.vertex[near ^ 1];
    if (forest_.parent[far].edge == near / 2) return size_[far];
    return size_[forest_.roots[forest_.component[far]]] - size_[rings_.vertex[near]];
  }

  /// The bridges run straight on through the larger branch at each vertex, until a leaf or a block.
  void draw_branch(const Branch& branch) {
    std::vector<std::pair<Vertex, End>> path;  // each vertex with its smaller branch
    End entry = kNone;
    for (End near = branch.near; near != kNone && entry == kNone;) {
      is_walked_[near / 2] = true;
      auto [larger, smaller] = rings_.others(near ^ 1);
      if (larger != kNone && !rings_.is_bridge(larger)) {
        entry = larger;
      } else {
        if (size_beyond(larger) < size_beyond(smaller)) std::swap(larger, smaller);
        path.emplace_back(rings_.vertex[near ^ 1], smaller);
        near = larger;
      }
    }
    Cone cone = branch.cone;
    const int count = static_cast<int>(path.size());
    const Number start = Number(1) / 4;
    const Number reach = Number(entry == kNone ? 3 : 1) / 4;
    for (int i = 0; i < count; ++i) {
      const auto [v, side] = path[i];
      const Number along = start + reach * nearly(i + 1, count);
      points_[v] = cone.origin + cone.axis * along;
      if (side == kNone) continue;
      branches_.push_back({side,
                           {points_[v], cone.spread * (along / (i % 2 == 0 ? 2 : -2)),
                            cone.axis * (reach / (2 * denominator_for(count)))}});
    }
    if (entry == kNone) return;
    if (count > 0) cone = {points_[path.back().first], cone.axis / 2, cone.spread / 2};
    const Point second = cone.origin + cone.axis * (Number(3) / 4);
    draw_block(plan_.root_from(entry),
               tips_of(cone.origin + cone.axis / 4, second, second + cone.spread / 2));
  }

  const Rings& rings_;
  const SearchForest forest_;
  CornerPlan plan_;
  std::vector<Point> points_;
  std::vector<bool> is_corner_;
  std::vector<bool> is_walked_;  // each bridge
  std::vector<int> node_of_;     // each vertex of a piece
  std::vector<int> size_;        // of each vertex's subtree in the forest
  std::vector<Bead> beads_;
  std::vector<Branch> branches_;
};

}  // namespace

NestedDrawing draw_nested_triangles(const Graph& graph, const Rings& rings) {
  return Nesting(graph, rings).draw();
}

}  // namespace certidraw::subcubic
