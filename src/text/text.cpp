#include "text/text.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstring>

namespace certidraw {
namespace {

using namespace std::string_view_literals;

std::string marked_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Every format has ASCII punctuation early on, which in UTF-16 puts zeros on one side.
  int zeros[2] = {};
  for (std::size_t i = 0; i < std::min<std::size_t>(bytes.size(), 256); ++i) zeros[i % 2] += bytes[i] == 0;
  const int enough = static_cast<int>(std::min<std::size_t>(bytes.size(), 256) / 8);
  if (bytes.size() % 2 == 0 && zeros[1] > 4 * zeros[0] + enough) return "UTF-16LE";
  if (bytes.size() % 2 == 0 && zeros[0] > 4 * zeros[1] + enough) return "UTF-16BE";
  if (!bytes.starts_with("<?xml")) return "";
  const auto words = split(bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 200)), " \t\r\n=\"'?");
  const auto key = std::find(words.begin(), words.end(), "encoding");
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  if (words.end() - key < 2 || lower_case(key[1]).starts_with("utf")) return "";
  return std::string(key[1]);
}

[[noreturn]] void refuse_at(const std::string& bytes, std::size_t offset, const std::string& cause) {
  throw ParseError(bytes.data() + offset, cause);
}

void recode(std::string& bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw ParseError(nullptr, "the encoding " + quote(encoding) + " is unknown");
  }
  std::string text;
  char* from = bytes.data();
  std::size_t left = bytes.size();
  for (bool stuck = false; left > 0 && !stuck;) {
    char buffer[4096];
    char* to = buffer;
    std::size_t room = sizeof buffer;
    stuck = iconv(converter, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(buffer, to);
  }
  iconv_close(converter);
  bytes = std::move(text);
  if (left > 0)
    refuse_at(bytes, bytes.size(), "this is not " + encoding + " text; name the encoding with --encoding");
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

bool is_xml_character(char32_t code) {
  return (code >= ' ' || code == '\t' || code == '\n' || code == '\r') && code != 0xFFFE && code != 0xFFFF;
}

}  // namespace

std::optional<std::string> decode_text(std::string& bytes, const std::string& encoding) {
  std::optional<std::string> warning;
  std::string known = encoding.empty() ? marked_encoding(bytes) : encoding;
  if (const std::size_t valid = known.empty() ? valid_utf8_length(bytes) : bytes.size();
      valid < bytes.size()) {
    if (bytes.find('\0') != std::string::npos) throw ParseError(nullptr, "this is not a text file");
    // Other text almost never has a run of bytes that reads as a character of UTF-8.
    if (std::any_of(bytes.data(), bytes.data() + valid, [](char c) { return (c & 0x80) != 0; })) {
      refuse_at(bytes, valid,
                "the file begins as UTF-8 and stops being so here; repair it, or use --encoding");
    }
    known = "WINDOWS-1252";
    warning = "the file is not UTF-8, and is read as Windows-1252; --encoding names another";
  }
  if (!known.empty()) recode(bytes, known);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS's end of file
  unify_line_ends(bytes);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    refuse_at(bytes, zero, "a zero byte: this is not a text file");
  }
  return warning;
}

std::size_t valid_utf8_length(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    if (std::uint64_t word = 0; at + 8 <= text.size()) {
      std::memcpy(&word, text.data() + at, 8);
      if ((word & 0x8080808080808080) == 0) {
        at += 8;
        continue;
      }
    }
    const auto lead = static_cast<unsigned char>(text[at]);
    const std::size_t size = lead < 0x80   ? 1
                             : lead < 0xC2 ? 0
                             : lead < 0xE0 ? 2
                             : lead < 0xF0 ? 3
                             : lead < 0xF5 ? 4
                                           : 0;
    std::string_view character = text.substr(at, size);
    if (size == 0 || character.size() < size) break;
    if (!std::all_of(character.begin() + 1, character.end(), [](char c) { return (c & 0xC0) == 0x80; }))
      break;
    const char32_t code = take_character(character);
    if (size == 3 && (code < 0x800 || (code >= 0xD800 && code < 0xE000))) break;
    if (size == 4 && (code < 0x10000 || code > 0x10FFFF)) break;
    at += size;
  }
  return at;
}

void append_utf8(std::string& text, char32_t code) {
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((more == 0 ? 0 : 0xFF80 >> more) | code >> (6 * more));
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t size = std::min<std::size_t>(lead < 0xC0   ? 1
                                                 : lead < 0xE0 ? 2
                                                 : lead < 0xF0 ? 3
                                                               : 4,
                                                 text.size());
  char32_t code = size == 1 ? lead : lead & (0x7F >> size);
  for (std::size_t i = 1; i < size; ++i) code = code << 6 | (text[i] & 0x3F);
  text.remove_prefix(size);
  return code;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
  return lower;
}

bool same_letters(std::string_view text, std::string_view lower) {
  return std::equal(text.begin(), text.end(), lower.begin(), lower.end(),
                    [](char a, char b) { return a == b || (is_letter(a) && (a | 0x20) == b); });
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    parts.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return parts;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::string_view past_comments(std::string_view text) {
  while (!text.empty()) {
    if (is_space(text.front())) {
      text.remove_prefix(1);
    } else if (text.starts_with('#') || text.starts_with("//")) {
      take_line(text);
    } else if (const std::size_t end = text.starts_with("/*") ? text.find("*/", 2) : 0; end != 0) {
      text.remove_prefix(end == std::string_view::npos ? text.size() : end + 2);
    } else {
      break;
    }
  }
  return text;
}

std::string quote(std::string_view text) {
  std::string shown = "'";
  while (!text.empty() && shown.size() < 60) {
    const char32_t code = take_character(text);
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
      shown += fmt::format("\\x{:02x}", static_cast<unsigned>(code));
    } else {
      append_utf8(shown, code);
    }
  }
  return shown + (text.empty() ? "'" : "…'");
}

std::string escape_xml(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code == '&') {
      escaped += "&amp;";
    } else if (code == '<' || code == '>') {
      escaped += code == '<' ? "&lt;" : "&gt;";
    } else if (code == '"' || code == '\'' || code == '\t' || code == '\n' || code == '\r') {
      escaped += fmt::format("&#{};", static_cast<unsigned>(code));
    } else {
      append_utf8(escaped, is_xml_character(code) ? code : U'\uFFFD');
    }
  }
  return escaped;
}

bool fits_xml(std::string_view text) {
  while (!text.empty()) {
    if (!is_xml_character(take_character(text))) return false;
  }
  return true;
}

}  // namespace certidraw
