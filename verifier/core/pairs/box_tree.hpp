#pragma once

#include <span>
#include <vector>

#include "geometry/rough.hpp"

namespace certidraw::pairs {

/// An item's place: the ends of a line, or else two opposite corners of a box that holds it for certain.
struct Diagonal {
  geometry::rough::Vec a;
  geometry::rough::Vec b;

  [[nodiscard]] geometry::rough::Bounds bounds() const {
    geometry::rough::Bounds both = geometry::rough::Bounds::round(a);
    both.include(geometry::rough::Bounds::round(b));
    return both;
  }
};

/// Items in leaves of eight neighbours, under a hierarchy of boxes (a Hilbert R-tree: Kamel and Faloutsos
/// 1994). The order only affects speed; every box holds its items for certain. O(n) to build, unless the
/// items cluster at many scales.
class BoxTree {
 public:
  using Bounds = geometry::rough::Bounds;
  static constexpr int kWidth = 8;

  explicit BoxTree(std::span<const Diagonal> items);

  [[nodiscard]] int item_count() const { return static_cast<int>(order_.size()); }
  [[nodiscard]] int leaf_count() const { return static_cast<int>(levels_[0].size()); }
  [[nodiscard]] const Bounds& bounds(int leaf) const { return levels_[0][leaf]; }
  [[nodiscard]] std::span<const int> items(int leaf) const {
    const std::size_t first = static_cast<std::size_t>(leaf) * kWidth;
    return std::span(order_).subspan(first, std::min<std::size_t>(kWidth, order_.size() - first));
  }

  /// Visits, in order, the leaves from `first_leaf` on whose boxes pass the test. A box that fails it must
  /// hold none that passes.
  template <typename Test, typename Visit>
  void for_each_leaf(int first_leaf, Test test, Visit visit) const {
    search(
        first_leaf, [&](const Bounds& box, int /*level*/, int /*node*/) { return test(box); }, visit);
  }

  /// The same, for a test that also takes the box's level, from the leaves up, and its index there.
  template <typename Test, typename Visit>
  void search(int first_leaf, Test test, Visit visit) const {
    const int top = static_cast<int>(levels_.size()) - 1;
    // Climbs from the first leaf, and searches whatever lies to the right of the way up.
    int level = 0;
    for (unsigned node = first_leaf; node < levels_[level].size();) {
      if (test(levels_[level][node], level, static_cast<int>(node))) {
        if (level > 0) {
          --level;
          node *= kWidth;
          continue;
        }
        visit(static_cast<int>(node));
      }
      for (++node; node % kWidth == 0 && level < top; ++level) node /= kWidth;
    }
  }

 private:
  std::vector<int> order_;
  std::vector<std::vector<Bounds>> levels_;  // the leaves first; node i holds the nodes 8i to 8i + 7 below
};

}  // namespace certidraw::pairs
