#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/error.hpp"

namespace certidraw {

/// Bad input at a place in the text being read. `read_documents` turns it into "file:line: cause".
struct ParseError : InputError {
  /// `where` points into the text; null if the fault has no place.
  ParseError(const char* where, const std::string& cause) : InputError(cause), at(where) {}
  const char* at;
};

/// Turns a file's bytes into UTF-8 with "\n" line ends and no byte-order mark. The encoding is `encoding`
/// if that is set, else what a byte-order mark, the zero bytes of UTF-16 or an XML declaration tell, else
/// UTF-8. Bytes that are not UTF-8 are taken as Windows-1252, and the result then says so.
[[nodiscard]] std::optional<std::string> decode_text(std::string& bytes, const std::string& encoding);

/// The length of the longest prefix that is UTF-8.
[[nodiscard]] std::size_t valid_utf8_length(std::string_view text);
void append_utf8(std::string& text, char32_t code);
/// Takes the first character off non-empty UTF-8 text.
char32_t take_character(std::string_view& text);

[[nodiscard]] inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
[[nodiscard]] inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
[[nodiscard]] std::string_view trim(std::string_view text);
[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] bool same_letters(std::string_view text, std::string_view lower);
/// The non-empty parts between any of the `separators`.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, std::string_view separators);
/// Takes the first line off `text`, and gives it without its end.
std::string_view take_line(std::string_view& text);
/// What follows leading space and comments: lines that begin with # or //, and /* */.
[[nodiscard]] std::string_view past_comments(std::string_view text);

/// For a message: in single quotes, cut short, with control characters escaped.
[[nodiscard]] std::string quote(std::string_view text);
/// For XML text or an attribute. Characters that XML cannot hold become U+FFFD.
[[nodiscard]] std::string escape_xml(std::string_view text);
[[nodiscard]] bool fits_xml(std::string_view text);

}  // namespace certidraw
