#pragma once

namespace certidraw {

/// What a registry entry says of its claim or measure. claims/claim.hpp explains each.
struct Traits {
  bool of_graph_alone = false;
  bool needs_embedding = false;
  bool needs_direction = false;
  bool needs_crossings = false;
  bool needs_faces = false;
  bool needs_shapes = false;
  bool needs_groups = false;
  bool needs_plain_drawing = false;
  bool counts_grid_lines = false;
  bool ignores_node_model = false;
  bool implies_planar = false;
  bool fixes_rows = false;
  bool fixes_slopes = false;
  bool is_decimal = false;  ///< of a measure: reports give it as a decimal, since it is often irrational
};

}  // namespace certidraw
