#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "subject/report.hpp"

namespace certidraw {

class Subject;

/// A claim as a value: a name such as "planar", or a comparison such as "rows <= 2*n". It answers what it
/// needs and what it fixes, so that nobody compares claims as strings. Cheap to make again and to copy.
class Claim {
 public:
  /// Throws InputError that names the wrong word, and the nearest right one.
  explicit Claim(std::string_view text);

  /// As given.
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] bool is_comparison() const;
  /// Whether it is a comparison that names this measure or parameter.
  [[nodiscard]] bool mentions(std::string_view name) const;

  /// False for a claim such as "m <= 3*n", which any drawing of the graph meets or none.
  [[nodiscard]] bool needs_drawing() const;
  [[nodiscard]] bool concerns_geometry() const { return needs_drawing(); }
  /// It compares with an order, rotations or a reference drawing.
  [[nodiscard]] bool needs_embedding() const;
  /// It tells an edge's source from its target.
  [[nodiscard]] bool needs_direction() const;
  /// It must see the faces.
  [[nodiscard]] bool needs_faces() const;
  /// It says little unless the nodes have sizes; unless there are groups.
  [[nodiscard]] bool needs_shapes() const;
  [[nodiscard]] bool needs_groups() const;
  /// It fails on a drawing with shapes, curves or joints.
  [[nodiscard]] bool needs_plain_drawing() const;
  /// Its verdict can depend on VerifyOptions::nodes.
  [[nodiscard]] bool depends_on_node_model() const;

  /// Every drawing that meets it is planar.
  [[nodiscard]] bool implies_planar() const;
  /// Whoever moves vertices must keep, for this claim's sake: the embedding; each vertex's row; the slopes.
  [[nodiscard]] bool fixes_embedding() const;
  [[nodiscard]] bool fixes_rows() const;
  [[nodiscard]] bool fixes_slopes() const;

  /// The subject's drawing, if it needs one, has no malformation.
  [[nodiscard]] Outcome check(Subject& subject) const;

  /// The same claim, apart from space round it.
  friend bool operator==(const Claim& a, const Claim& b);

 private:
  struct Parsed;
  std::shared_ptr<const Parsed> parsed_;
};

}  // namespace certidraw
