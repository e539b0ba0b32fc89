#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "render/output.hpp"

namespace certidraw {

/// On the canvas, in points, with y downwards.
struct Place {
  double x = 0;
  double y = 0;
};

using Colour = std::uint32_t;  ///< 0xRRGGBB

struct Stroke {
  std::vector<Place> points;
  Colour colour;
  double width;
  std::string title;  ///< shown on hover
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
  Place at;  ///< the start of the baseline
  std::string text;
  double size;
  Colour colour;
  bool downwards = false;  ///< turned a quarter clockwise
};

/// What a picture shows, in the order of painting.
struct Scene {
  double width = 0;
  double height = 0;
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
