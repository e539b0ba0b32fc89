#pragma once

#include <deque>

#include "geometry/straighten.hpp"
#include "geometry/subdivision.hpp"
#include "model/witness.hpp"

/// The engine that decides pair by pair what meets what. pairs/tally.cpp has the plan.
namespace certidraw::pairs {

namespace rough = geometry::rough;
using geometry::Curve, geometry::CurvePoint, geometry::Fold, geometry::Region, geometry::Trace;
using geometry::cuts_of, geometry::find_parameter;

/// A line of some length, or a curve that is not straight. It points into the drawing.
struct Piece {
  const Point* from;  ///< the control points follow it in memory
  const Point* to;
  EdgeId edge;
  std::uint8_t degree;
  bool is_joint;  ///< it is no part of the route, but leads from there to the node
  /// Its edge starts or ends here, outside the node: the route passes through that, and so has no joint.
  bool starts_loose = false;
  bool ends_loose = false;

  [[nodiscard]] bool has_loose_end() const { return starts_loose || ends_loose; }
  [[nodiscard]] const Point& control(int i) const { return i == degree ? *to : from[i]; }
  [[nodiscard]] Curve curve() const;
  [[nodiscard]] rough::Arc arc() const {
    return {degree, [&](int i) -> const Point& { return control(i); }};
  }
};

[[nodiscard]] inline rough::SharedEnds shared_ends(const Piece& a, const Piece& b) {
  return {{{*a.from == *b.from, *a.from == *b.to}, {*a.to == *b.from, *a.to == *b.to}}};
}

/// A part of a piece outside its edge's own nodes.
struct Visible {
  Curve curve;
  const Piece* piece;  ///< the whole that it is part of
  /// If not, an end of it is irrational, and has been moved by less than 2^-60 of the piece.
  bool is_exact;
  bool adjoins_last;  ///< it starts its piece, and the part before it ends the piece before
  bool follows_last;  ///< and that point lies outside the nodes, not on an outline
};

/// A drawing as sets of points: each vertex a region, and each edge a chain of pieces that meets the regions
/// of both its vertices. What lies in a shape of its own two vertices, its covers, does not count.
class Figure {
 public:
  /// The drawing has been straightened, and has no malformation. All three outlive the figure.
  Figure(const Graph& graph, const Drawing& drawing, std::span<const Fold> folds, NodeModel model);
  Figure(const Figure&) = delete;
  Figure& operator=(const Figure&) = delete;

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const Drawing& drawing() const { return drawing_; }
  [[nodiscard]] std::span<const Fold> folds() const { return folds_; }

  /// Whether the vertex counts as a shape, and not as a point or a flat box.
  [[nodiscard]] bool has_shape(Vertex v) const { return !is_shape_.empty() && is_shape_[v]; }
  [[nodiscard]] bool is_point(Vertex v) const { return !has_shape(v) && !drawing_.is_box(v); }
  [[nodiscard]] Region region(Vertex v) const;
  [[nodiscard]] rough::Outline outline(Vertex v) const;

  /// Those of each edge in turn, from its u to its v.
  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
  [[nodiscard]] std::span<const Piece> pieces_of(EdgeId e) const {
    return {pieces_.data() + first_piece_[e], pieces_.data() + first_piece_[e + 1]};
  }
  [[nodiscard]] bool is_first(const Piece& piece) const {
    return &piece == pieces_.data() || (&piece)[-1].edge != piece.edge;
  }
  [[nodiscard]] bool is_last(const Piece& piece) const {
    return &piece == &pieces_.back() || (&piece)[1].edge != piece.edge;
  }

  [[nodiscard]] bool is_covered(EdgeId e) const {
    return !is_shape_.empty() && (is_shape_[graph_.edges[e].u] || is_shape_[graph_.edges[e].v]);
  }
  /// Appends the edge's covers; exactly, or for a filter.
  void add_covers(EdgeId e, std::vector<Region>& covers) const;
  void add_covers(EdgeId e, std::vector<rough::Outline>& covers) const;

  /// The edge outside its covers. Throws TooHard.
  [[nodiscard]] std::vector<Visible> visible(EdgeId e) const;

 private:
  void add_route(EdgeId e);
  void add_joined_route(EdgeId e);
  /// Where a joint from `end` to the vertex ends; nothing if `end` is on the vertex.
  [[nodiscard]] std::optional<Point> joint_end(Vertex v, const Point& end) const;
  /// Whether one of the pieces meets the vertex's shape. False too where that is too hard to tell.
  [[nodiscard]] bool reaches_shape(std::span<const Piece> pieces, Vertex v) const;

  const Graph& graph_;
  const Drawing& drawing_;
  std::span<const Fold> folds_;
  std::vector<bool> is_shape_;
  std::vector<Piece> pieces_;
  std::vector<int> first_piece_;
  std::deque<Point> joint_points_;
};

/// A trace's cuts at the outlines of regions, and at the roots of more polynomials.
[[nodiscard]] std::vector<Root> cuts_at(const Trace& trace, std::span<const Region> regions,
                                        std::vector<Polynomial> more = {}, const Number& from = 0,
                                        const Number& to = 1);
[[nodiscard]] bool is_in_any(std::span<const Region> regions, const Trace& trace, const Root& t);
[[nodiscard]] bool meets(const Curve& curve, const Region& region);

}  // namespace certidraw::pairs
