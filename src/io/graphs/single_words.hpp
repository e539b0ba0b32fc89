#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "model/document.hpp"
#include "text/text.hpp"

namespace certidraw {

/// For writing a format without quotes, in which a # begins a comment. Throws InputError for a name that it
/// would garble.
inline void require_single_words(const Document& document, std::string_view format) {
  const auto ends_word = [](char c) { return is_space(c) || c == '#' || c == '\0'; };
  for (const Name& name : document.names) {
    if (!name.text.empty() && std::none_of(name.text.begin(), name.text.end(), ends_word)) continue;
    throw InputError(std::string(format) + " has no quotes, and cannot hold the name " + quote(name.text) +
                     "; write csv or JSON");
  }
}

}  // namespace certidraw
