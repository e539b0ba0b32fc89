#include "draw/drawer.hpp"

#include "draw/orthogonal/finish.hpp"

namespace certidraw::orthogonal {
namespace {

Drawn outer1_box(const Document& input, const DrawOptions& options) {
  return boxes_in_style(input.graph, accept(outer1::embedding_of(input)), options);
}

}  // namespace

}  // namespace certidraw::orthogonal

namespace certidraw {

/// Flat boxes and orthogonal edges for an outer-1-planar graph (Bulatovic 2020, Theorem 18). It keeps the
/// input's order, if there is one. O(n).
Drawer o1p_box_drawer() {
  using namespace orthogonal;
  return {"o1p-box",
          {"outer-1-planar"},
          "flat boxes and orthogonal edges on O(log n) rows",
          "Bulatovic 2020, Theorem 18",
          {{Style::box,
            {"one-planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 4",
             "rows <= 5*log2(n) - 3", "columns <= 3.5*n - 6"}},
           {Style::polyline,
            {"one-planar", "outer", "embedding", "grid", "max_bends <= 6", "rows <= 10*log2(n) - 7",
             "columns <= 3.5*n - 6"}}},
          outer1_box};
}

}  // namespace certidraw
