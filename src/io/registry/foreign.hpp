#pragma once

#include <string_view>

/// Files that we know and do not read. These throw ParseError, naming the format and saying how to export it.
namespace certidraw {

/// By the first bytes, undecoded.
void refuse_foreign_bytes(std::string_view bytes, std::string_view extension);

/// By the first lines, or else by the name. For text that no format of ours matches.
void refuse_foreign_text(std::string_view text, std::string_view extension);

}  // namespace certidraw
