#pragma once

#include "geometry/arms.hpp"
#include "pairs/figure.hpp"

/// What one or two items of a figure have in common, exactly. Everything here may throw TooHard.
namespace certidraw::pairs {

using geometry::Meeting;

/// A point or a stretch that two pieces share, outside their edges' covers and not where an edge ends on
/// its node. A point between two pieces of an edge belongs to the second.
struct Encounter {
  Meeting meeting;  ///< run_together only for a stretch
  Trace trace;      ///< of one of the two
  Root t;
  /// Pairs of directions, as functions of t, in which the two edges leave the point. For a crossing.
  std::vector<std::pair<Trace, Trace>> corners;

  [[nodiscard]] CurvePoint place() const { return point_at(trace, t); }
};

[[nodiscard]] std::vector<Encounter> encounters_of(const Figure& figure, const Piece& one,
                                                   const Piece& other);

/// A point that a cubic passes twice, outside its covers.
[[nodiscard]] std::optional<CurvePoint> double_point_of(const Figure& figure, const Piece& piece);

/// A point of the piece in the vertex's region, outside its covers, other than where its edge ends on that
/// vertex.
[[nodiscard]] std::optional<CurvePoint> point_in_node(const Figure& figure, const Piece& piece, Vertex v);

/// Whether anything depends on where exactly a fold turns.
[[nodiscard]] bool is_in_doubt(const Figure& figure, const Fold& fold);

}  // namespace certidraw::pairs
