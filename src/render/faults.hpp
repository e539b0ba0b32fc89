#pragma once

#include "render/canvas.hpp"
#include "render/frame.hpp"

namespace certidraw {

inline constexpr Colour kNoteGrey = 0x66758A;
inline constexpr Colour kDoubtAmber = 0xE08A00;
inline constexpr Colour kWitnessRed = 0xD7191C;

/// What a picture marks of a report.
struct MarkedFaults {
  /// Whether some witness names each.
  std::vector<bool> vertices;
  std::vector<bool> edges;
  std::vector<bool> groups;
  std::vector<Mark> rings;  ///< large for a claim's first witness, small for its others
  std::vector<Footnote> notes;
  std::vector<std::optional<Place>> firsts;  ///< for each claim, where to look
};

/// `drawing` is the document's, or the one that stands in for it.
[[nodiscard]] MarkedFaults mark_faults(const Document& document, const Drawing& drawing, const Frame& frame,
                                       const PictureOptions& options);

}  // namespace certidraw
