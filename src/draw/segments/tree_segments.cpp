// Draws a forest on odd/2 segments, the fewest (Samee 2008, section 2.6.1), and in polynomial area.
//
// A *spine* is a heavy path, and is straight. In its own frame it starts at the origin and runs along the
// x-axis. The spines that hang from one of its vertices pair off, one above and one below, on lines through
// that vertex, so that at most one segment ends there. A line's *slant* s is its columns a row. A spine is
// sheared onto it, at a distance d: (x, y) becomes ±(s·(d + x) + y, d + x). All these maps keep the grid.
#include "draw/drawer.hpp"

#include <algorithm>
#include <array>

#include "graph/forest.hpp"

namespace certidraw {
namespace {

struct Extent {
  Number low;
  Number high;

  void include(const Number& value) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
};

/// A spine with all that hangs from it.
struct Spine {
  Extent x;
  Extent y;
  int side = 0;  ///< +1 above its parent's spine, -1 below
  int slant = 0;
  Number distance;

  /// Bounds the height that it reaches when it hangs.
  [[nodiscard]] Number bulk() const { return x.high - x.low + (y.high - y.low) * 2; }
};

/// The images of the origin and the unit vectors of a spine's frame.
struct Frame {
  Point origin;
  Point along = {1, 0};
  Point across = {0, 1};

  [[nodiscard]] Point vector(const Number& x, const Number& y) const {
    return {along.x * x + across.x * y, along.y * x + across.y * y};
  }
  [[nodiscard]] Point at(const Number& x, const Number& y) const {
    const Point step = vector(x, y);
    return {origin.x + step.x, origin.y + step.y};
  }
};

class SpineLayout {
 public:
  /// The roots must be leaves, or isolated.
  SpineLayout(const Adjacency& adjacency, const SearchForest& forest)
      : adjacency_(adjacency),
        forest_(forest),
        heavy_(adjacency.n(), kNone),
        place_(adjacency.n()),
        spine_of_(adjacency.n(), kNone) {
    std::vector<int> size(adjacency.n(), 1);
    for (auto v = forest.order.rbegin(); v != forest.order.rend(); ++v) {
      const Vertex parent = forest.parent[*v].to;
      if (parent == kNone) continue;
      size[parent] += size[*v];
      if (heavy_[parent] == kNone || size[*v] > size[heavy_[parent]]) heavy_[parent] = *v;
    }
    for (auto v = forest.order.rbegin(); v != forest.order.rend(); ++v) {
      if (forest.parent[*v].to == kNone || heavy_[forest.parent[*v].to] != *v) lay_out(*v);
    }
  }

  [[nodiscard]] Drawing drawing() const {
    Drawing drawing{std::vector<Point>(adjacency_.n())};
    std::vector<Frame> frames(spines_.size());
    Number free;
    for (const Vertex v : forest_.order) {
      const Vertex parent = forest_.parent[v].to;
      const Spine& spine = spines_[spine_of_[v]];
      Frame& frame = frames[spine_of_[v]];
      if (parent == kNone) {
        frame.origin = {free - spine.x.low, -spine.y.low};
        free += spine.x.high - spine.x.low + 1;
      } else if (heavy_[parent] != v) {
        const Frame& outer = frames[spine_of_[parent]];
        const Number height = spine.distance * spine.side;
        frame = {outer.at(place_[parent] + height * spine.slant, height),
                 outer.vector(spine.side * spine.slant, spine.side), outer.vector(spine.side, 0)};
      }
      drawing.point(v) = frame.at(place_[v], 0);
    }
    return drawing;
  }

 private:
  /// Gives the spines on one side of a vertex, sorted by slant, distances at which they keep between their
  /// neighbours' lines and off each other. Gives the columns that they take, seen from that side.
  static Extent fan_out(const std::vector<Spine*>& fan, Number& height) {
    Extent columns;
    for (std::size_t i = 0; i < fan.size(); ++i) {
      Spine& spine = *fan[i];
      // At height h the lines are h apart. Of two neighbours, the wider keeps clear of the other.
      Number clear;
      if (i > 0) clear = -spine.y.low + std::min(-spine.y.low, fan[i - 1]->y.high);
      if (i + 1 < fan.size())
        clear = std::max(clear, spine.y.high + std::min(spine.y.high, -fan[i + 1]->y.low));
      spine.distance = clear + 1 - spine.x.low;
      for (const Number& level : {clear + 1, spine.distance + spine.x.high}) {
        columns.include(level * spine.slant + spine.y.low);
        columns.include(level * spine.slant + spine.y.high);
        height = std::max(height, level);
      }
    }
    return columns;
  }

  void lay_out(Vertex first) {
    Spine own;
    std::array<std::optional<Number>, 2> taken;  // the last column in use above and below
    std::array<Number, 2> heights;
    Number next;
    for (Vertex v = first; v != kNone; v = heavy_[v]) {
      spine_of_[v] = static_cast<int>(spines_.size());
      hanging_.clear();
      for (const Arc arc : adjacency_[v]) {
        if (arc.to != heavy_[v] && arc.to != forest_.parent[v].to)
          hanging_.push_back(&spines_[spine_of_[arc.to]]);
      }
      std::stable_sort(hanging_.begin(), hanging_.end(),
                       [](const Spine* a, const Spine* b) { return a->bulk() > b->bulk(); });
      const int roomier = taken[1] < taken[0] ? 1 : 0;
      std::array<Extent, 2> columns;
      for (const int below : {0, 1}) {
        fan_.clear();
        for (int i = below == roomier ? 0 : 1; i < std::ssize(hanging_); i += 2) {
          const int pair = i / 2;
          hanging_[i]->side = below == 1 ? -1 : 1;
          hanging_[i]->slant = pair % 2 == 1 ? (pair + 1) / 2 : -pair / 2;  // 0, 1, -1, 2, -2, ...
          fan_.push_back(hanging_[i]);
        }
        std::sort(fan_.begin(), fan_.end(),
                  [](const Spine* a, const Spine* b) { return a->slant < b->slant; });
        const Extent seen = fan_out(fan_, heights[below]);
        columns[below] = below == 1 ? Extent{-seen.high, -seen.low} : seen;
        if (!fan_.empty() && taken[below]) next = std::max(next, *taken[below] + 1 - columns[below].low);
      }
      place_[v] = next;
      for (const int below : {0, 1}) {
        if (std::ssize(hanging_) > (below == roomier ? 0 : 1)) taken[below] = next + columns[below].high;
        own.x.include(next + columns[below].low);
        own.x.include(next + columns[below].high);
      }
      next += 1;
    }
    own.y = {-heights[1], heights[0]};
    spines_.push_back(std::move(own));
  }

  const Adjacency& adjacency_;
  const SearchForest& forest_;
  std::vector<Vertex> heavy_;
  std::vector<Number> place_;  // of each vertex along its spine
  std::vector<int> spine_of_;
  std::vector<Spine> spines_;
  std::vector<Spine*> hanging_;
  std::vector<Spine*> fan_;
};

Drawn draw_spines(const Document& input, const DrawOptions&) {
  const SearchForest centred = accept(recognise_forest(input.graph));
  // A tree's last vertex is a leaf at the end of a longest path.
  const std::vector<Vertex> leaves_first(centred.order.rbegin(), centred.order.rend());
  const Adjacency adjacency(input.graph);
  const SearchForest forest = breadth_first(adjacency, leaves_first);
  return {SpineLayout(adjacency, forest).drawing()};
}

}  // namespace

/// A forest on odd/2 segments, the fewest possible, with columns + 2·rows ≤ 3·n^2.6. Each heavy path is
/// straight, and the other edges at a vertex pair off on lines through it, the largest subtrees on the
/// steepest. O(n log max_degree). docs/proofs/segments.md has the argument.
Drawer tree_segments_drawer() {
  return {
      "tree-segments",
      {"forest"},
      "the fewest segments, in polynomial area",
      "Samee 2008, section 2.6.1, with a construction of our own",
      {{Style::straight,
        {"planar", "straight", "grid", "min-segments", "segments == odd/2", "columns + 2*rows <= 3*n^2.6"}}},
      draw_spines};
}

}  // namespace certidraw
