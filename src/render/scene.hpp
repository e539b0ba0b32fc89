#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "render/output.hpp"
#include "render/path.hpp"

namespace certidraw {

using Colour = std::uint32_t;  ///< 0xRRGGBB

/// A node's shape or a group's frame. Its fill is translucent, so that one shape never hides another.
struct Panel {
  static constexpr double kOpacity = 0.09;

  Region region;
  Colour colour;
  double width;       ///< of the outline
  std::string title;  ///< shown on hover
  bool is_frame = false;
};

struct Stroke {
  CanvasPath path;
  Colour colour;
  double width;
  std::string title;
  bool filled = false;  ///< a solid polygon: an arrowhead
};

/// A disc, or a bar with round corners if it has a length.
struct Mark {
  Place at;
  double radius;
  Colour colour;
  bool hollow = false;
  double length = 0;
  std::string title;
};

struct Caption {
  Place at;  ///< the start of the baseline; its middle, if `centred`
  std::string text;
  double size;
  Colour colour;
  bool downwards = false;  ///< turned a quarter clockwise
  bool centred = false;
};

/// What a picture shows, in the order of painting.
struct Scene {
  double width = 0;
  double height = 0;
  std::vector<Panel> panels;
  std::vector<Stroke> strokes;
  std::vector<Mark> marks;
  std::vector<Caption> texts;
  std::vector<std::optional<Place>> witnesses;  ///< for each claim of the report
};

/// Warns where the picture has to round coordinates.
[[nodiscard]] Scene compose(const Document& document, const Output& output);

/// With up to three decimals.
[[nodiscard]] std::string brief(double value);

}  // namespace certidraw
