#pragma once

#include <chrono>
#include <limits>

#include "pairs/figure.hpp"

namespace certidraw::pairs {

inline constexpr std::int64_t kUnlimited = std::numeric_limits<std::int64_t>::max();

/// Which pairs to look at. A node is foreign to an edge that does not end at it.
enum class Scope : std::uint8_t { everything, node_pairs, foreign_nodes };

struct Inquiry {
  Scope scope = Scope::everything;
  /// It may stop once it has found more than these.
  std::int64_t crossing_limit = kUnlimited;
  std::int64_t fault_limit = kUnlimited;
  int witnesses = 1;  ///< how many faults, and how many crossings, to keep
  bool per_edge = false;
  bool angles = false;
};

struct Resources {
  int threads = 0;  ///< 0: one for each core
  std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::time_point::max();
  /// If set, it gives up once it has screened so many pairs of leaves for each leaf, beyond those that the
  /// crossings found account for.
  std::optional<std::int64_t> patience;
};

/// Two pieces that cross, by their indices.
struct CrossingPair {
  int a;
  int b;
  double least_sine = 0;  ///< no crossing of theirs has an angle with a smaller sine
};

/// What was found. Only `out_of_time` depends on the machine; nothing depends on the number of threads.
struct Tally {
  enum class End : std::uint8_t { complete, at_limit, gave_up, out_of_time };
  End end = End::complete;
  std::optional<Witness> doubt;  ///< the first place that was too hard to decide; the counts leave such out

  /// Meetings that are neither a shared end nor a proper crossing of two edges.
  std::int64_t fault_count = 0;
  std::vector<Witness> faults;
  // Pairs of nodes and edges among them.
  std::int64_t node_overlaps = 0;
  std::int64_t edges_through_nodes = 0;
  std::int64_t edge_overlaps = 0;

  std::int64_t crossing_count = 0;
  std::vector<Witness> crossings;
  std::vector<std::int64_t> edge_crossings;  ///< of each edge, with Inquiry::per_edge
  std::vector<CrossingPair> sharpest;        ///< with Inquiry::angles: among them is the least angle

  [[nodiscard]] bool is_certain() const { return end == End::complete && !doubt; }
};

/// Near-linear in the pieces and the pairs whose boxes and bundles meet. The memory does not grow with the
/// crossings of lines.
[[nodiscard]] Tally tally(const Figure& figure, const Inquiry& inquiry, const Resources& resources = {});

/// The first `count` crossings on one edge. O(pieces · its pieces).
[[nodiscard]] std::vector<Witness> crossings_on(const Figure& figure, EdgeId e, int count);

}  // namespace certidraw::pairs
