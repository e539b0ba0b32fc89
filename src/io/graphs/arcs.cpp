#include "io/graphs/arcs.hpp"

#include <algorithm>

namespace certidraw {

Pairing pairing_of(const std::vector<Edge>& arcs) {
  std::vector<Edge> rising;
  std::vector<Edge> falling;  // turned round
  for (const Edge arc : arcs) {
    if (arc.u != arc.v) (arc.u < arc.v ? rising : falling).push_back(arc.sorted());
  }
  if (rising.empty() || falling.empty()) return Pairing::none;
  std::sort(rising.begin(), rising.end());
  std::sort(falling.begin(), falling.end());
  if (rising == falling) return Pairing::all;
  const auto is_paired = [&](Edge arc) { return std::binary_search(falling.begin(), falling.end(), arc); };
  return std::any_of(rising.begin(), rising.end(), is_paired) ? Pairing::some : Pairing::none;
}

Pairing merge_if_paired(std::vector<Edge>& arcs) {
  const Pairing pairing = pairing_of(arcs);
  if (pairing == Pairing::all) std::erase_if(arcs, [](Edge arc) { return arc.u > arc.v; });
  return pairing;
}

bool DirectionCount::is_directed(const Receiver& receiver) const {
  if (has_directed_ && has_undirected_)
    receiver.warn(nullptr, "only some edges have a direction, so the graph is read as undirected");
  return are_all_directed();
}

}  // namespace certidraw
