#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "model/witness.hpp"

/// The two engines answer the same questions and share these types, but no code.
namespace certidraw {

/// The piece of an edge that leaves a vertex or a crossing.
struct Arm {
  EdgeId edge = 0;
  bool forward = false;  ///< it leads towards the edge's end v
  bool outside = false;  ///< the face that follows it counter-clockwise is unbounded

  friend auto operator<=>(const Arm&, const Arm&) = default;
};

/// The arms round a vertex or a point, counter-clockwise.
using Star = std::vector<Arm>;

/// A point where k ≥ 2 edges all cross each other properly: arms i and i + k belong to one edge.
struct Crossing {
  Point point;
  Star star;
};

struct Demand {
  static constexpr std::int64_t kUnlimited = std::numeric_limits<std::int64_t>::max();

  std::int64_t crossing_limit = 0;  ///< stop once more crossings than this are found
  bool list_crossings = true;
  bool faces = false;        ///< find the rotations and the outer face
  bool past_faults = false;  ///< do not stop at a fault
};

struct Survey {
  /// The first meeting found that is neither a shared end nor a proper crossing of different edges.
  std::optional<Witness> fault;
  bool complete = false;            ///< the engine did not stop early
  std::int64_t crossing_count = 0;  ///< a pair of edges counts each time that it crosses
  std::vector<Crossing> crossings;
  /// These two, and Arm::outside, need `faces` and a complete survey; the stars also need no fault.
  std::vector<bool> on_outer_face;
  std::vector<Star> rotations;
};

/// Bentley–Ottmann sweep: O((s + k) log s) for s pieces and k crossings seen. Every edge must end on its own
/// vertices.
[[nodiscard]] Survey survey_by_sweep(const Graph& graph, const Drawing& drawing, const Demand& demand);

/// The sweep's two arithmetics: machine words, which give nothing outside their exact range, and CGAL's.
[[nodiscard]] std::optional<Survey> sweep_on_words(const Graph& graph, const Drawing& drawing,
                                                   const Demand& demand);
[[nodiscard]] Survey sweep_on_cgal(const Graph& graph, const Drawing& drawing, const Demand& demand);

/// The same from CGAL's Arrangement_2. It stops early by building ever larger samples of the edges.
[[nodiscard]] Survey survey_by_arrangement(const Graph& graph, const Drawing& drawing, const Demand& demand);

}  // namespace certidraw
