#pragma once

#include <functional>
#include <string_view>

#include "io/xml.hpp"

namespace certidraw::drawio {

/// Whether the text is a file of draw.io, or an SVG picture with one embedded.
[[nodiscard]] bool is_diagram(std::string_view text);

/// Visits each page's <mxGraphModel>, unpacking it if need be. Throws ParseError.
void for_each_page(std::string_view text, const std::function<void(const XmlFile&, Xml model)>& visit);

}  // namespace certidraw::drawio
