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

/// Gives the edge its route, or tells the builder why it cannot.
void read_yed_edge(const YedEdge& edge, EdgeId e, Builder& builder, const char* at);

}  // namespace certidraw
