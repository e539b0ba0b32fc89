#pragma once

#include "io/builder.hpp"

/// Routes as the path data of SVG 1.1 (section 8.3), in which a number may also be a fraction p/q.
namespace certidraw {

/// Whether the text is meant as a path, perhaps a broken one, and is no file's path or name such as "M25".
[[nodiscard]] bool is_svg_path(std::string_view text);

/// The route of the edge e, as the path runs. A path with an elliptical arc or a gap gives nothing, and the
/// builder is told. Throws ParseError at `at`, naming the edge, for a broken path.
[[nodiscard]] std::optional<Route> read_svg_path(std::string_view text, EdgeId e, Builder& builder,
                                                 const char* at);

/// Without the tips. `digits` writes a number.
[[nodiscard]] std::string to_svg_path(const Route& route,
                                      const std::function<std::string(const Number&)>& digits);

}  // namespace certidraw
