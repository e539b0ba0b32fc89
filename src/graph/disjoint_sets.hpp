#pragma once

#include <utility>
#include <vector>

namespace certidraw {

/// Union-find on the elements 0 to size - 1, with union by size and path halving (Tarjan and van Leeuwen
/// 1984): an operation takes nearly constant amortised time. 4 bytes an element.
class DisjointSets {
 public:
  /// Every element is a set of its own.
  explicit DisjointSets(int size = 0) : parent_(size, -1), set_count_(size) {}

  /// A further element, in a set of its own.
  int add() {
    parent_.push_back(-1);
    ++set_count_;
    return static_cast<int>(parent_.size()) - 1;
  }

  /// The element that stands for the set of `element`, until that set is next united with another.
  [[nodiscard]] int find(int element) {
    while (parent_[element] >= 0) {
      const int parent = parent_[element];
      if (parent_[parent] < 0) return parent;
      parent_[element] = parent_[parent];
      element = parent_[parent];
    }
    return element;
  }

  /// Makes one set of the two; false if they were one already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    if (a == b) return false;
    if (size_of(a) < size_of(b)) std::swap(a, b);
    attach(b, a);
    return true;
  }

  /// Like `unite`, but the united set keeps the representative of `keeper`. O(log size) amortised.
  bool merge_into(int absorbed, int keeper) {
    absorbed = find(absorbed);
    keeper = find(keeper);
    if (absorbed == keeper) return false;
    attach(absorbed, keeper);
    return true;
  }

  [[nodiscard]] bool same(int a, int b) { return find(a) == find(b); }
  [[nodiscard]] int size_of(int element) { return -parent_[find(element)]; }
  [[nodiscard]] int set_count() const { return set_count_; }

 private:
  void attach(int child, int root) {
    parent_[root] += parent_[child];
    parent_[child] = root;
    --set_count_;
  }

  std::vector<int> parent_;  // for a representative, minus the size of its set
  int set_count_;
};

}  // namespace certidraw
