#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/document.hpp"
#include "text/text.hpp"

namespace certidraw {

/// A view of a parsed JSON value. Numbers keep their digits. A wrong type throws ParseError.
class Json {
 public:
  enum class Type : std::uint8_t { null, boolean, number, string, array, object };

  /// One for each value and each key, in the order of the text.
  struct Token {
    std::uint32_t start;  // in the text
    std::uint32_t size;   // in bytes; of an array or object, in tokens; of a decoded string, its index
    Type type;
    bool decoded;
  };
  struct Tape {
    std::string_view text;
    std::vector<Token> tokens;
    std::vector<std::string> decoded;  // the strings that had escapes
  };

  Json(const Tape& tape, const Token* token) : tape_(&tape), token_(token) {}

  [[nodiscard]] Type type() const { return token_->type; }
  [[nodiscard]] const char* at() const { return tape_->text.data() + token_->start; }
  /// A string's content, or a number's or boolean's text.
  [[nodiscard]] std::string_view text() const {
    if (token_->decoded) return tape_->decoded[token_->size];
    return type() >= Type::array ? std::string_view() : std::string_view(at(), token_->size);
  }
  /// Itself; `what` names it in the error.
  const Json& require(Type type, std::string_view what) const;

  /// An object's member, by its lower-case key in any case; nothing if it is missing or null.
  [[nodiscard]] std::optional<Json> find(std::string_view key) const;
  [[nodiscard]] Json member(std::string_view key) const;
  [[nodiscard]] std::string string(std::string_view key) const;
  [[nodiscard]] std::uint64_t natural(std::string_view key) const;

  /// An array's items; an object's keys and values in turn.
  [[nodiscard]] Json begin() const { return {*tape_, token_ + 1}; }
  [[nodiscard]] Json end() const { return ++Json(*this); }
  Json& operator++() {
    token_ += type() >= Type::array ? token_->size : 1;
    return *this;
  }
  Json operator*() const { return *this; }
  friend bool operator==(const Json&, const Json&) = default;

 private:
  const Tape* tape_;
  const Token* token_;
};

/// Gives each top-level value of UTF-8 text to `take`. Throws ParseError.
void parse_json(std::string_view text, const std::function<void(const Json&)>& take);

/// Appends one line of JSON to a string, and places the commas.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out) : out_(out) {}

  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  JsonWriter& key(std::string_view name);
  JsonWriter& string(std::string_view text);
  JsonWriter& raw(std::string_view text);
  JsonWriter& boolean(bool value) { return raw(value ? "true" : "false"); }
  JsonWriter& integer(std::int64_t value);
  /// A JSON number for an integer up to 2^53, and otherwise a string.
  JsonWriter& number(const Number& value);
  JsonWriter& name(const Document& document, Vertex v);
  template <typename Strings>
  JsonWriter& strings(const Strings& all) {
    open('[');
    for (const auto& text : all) string(text);
    return close(']');
  }

 private:
  void separate();

  std::string& out_;
  bool after_value_ = false;
};

}  // namespace certidraw
