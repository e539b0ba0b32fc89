// Finds the rotations and the unbounded face during the sweep, without building the subdivision.
//
// Each gap between two pieces on the sweep line has a face number. A gap that opens gets a fresh one, and two
// gaps that run together are joined by union-find. A *corner* is a face that a vertex touches, and an *arm*
// is the start of an edge, with the face that follows it. Whether those faces are unbounded is known only at
// the end, when they are *settled*.

#pragma once

#include <algorithm>

#include "engines/survey.hpp"

namespace certidraw::sweep {

/// The faces that the sweep line cuts. Two may turn out to be one further right; face 0 is unbounded.
class Faces {
 public:
  /// Growing by doubling would leave holes as large as the lists.
  void reserve(std::size_t arms) { vertex_arms_.reserve(arms); }

  int fresh() {
    merged_into_.push_back(static_cast<int>(merged_into_.size()));
    return merged_into_.back();
  }

  /// The lesser number survives, so the unbounded face stays 0.
  void join(int a, int b) {
    a = find(a);
    b = find(b);
    merged_into_[std::max(a, b)] = std::min(a, b);
  }

  void note_corner(Vertex v, int face) { corners_.emplace_back(v, face); }
  /// `turn` orders the arms of a box; those of a point come in their order. The arm's face is a corner too.
  void note_arm(Vertex v, int turn, Arm arm, int face) { vertex_arms_.push_back({v, turn, arm, face}); }
  /// For each arm of each listed crossing in turn.
  void note_crossing_arm(int face) { crossing_faces_.push_back(face); }

  void settle(Survey& survey, int n, bool has_boxes) {
    survey.on_outer_face.resize(n);
    for (const auto& [v, face] : corners_) {
      if (find(face) == 0) survey.on_outer_face[v] = true;
    }
    if (has_boxes)
      std::stable_sort(vertex_arms_.begin(), vertex_arms_.end(),
                       [](const OpenArm& a, const OpenArm& b) { return a.turn < b.turn; });
    std::vector<int> degree(n);
    for (const OpenArm& open : vertex_arms_) ++degree[open.owner];
    survey.rotations.resize(n);
    for (OpenArm& open : vertex_arms_) {
      open.arm.outside = find(open.face) == 0;
      if (open.arm.outside) survey.on_outer_face[open.owner] = true;
      survey.rotations[open.owner].reserve(degree[open.owner]);
      survey.rotations[open.owner].push_back(open.arm);
    }
    auto face = crossing_faces_.begin();
    for (Crossing& crossing : survey.crossings) {
      for (Arm& arm : crossing.star) arm.outside = find(*face++) == 0;
    }
  }

 private:
  /// An arm whose face may yet turn out to be the unbounded one.
  struct OpenArm {
    Vertex owner;
    int turn;
    Arm arm;
    int face;
  };

  int find(int face) {
    while (merged_into_[face] != face) face = merged_into_[face] = merged_into_[merged_into_[face]];
    return face;
  }

  std::vector<int> merged_into_{0};
  std::vector<std::pair<Vertex, int>> corners_;
  std::vector<OpenArm> vertex_arms_;
  std::vector<int> crossing_faces_;
};

}  // namespace certidraw::sweep
