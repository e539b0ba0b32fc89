#include "draw/pipeline/registry.hpp"

#include "graph/named.hpp"
#include "model/registry.hpp"

namespace certidraw {

using MakeDrawer = Drawer();
#define CERTIDRAW_DRAWER(entry) CERTIDRAW_FUNCTION(MakeDrawer, entry)()

std::span<const Drawer> drawers() {
  static const Drawer table[] = {
      // Forests.
      CERTIDRAW_DRAWER(tree_kary_drawer),
      CERTIDRAW_DRAWER(tree_ratio_drawer),
      CERTIDRAW_DRAWER(tree_segments_drawer),

      // Outerplanar graphs.
      CERTIDRAW_DRAWER(outer_umbrella_drawer),
      CERTIDRAW_DRAWER(outer_one_bend_drawer),
      CERTIDRAW_DRAWER(outer_ratio_drawer),
      CERTIDRAW_DRAWER(outer_ratio_embedded_drawer),
      CERTIDRAW_DRAWER(outer_equal_drawer),
      CERTIDRAW_DRAWER(outer_straight_drawer),

      // Series-parallel graphs.
      CERTIDRAW_DRAWER(sp_ratio_drawer),
      CERTIDRAW_DRAWER(sp_area_drawer),
      CERTIDRAW_DRAWER(sp_segments_drawer),

      // Outer-1-planar graphs, and the outerplanar drawers that they build on.
      CERTIDRAW_DRAWER(outer_box_drawer),
      CERTIDRAW_DRAWER(outer_complete_drawer),
      CERTIDRAW_DRAWER(o1p_trapezoid_drawer),
      CERTIDRAW_DRAWER(o1p_zigzag_drawer),
      CERTIDRAW_DRAWER(o1p_one_bend_drawer),
      CERTIDRAW_DRAWER(o1p_box_drawer),
      CERTIDRAW_DRAWER(o1p_orthogonal_drawer),

      // Planar graphs.
      CERTIDRAW_DRAWER(planar_shift_drawer),
      CERTIDRAW_DRAWER(planar_ratio_drawer),
      CERTIDRAW_DRAWER(planar_even_drawer),
      CERTIDRAW_DRAWER(min_bends_drawer),
      CERTIDRAW_DRAWER(min_height_drawer),
      CERTIDRAW_DRAWER(book_ratio_drawer),
      CERTIDRAW_DRAWER(subcubic_segments_drawer),
  };
  return table;
}

const Drawer& drawer(std::string_view name) { return find_named(drawers(), name, "drawer"); }

}  // namespace certidraw
