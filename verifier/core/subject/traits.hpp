#pragma once

namespace certidraw {

/// What a registry entry says of its claim or measure. Others ask through claims/claim.hpp.
struct Traits {
  bool of_graph_alone = false;   ///< it needs no drawing
  bool needs_embedding = false;  ///< it compares with an order, rotations or a reference drawing
  bool needs_direction = false;  ///< it tells an edge's source from its target
  bool needs_crossings = false;  ///< a report gives the measure only if all crossings were counted
  bool needs_faces = false;   ///< it gets a plain drawing with the same faces, in place of curves and shapes
  bool needs_shapes = false;  ///< it says little unless the nodes have sizes
  bool needs_groups = false;  ///< likewise, unless there are groups
  bool needs_plain_drawing = false;  ///< shapes, curves and joints fail it before it is called
  bool ignores_node_model = false;   ///< VerifyOptions::nodes does not change it
  bool implies_planar = false;       ///< every drawing that meets it is planar
  bool fixes_rows = false;           ///< whoever polishes the drawing must keep each vertex's row
  bool fixes_slopes = false;         ///< likewise the slopes
  bool is_decimal = false;           ///< reports give the measure as a decimal, since it is often irrational
};

}  // namespace certidraw
