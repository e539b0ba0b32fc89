// The pathwidth of a forest, and the rooted pathwidth of a dual tree (Demontigny 2016, section 7.1).
//
// A tree has pathwidth above k exactly if some vertex has three branches of pathwidth k or more. Ellis,
// Sudborough and Turner (1994) turn that into one pass from the leaves up, in which each subtree has a
// *label*: a falling list of widths. A label fits in a word, with a bit for each width, so the pass is
// linear.
//
// The rooted pathwidth is the Strahler number: it rises by one where two subtrees are equal in it.
#include "graph/outerplanar/pathwidth.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace certidraw {
namespace {

/// Sets of widths, a bit for each. Pathwidth is at most log3(2n + 1).
using Widths = std::uint32_t;

/// The label of Ellis, Sudborough and Turner (1994). A rooted tree of width k is critical if a vertex has
/// two subtrees of width k. Its label is then k followed by the label of the tree without that vertex's
/// subtree.
struct Label {
  Widths widths = 0;
  Widths critical = 0;
};

/// In how many of a vertex's children's labels each width occurs.
struct Tally {
  Widths once = 0;
  Widths twice = 0;
  Widths thrice = 0;
  Widths critical = 0;

  void add(Label label) {
    thrice |= twice & label.widths;
    twice |= once & label.widths;
    once |= label.widths;
    critical |= label.critical;
  }

  /// The vertex's own label, taking in the children's widths from the least up.
  [[nodiscard]] Label label() const {
    constexpr Widths kWidthZero = 1;
    constexpr Widths kWidthOne = 2;
    // Alone the vertex has width 0, and with a leaf below it width 1.
    Label result{(once & kWidthZero) != 0 ? kWidthOne : kWidthZero};
    for (Widths k = kWidthOne; k <= once; k *= 2) {
      if ((once & k) == 0) continue;
      const bool is_critical = (critical & k) != 0;
      if ((thrice & k) != 0 || (is_critical && ((twice | result.widths) & k) != 0)) {
        result = {2 * k};  // three branches of width k: the next width
      } else if (is_critical) {
        result = {result.widths | k, result.critical | k};
      } else {
        result = {k, twice & k};
      }
    }
    return result;
  }
};

}  // namespace

int pathwidth(const SearchForest& forest) {
  std::vector<Tally> children(forest.order.size());
  Widths all = 1;
  for (auto v = forest.order.rbegin(); v != forest.order.rend(); ++v) {
    const Label label = children[*v].label();
    all |= label.widths;
    if (const Vertex parent = forest.parent[*v].to; parent != kNone) children[parent].add(label);
  }
  return static_cast<int>(std::bit_width(all)) - 1;
}

std::vector<int> rooted_pathwidths(const Triangulation& graph) {
  return fold_sides<int>(
      graph, [](int left, int right) { return left == right ? left + 1 : std::max(left, right); });
}

}  // namespace certidraw
