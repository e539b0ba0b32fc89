#pragma once

#include "render/scene.hpp"

namespace certidraw {

/// In characters; a longer label is cut.
inline constexpr std::size_t kLongestLabel = 40;

/// The vertex's label, or else its name.
[[nodiscard]] std::string label_of(const Document& document, Vertex v);

/// An estimate, on the wide side, for a sans-serif font.
[[nodiscard]] double text_width(std::string_view text, double size);

/// One line of printable text, cut after `longest` characters.
[[nodiscard]] std::string printable(std::string_view text, std::size_t longest);

/// The label's lines, centred in a node's shape and as large as fits; none if they would be too small to
/// read.
[[nodiscard]] std::vector<Caption> label_inside(const Region& region, std::string_view label, Colour colour);

/// A label in the top left corner of a group's frame, if there is room.
[[nodiscard]] std::optional<Caption> frame_label(const Region& frame, std::string text, Colour colour);

/// Finds places for labels where they cover no mark and no other label, and as little of the strokes as it
/// can.
class LabelPlacer {
 public:
  /// When a long label is turned to run downwards. Vertices that stand in rows need that.
  enum class Turning : std::uint8_t { preferred, last_resort };

  /// The scene has its strokes and marks, within `size`.
  LabelPlacer(const Scene& scene, Place size, Turning turning);

  /// The caption at a free place beside the mark, which is then taken; nothing if there is none.
  [[nodiscard]] std::optional<Caption> place(const Mark& mark, Caption caption);

 private:
  struct Box {
    double left, top, right, bottom;
  };
  template <typename Visit>
  void for_each_cell(const Box& box, Visit visit);

  Turning turning_;
  int columns_;
  int rows_;
  std::vector<std::uint8_t> cells_;
};

}  // namespace certidraw
