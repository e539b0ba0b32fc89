#pragma once

#include <vector>

#include "model/geometry.hpp"

namespace certidraw {

/// Gathers from ELK's routes whether their inner points are bends or the control points of splines.
class ElkSplineEvidence {
 public:
  enum class Finding : std::uint8_t { bends, doubt, splines };
  /// An `ordinary` edge joins two siblings, and has no port.
  enum class EdgeKind : std::uint8_t { ordinary, loop, other };

  /// `points` are those of one section, its ends included.
  void add(const std::vector<Point>& points, EdgeKind kind);
  [[nodiscard]] Finding finding() const;

 private:
  bool has_mark_ = false;
  bool has_hint_ = false;
  bool has_stub_ = false;
  bool has_polyline_ = false;
  bool has_turn_ = false;
  bool has_slant_ = false;
};

}  // namespace certidraw
