// Packs subtrees, in their order, into a complete ternary tree.
//
// Each goes as far left as it can, which is best: moving an item left never harms those after it. Counted in
// leaves, a slot of level l starts at a multiple of 3^l. So the packing is a counter in base 3, the *shelf*,
// that is rounded up to an item's level and then raised by the item's slots.
//
// To pack a cycle without each of its items in turn, we start from a highest item, the *anchor*, and pack
// outwards from it to both sides. Nothing is higher, so only the anchor's place among its siblings matters,
// and there are at most three of those.
#include "graph/outer1/packing.hpp"

#include <algorithm>
#include <climits>

namespace certidraw::outer1 {
namespace {

constexpr int kSlotsPerNode = 3;

/// How far a ternary tree is filled from one side. `add` takes constant amortised time.
class Shelf {
 public:
  /// No item may be above `top_level`. So many slots of that level are taken at the start.
  explicit Shelf(int top_level, int taken = 0) : top_level_(top_level), top_slots_(taken) {}

  /// Gives the rank of the boundary at which the item starts.
  int add(Room item) {
    bool is_begun = false;  // a slot of the item's level is partly filled, and so lost
    for (; !digits_.empty() && digits_.back().level < item.level; digits_.pop_back()) is_begun = true;
    if (is_begun) take_slot(item.level);
    if (taken_at(item.level) + item.slots > kSlotsPerNode) take_slot(item.level);
    const int rank = boundary_rank();
    for (int i = 0; i < item.slots; ++i) take_slot(item.level);
    return rank;
  }

  /// The slots of the top level that are wholly or partly filled.
  [[nodiscard]] int used() const { return top_slots_ + (digits_.empty() ? 0 : 1); }

 private:
  struct Digit {
    int level;
    int taken;
  };

  /// In the node that is being filled. No lower digit may be set.
  [[nodiscard]] int taken_at(int level) const {
    if (level == top_level_) return top_slots_ % kSlotsPerNode;
    return !digits_.empty() && digits_.back().level == level ? digits_.back().taken : 0;
  }

  void take_slot(int level) {
    for (; level < top_level_; ++level) {
      if (taken_at(level) == 0) digits_.push_back({level, 0});
      if (++digits_.back().taken < kSlotsPerNode) return;
      digits_.pop_back();
    }
    ++top_slots_;
  }

  /// The number of zeros that the counter ends in.
  [[nodiscard]] int boundary_rank() const {
    if (!digits_.empty()) return digits_.back().level;
    int rank = top_level_;
    for (int slots = top_slots_; slots > 0 && slots % kSlotsPerNode == 0; slots /= kSlotsPerNode) ++rank;
    return rank;
  }

  int top_level_;
  int top_slots_;
  std::vector<Digit> digits_;  // those below the top level that are not 0, the lowest last
};

int index_of_highest(std::span<const Room> items) {
  const auto is_lower = [](Room a, Room b) { return a.level < b.level; };
  return static_cast<int>(std::max_element(items.begin(), items.end(), is_lower) - items.begin());
}

/// The least room that holds so many slots of that level.
Room room_for(int level, int slots) {
  for (; slots >= kSlotsPerNode; ++level) slots = (slots + kSlotsPerNode - 1) / kSlotsPerNode;
  return {level, slots};
}

}  // namespace

Room pack(std::span<const Room> items) {
  const int top_level = items[index_of_highest(items)].level;
  Shelf shelf(top_level);
  for (const Room item : items) shelf.add(item);
  return room_for(top_level, shelf.used());
}

std::vector<Room> pack_all_but_each(std::span<const Room> cycle) {
  const int size = static_cast<int>(cycle.size());
  const int anchor = index_of_highest(cycle);
  const Room highest = cycle[anchor];
  const auto after_anchor = [&](int steps) { return cycle[(anchor + steps) % size]; };

  // Both are indexed by the steps from the anchor to the item that is left out.
  std::vector<int> least_slots(size, INT_MAX);
  std::vector<int> used_to_the_right(size);
  for (int before = 0; before + highest.slots <= kSlotsPerNode; ++before) {
    // Each shelf starts at the far side of the anchor's parent node, so both count that node.
    Shelf rightwards(highest.level, before + highest.slots);
    for (int steps = 1; steps < size; ++steps) {
      used_to_the_right[steps] = rightwards.used();
      rightwards.add(after_anchor(steps));
    }
    Shelf leftwards(highest.level, kSlotsPerNode - before);
    for (int steps = size - 1; steps > 0; --steps) {
      const int nodes_to_the_left = (leftwards.used() - 1) / kSlotsPerNode;
      const int slots = nodes_to_the_left * kSlotsPerNode + used_to_the_right[steps];
      least_slots[steps] = std::min(least_slots[steps], slots);
      leftwards.add(after_anchor(steps));
    }
  }

  std::vector<Room> rooms(size);
  std::vector<Room> others;
  others.reserve(size);
  for (int steps = 1; steps < size; ++steps) {
    rooms[(anchor + steps) % size] = room_for(highest.level, least_slots[steps]);
    others.push_back(after_anchor(steps));
  }
  rooms[anchor] = pack(others);
  return rooms;
}

std::vector<int> boundary_ranks(std::span<const Room> items) {
  Shelf shelf(items[index_of_highest(items)].level);
  std::vector<int> ranks;
  ranks.reserve(items.size());
  for (const Room item : items) ranks.push_back(shelf.add(item));
  return ranks;
}

}  // namespace certidraw::outer1
