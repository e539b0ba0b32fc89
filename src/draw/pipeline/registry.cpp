#include "draw/pipeline/registry.hpp"

#include "draw/area/o1p_one_bend.hpp"
#include "draw/area/o1p_trapezoid.hpp"
#include "draw/area/o1p_zigzag.hpp"
#include "draw/area/outer_complete.hpp"
#include "draw/area/outer_straight.hpp"
#include "draw/area/planar_shift.hpp"
#include "draw/area/sp_area.hpp"
#include "draw/orthogonal/min_bends.hpp"
#include "draw/orthogonal/o1p_box.hpp"
#include "draw/orthogonal/o1p_orthogonal.hpp"
#include "draw/orthogonal/outer_box.hpp"
#include "draw/ratio/book_ratio.hpp"
#include "draw/ratio/outer_equal.hpp"
#include "draw/ratio/outer_one_bend.hpp"
#include "draw/ratio/outer_ratio.hpp"
#include "draw/ratio/outer_ratio_embedded.hpp"
#include "draw/ratio/planar_even.hpp"
#include "draw/ratio/planar_ratio.hpp"
#include "draw/ratio/sp_ratio.hpp"
#include "draw/ratio/tree_kary.hpp"
#include "draw/ratio/tree_ratio.hpp"
#include "draw/rows/min_height.hpp"
#include "draw/rows/outer_umbrella.hpp"
#include "draw/segments/sp_segments.hpp"
#include "draw/segments/subcubic_segments.hpp"
#include "draw/segments/tree_segments.hpp"
#include "graph/named.hpp"

namespace certidraw {

std::span<const Drawer> drawers() {
  static const Drawer table[] = {
      tree_kary_drawer(),
      tree_ratio_drawer(),
      tree_segments_drawer(),
      // Outerplanar graphs.
      outer_umbrella_drawer(),
      outer_one_bend_drawer(),
      outer_ratio_drawer(),
      outer_ratio_embedded_drawer(),
      outer_equal_drawer(),
      outer1::outer_straight_drawer(),

      // Series-parallel graphs.
      sp_ratio_drawer(),
      sp_area_drawer(),
      sp_segments_drawer(),

      // Outer-1-planar graphs, and the outerplanar drawers that they build on.
      orthogonal::outer_box_drawer(),
      outer1::complete_outerplanar_drawer(),
      outer1::trapezoid_drawer(),
      outer1::zigzag_drawer(),
      outer1::one_bend_drawer(),
      orthogonal::outer1_box_drawer(),
      orthogonal::outer1_point_drawer(),

      // Planar graphs.
      planar_shift_drawer(),
      polishing::planar_ratio_drawer(),
      polishing::planar_even_drawer(),
      orthogonal::min_bends_drawer(),
      min_height_drawer(),
      book_ratio_drawer(),
      subcubic_segments_drawer(),
  };
  return table;
}

const Drawer& drawer(std::string_view name) { return find_named(drawers(), name, "drawer"); }

}  // namespace certidraw
