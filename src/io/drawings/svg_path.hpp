#pragma once

#include "io/format.hpp"

/// Edges that files give as paths and splines. A curve counts as straight only where it is so exactly.
namespace certidraw {

[[nodiscard]] bool is_svg_path(std::string_view text);

/// The two or more points of an SVG path; nothing if it is curved. Throws ParseError at `at`.
[[nodiscard]] std::optional<std::vector<Point>> parse_svg_path(std::string_view text, const char* at,
                                                               const ReadOptions& options);

/// Whether the Bézier curve from `start` over `controls` to `end` is the straight line between them.
[[nodiscard]] bool is_straight_curve(const Point& start, std::span<const Point> controls, const Point& end);

}  // namespace certidraw
