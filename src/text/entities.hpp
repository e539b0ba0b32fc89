#pragma once

#include <string>
#include <string_view>

namespace certidraw {

/// Replaces the entities of HTML 4 (`&eacute;`), `&apos;` and numeric references (`&#233;`, `&#xE9;`) with
/// their characters, once. Whatever names no character stays as it is. The text is UTF-8.
[[nodiscard]] std::string decode_entities(std::string_view text);

}  // namespace certidraw
