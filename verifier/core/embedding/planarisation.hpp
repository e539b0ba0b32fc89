#pragma once

#include <span>
#include <vector>

#include "engines/survey.hpp"

namespace certidraw::embedding {

/// A stretch of an edge, in one of its two directions.
using Dart = int;

/// The same stretch in the other direction.
[[nodiscard]] constexpr Dart twin(Dart dart) { return dart ^ 1; }

/// A drawing with its crossings as nodes. The crossings on an edge are its *stops*, and cut it into
/// *stretches*; both count from 0 at the end u. The darts' numbers depend only on how many stops each edge
/// has.
class Planarisation {
 public:
  struct Stop {
    const Crossing* crossing;
    int piece;  ///< the first i for which it lies between the polyline's points i - 1 and i
  };

  /// `survey` is complete and without a fault, has faces and crossings, and must outlive this. Its stars may
  /// be mirrored.
  Planarisation(const Graph& graph, const Drawing& drawing, const Survey& survey);

  [[nodiscard]] int dart_count() const { return static_cast<int>(clockwise_.size()); }
  [[nodiscard]] std::span<const Stop> stops(EdgeId e) const {
    return std::span<const Stop>(stops_).subspan(first_stop_[e], first_stop_[e + 1] - first_stop_[e]);
  }
  [[nodiscard]] Dart forward_dart(EdgeId e, int stretch) const { return 2 * (first_stop_[e] + e + stretch); }
  /// The dart by which an arm leaves its vertex.
  [[nodiscard]] Dart dart_at_vertex(const Arm& arm) const {
    return arm.forward ? forward_dart(arm.edge, 0)
                       : twin(forward_dart(arm.edge, static_cast<int>(stops(arm.edge).size())));
  }
  [[nodiscard]] Arm arm(Dart dart) const {
    return {.edge = edge_of_stretch_[dart / 2], .forward = dart % 2 == 0};
  }
  /// The next dart out of the same node.
  [[nodiscard]] Dart clockwise(Dart dart) const { return clockwise_[dart]; }
  /// The next dart that has the same face on its left.
  [[nodiscard]] Dart next_along_face(Dart dart) const { return clockwise(twin(dart)); }

 private:
  void link(const std::vector<Dart>& counter_clockwise);

  std::vector<int> first_stop_;  // of each edge, and one past the last
  std::vector<Stop> stops_;
  std::vector<EdgeId> edge_of_stretch_;
  std::vector<Dart> clockwise_;
};

}  // namespace certidraw::embedding
