#include <fmt/core.h>

#include <charconv>

#include "io/json.hpp"

namespace certidraw {

void JsonWriter::separate() {
  if (after_value_) out_ += ", ";
  after_value_ = true;
}

JsonWriter& JsonWriter::open(char bracket) {
  separate();
  out_ += bracket;
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  out_ += bracket;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  out_ += ": ";
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
  separate();
  out_ += '"';
  while (!text.empty()) {
    std::size_t plain = 0;
    while (plain < text.size() && text[plain] >= ' ' && text[plain] < 0x7F && text[plain] != '"' &&
           text[plain] != '\\')
      ++plain;
    if (plain == 0 && (text[0] & 0x80) != 0) {
      // Paths and other programs' messages need not be UTF-8.
      const auto lead = static_cast<unsigned char>(text[0]);
      plain = valid_utf8_length(text.substr(0, lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2));
      if (plain == 0) out_ += "\\ufffd";
    } else if (plain == 0) {
      out_ += text[0] == '"'    ? "\\\""
              : text[0] == '\\' ? "\\\\"
              : text[0] == '\n' ? "\\n"
                                : fmt::format("\\u{:04x}", +text[0]);
    }
    out_ += text.substr(0, plain);
    text.remove_prefix(std::max<std::size_t>(plain, 1));
  }
  out_ += '"';
  return *this;
}

JsonWriter& JsonWriter::raw(std::string_view text) {
  separate();
  out_ += text;
  return *this;
}

JsonWriter& JsonWriter::integer(std::int64_t value) {
  char digits[24];
  return raw({digits, std::to_chars(std::begin(digits), std::end(digits), value).ptr});
}

JsonWriter& JsonWriter::number(const Number& value) {
  constexpr std::int64_t kExact = std::int64_t{1} << 53;
  const auto word = value.to_int64();
  return word && -kExact <= *word && *word <= kExact ? integer(*word) : string(value.to_string());
}

JsonWriter& JsonWriter::name(const Document& document, Vertex v) {
  if (document.names.empty()) return integer(v);
  return document.names[v].is_integer ? raw(document.names[v].text) : string(document.names[v].text);
}

}  // namespace certidraw
