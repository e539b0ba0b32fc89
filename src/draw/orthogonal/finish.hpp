#pragma once

#include "draw/drawer.hpp"
#include "draw/orthogonal/layout.hpp"
#include "graph/outer1/embedding.hpp"

/// The last steps that the drawers of Bulatovic 2020, chapter 4, share.
namespace certidraw::orthogonal {

/// Cleans the layout up, with at most `spare_rows` more rows, and notes the bends and the area before and
/// after.
[[nodiscard]] Drawn finish(const Graph& graph, const outer1::Outer1Plane& embedded, Layout layout,
                           int spare_rows = 0);

/// The finished drawing with flat boxes, or with the polylines that replace them if the options say so.
[[nodiscard]] Drawn boxes_in_style(const Graph& graph, const outer1::Outer1Plane& embedded,
                                   const DrawOptions& options);

}  // namespace certidraw::orthogonal
