#pragma once

#include <string>
#include <string_view>

namespace certidraw {

[[nodiscard]] bool is_ascii(std::string_view text);

/// Unicode's composed form (NFC), in which "a" with a combining accent is the one character "á". Text that is
/// not UTF-8 stays as it is.
[[nodiscard]] std::string composed(std::string_view text);

}  // namespace certidraw
