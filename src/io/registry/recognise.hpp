#pragma once

#include <string_view>

#include "io/format.hpp"

namespace certidraw {

/// The format with that extension; null if there is none.
[[nodiscard]] const Format* format_by_extension(std::string_view extension);

/// The binary format of a file that begins so; null if it is none.
[[nodiscard]] const Format* recognise_binary(std::string_view start, std::string_view extension);

/// The format of a file that begins so, if that one is read as it comes and needs no decoding; else null.
[[nodiscard]] const Format* recognise_stream(std::string_view start, std::string_view extension);

/// The format of decoded text. Warns if that is a guess. Throws ParseError for a format that we do not read.
[[nodiscard]] const Format& recognise_text(std::string_view text, const Receiver& receiver);

}  // namespace certidraw
