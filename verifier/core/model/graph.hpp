#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace certidraw {

using Vertex = std::int32_t;  ///< 0 to n - 1
using EdgeId = std::int32_t;  ///< index into Graph::edges
inline constexpr std::int32_t kNone = -1;

struct Edge {
  Vertex u = 0;
  Vertex v = 0;

  [[nodiscard]] Vertex other(Vertex end) const { return end == u ? v : u; }
  /// The same edge with its smaller end first.
  [[nodiscard]] Edge sorted() const { return u <= v ? *this : Edge{v, u}; }
  friend auto operator<=>(const Edge&, const Edge&) = default;
};

/// Undirected, unless its Document says otherwise. As read from a file it may have loops and repeated edges;
/// recognisers and drawers get none.
struct Graph {
  int n = 0;
  std::vector<Edge> edges;

  [[nodiscard]] int m() const { return static_cast<int>(edges.size()); }
  friend bool operator==(const Graph&, const Graph&) = default;
};

/// Every vertex once, round a circle. Two edges cross exactly when their ends alternate.
using Order = std::vector<Vertex>;

}  // namespace certidraw
