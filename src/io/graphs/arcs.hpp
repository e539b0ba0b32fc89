#pragma once

#include <cstdint>
#include <vector>

#include "io/format.hpp"

/// Whether a file's edges have a direction.
namespace certidraw {

/// How many arcs are matched by one the other way. Loops count for nothing.
enum class Pairing : std::uint8_t { none, some, all };

/// O(m log m).
[[nodiscard]] Pairing pairing_of(const std::vector<Edge>& arcs);

/// For formats in which an undirected graph lists each edge at both its ends. If every arc is paired, each
/// pair becomes one edge. Gives the pairing.
Pairing merge_if_paired(std::vector<Edge>& arcs);

/// For formats that give each edge a direction or none. A graph is directed only if all its edges are.
class DirectionCount {
 public:
  void add(bool is_directed) { (is_directed ? has_directed_ : has_undirected_) = true; }
  [[nodiscard]] bool are_all_directed() const { return has_directed_ && !has_undirected_; }
  [[nodiscard]] bool is_empty() const { return !has_directed_ && !has_undirected_; }
  /// `are_all_directed`, with a warning if there are edges of both kinds.
  [[nodiscard]] bool is_directed(const Receiver& receiver) const;

 private:
  bool has_directed_ = false;
  bool has_undirected_ = false;
};

}  // namespace certidraw
