#pragma once

#include "io/builder.hpp"

namespace certidraw {

/// How yEd draws an edge along its ports and bends. Its GraphML and its GML share these.
struct YedEdge {
  enum class Kind : std::uint8_t { polyline, smoothed, quad_curve, bezier, spline, arc, unknown };

  Kind kind = Kind::polyline;
  std::vector<Point> points;  ///< the source's port, the bends, the target's port
  Number straightness;        ///< of a quad curve: the share of each segment that stays straight
};

/// What an edge ends at: a vertex or a group.
struct YedEnd {
  int index = kNone;
  bool is_group = false;
};

/// The other functions here need ends that are drawn.
[[nodiscard]] bool is_yed_end_drawn(YedEnd end, const Builder& builder);
[[nodiscard]] Box yed_box_of(YedEnd end, const Drawing& drawing);

/// Adds the edge, and gives it its route or tells the builder why it cannot. An edge at a group ends where it
/// reaches the frame from outside. If that place is not known, nothing is added, and the result is false.
[[nodiscard]] bool add_yed_edge(YedEnd source, YedEdge edge, YedEnd target, Builder& builder, const char* at);

}  // namespace certidraw
