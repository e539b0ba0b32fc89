#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "text/text.hpp"

/// For formats that are lines of words.
namespace certidraw {

/// Takes the first word off `text`, with the space before it. Empty if there is none.
std::string_view take_word(std::string_view& text);

/// Takes lines off `text` up to one that is not blank and begins with none of the `comment_marks`, and gives
/// that one, trimmed. Empty if there is none.
std::string_view take_data_line(std::string_view& text, std::string_view comment_marks);

/// The value of a word of digits alone. One that is past every limit gives 10^18.
[[nodiscard]] std::optional<std::int64_t> as_count(std::string_view word);

[[nodiscard]] inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
[[nodiscard]] inline bool contains_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}
/// Whether `text` begins with `lower`, in any letter case.
[[nodiscard]] inline bool begins_like(std::string_view text, std::string_view lower) {
  return same_letters(text.substr(0, lower.size()), lower);
}
/// Whether `word` is one of the `lower` words, in any letter case.
[[nodiscard]] bool is_one_of(std::string_view word, std::initializer_list<std::string_view> lower);

/// An error that shows its line: the one that `text` begins with.
[[nodiscard]] ParseError bad_line(std::string_view text, std::string_view cause);

}  // namespace certidraw
