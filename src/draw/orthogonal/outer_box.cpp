#include "draw/drawer.hpp"

#include "draw/orthogonal/finish.hpp"

namespace certidraw::orthogonal {
namespace {

Drawn outer_box(const Document& input, const DrawOptions& options) {
  return boxes_in_style(input.graph, accept(outer1::crossing_free_embedding(input)), options);
}

}  // namespace

}  // namespace certidraw::orthogonal

namespace certidraw {

/// Flat boxes and orthogonal edges for an outerplanar graph (Bulatovic 2020, Theorem 17). It keeps the
/// input's order, if there is one. O(n).
Drawer outer_box_drawer() {
  using namespace orthogonal;
  return {"outer-box",
          {"outerplanar"},
          "flat boxes and orthogonal edges on O(log n) rows, every vertex outside",
          "Biedl's algorithm, as Theorem 17 of Bulatovic 2020",
          {{Style::box,
            {"planar", "orthogonal", "outer", "embedding", "grid", "max_bends <= 2", "rows <= 3*log2(n) - 1",
             "columns <= 2.5*n - 4"}},
           {Style::polyline,
            {"planar", "outer", "embedding", "grid", "max_bends <= 4", "rows <= 6*log2(n) - 3",
             "columns <= 2.5*n - 4"}}},
          outer_box};
}

}  // namespace certidraw
