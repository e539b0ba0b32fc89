#include "draw/orthogonal/o1p_box.hpp"

#include "draw/orthogonal/finish.hpp"

namespace certidraw::orthogonal {
namespace {

Drawn outer1_box(const Document& input, const DrawOptions& options) {
  return boxes_in_style(input.graph, accept(outer1::embedding_of(input)), options);
}

}  // namespace

Drawer outer1_box_drawer() {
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

}  // namespace certidraw::orthogonal
