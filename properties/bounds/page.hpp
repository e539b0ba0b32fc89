#pragma once

#include <string>
#include <vector>

#include "model/document.hpp"

/// What the outputs of `bounds` and `compare` share.
namespace certidraw {

/// The headings, then a line for each row.
using TextTable = std::vector<std::vector<std::string>>;

/// In columns, of which all but the last are set to the right.
[[nodiscard]] std::string aligned(const TextTable& table);
[[nodiscard]] std::string html_table(const TextTable& table);
[[nodiscard]] std::string html_paragraph(const std::string& text);
/// An <svg> element.
[[nodiscard]] std::string html_picture(const Document& drawing);
/// A page that needs no other file. `title` is text, and `body` HTML.
[[nodiscard]] std::string html_page(const std::string& title, const std::string& body);

}  // namespace certidraw
