#pragma once

#include <span>

#include "draw/segments/lattice.hpp"
#include "draw/segments/plan.hpp"
#include "model/drawing.hpp"

namespace certidraw::lattice {

/// A part's drawing.
///
/// A *mountain* has its poles at (0, 0) and (width, 0), and all else above them. Its outer branch leaves the
/// poles at 60° and 120°, and its base runs straight from pole to pole.
///
/// A *block* or a *fork* has its entry vertex at (0, 0), and leaves the ray at 180° free for the bridge.
struct Figure {
  Hexagon bounds;
  Number width;
  bool holds_entry = false;  ///< a mountain with its block's entry at the summit, (0, width)
  int parent = kNone;
  /// From the frame in which its contents were placed: to the one above, then to the parent's.
  Motion motion;
};

/// A stop that stands on a line, in a mountain's frame. A single vertex is a mountain of width 0.
struct Peak {
  End stop;
  Hexagon bounds;
  Number width;
  int figure = kNone;  ///< the mountain, or what hangs from the vertex's bridge
  Motion motion;       ///< of that figure
  bool holds_entry = false;
};

/// Stops along a line: peaks from left to right, and plain vertices round them.
struct Range {
  std::span<const End> stops;
  std::vector<Peak> peaks;
  std::vector<Number> offsets;  ///< of each peak, from the first
  Number length;                ///< from the first peak's left pole to the last one's right pole
  Hexagon bounds;
  int leading = 0;  ///< plain stops before the first peak; all of them, if there is none
  int trailing = 0;

  /// The least line on which it lies inside the triangle above, and the least offset there.
  [[nodiscard]] Number span() const;
  [[nodiscard]] Number margin() const;
};

/// What a range stands on. On a summit, bridges at the two ends carry the mountain's slopes on.
enum class Ground : std::uint8_t { plain_line, summit };

/// The figures of a plan's parts, and the tools that put vertices and finished figures into another.
class Figures {
 public:
  Figures(const Rings& rings, const SegmentPlan& plan);

  Figure& operator[](int part) { return figures_[part]; }
  /// The part that is entered by that end, or kNone.
  [[nodiscard]] int entered_by(End end) const { return entered_by_[end]; }

  /// A vertex at the origin, with the figure on a bridge in the best of the directions `turns`, clear of the
  /// line b = 0. Directions are in steps of 60°, and not along that line.
  [[nodiscard]] Peak stem(End stop, int figure, std::initializer_list<int> turns) const;
  /// A plain stop becomes a corner.
  [[nodiscard]] Peak peak(End stop, std::initializer_list<int> turns = {1, 2}) const;
  /// The stops in a row, as close together as their hexagons allow.
  [[nodiscard]] Range pack(std::span<const End> stops, Ground ground) const;

  void put(Vertex v, int part, const Spot& spot);
  void put(int figure, int part, const Motion& motion);
  void put(const Peak& peak, int part, const Motion& motion);
  /// The peaks and the plain stops between them.
  void put(const Range& range, int part, const Motion& motion);
  /// The whole range, in the middle of the line from (0, 0) to (length, 0).
  void centre(const Range& range, const Number& length, int part, const Motion& motion);
  /// Plain stops, evenly between (0, 0) and (length, 0).
  void spread(std::span<const End> stops, const Number& length, int part, const Motion& motion);

  /// Once every figure is placed: the lattice is mapped to the integer grid. Vertices in no part stand in a
  /// row from (`free`, 0) on.
  [[nodiscard]] Drawing finish(Number free);

 private:
  const Rings& rings_;
  std::vector<Figure> figures_;
  std::vector<int> entered_by_;
  std::vector<int> part_of_;  // each vertex
  std::vector<Spot> spots_;
};

}  // namespace certidraw::lattice
