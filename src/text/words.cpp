#include "text/words.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace certidraw {

std::string_view take_word(std::string_view& text) {
  const auto* start = std::find_if_not(text.begin(), text.end(), is_space);
  const auto* end = std::find_if(start, text.end(), is_space);
  text = {end, text.end()};
  return {start, end};
}

std::string_view take_data_line(std::string_view& text, std::string_view comment_marks) {
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (!line.empty() && comment_marks.find(line[0]) == std::string_view::npos) return line;
  }
  return text;
}

std::optional<std::int64_t> as_count(std::string_view word) {
  constexpr std::int64_t kHuge = 1'000'000'000'000'000'000;
  if (word.empty()) return std::nullopt;
  std::int64_t count = 0;
  for (const char c : word) {
    if (!is_digit(c)) return std::nullopt;
    count = count >= kHuge / 10 ? kHuge : 10 * count + (c - '0');
  }
  return count;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> lower) {
  return std::any_of(lower.begin(), lower.end(),
                     [&](std::string_view one) { return same_letters(word, one); });
}

ParseError bad_line(std::string_view text, std::string_view cause) {
  const std::string_view line = take_line(text);
  return {line.data(), fmt::format("{}: {}", quote(trim(line)), cause)};
}

}  // namespace certidraw
