#pragma once

#include <algorithm>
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

  /// One for each value and each key, in the order of the text. Its first character tells its type.
  struct Token {
    std::uint32_t start;
    /// Of an array or object, in tokens, itself included. Of a string with escapes, kDecoded plus its index
    /// in `decoded`. Of anything else, in bytes, without quotes.
    std::uint32_t size;
  };
  static constexpr std::uint32_t kDecoded = 1U << 31;
  struct Tape {
    std::string_view text;
    std::vector<Token> tokens;
    std::vector<std::string> decoded;
  };
  struct Member;

  Json(const Tape& tape, const Token* token) : tape_(&tape), token_(token) {}

  [[nodiscard]] const char* at() const { return tape_->text.data() + token_->start; }
  [[nodiscard]] Type type() const {
    switch (*at()) {
      case '{':
        return Type::object;
      case '[':
        return Type::array;
      case '"':
        return Type::string;
      case 't':
      case 'f':
        return Type::boolean;
      case 'n':
        return Type::null;
      default:
        return Type::number;
    }
  }
  [[nodiscard]] bool is_array() const { return *at() == '['; }
  [[nodiscard]] bool is_object() const { return *at() == '{'; }
  [[nodiscard]] bool is_string() const { return *at() == '"'; }
  [[nodiscard]] bool is_number() const { return type() == Type::number; }
  /// A string's content, or a number's or boolean's text.
  [[nodiscard]] std::string_view text() const {
    if (is_array() || is_object()) return {};
    if (token_->size >= kDecoded) return tape_->decoded[token_->size - kDecoded];
    return {at() + (is_string() ? 1 : 0), token_->size};
  }
  /// Itself; `what` names it in the error.
  const Json& require(Type type, std::string_view what) const;

  /// An object's member, by its lower-case key in any case; nothing if it is missing or null.
  [[nodiscard]] std::optional<Json> find(std::string_view key) const;
  /// The same, but a null counts.
  [[nodiscard]] std::optional<Json> find_or_null(std::string_view key) const;
  /// Whether this is an object in which `find` finds the key.
  [[nodiscard]] bool has(std::string_view key) const { return is_object() && find(key); }
  [[nodiscard]] Json member(std::string_view key) const;
  [[nodiscard]] std::string string(std::string_view key) const;
  [[nodiscard]] std::uint64_t natural(std::string_view key) const;
  /// A member's text; empty if there is none.
  [[nodiscard]] std::string_view text_of(std::string_view key) const;
  /// A member that must be an array; an empty one if it is missing.
  [[nodiscard]] Json list(std::string_view key) const;
  [[nodiscard]] static Json empty_list();
  /// An object's members in turn.
  [[nodiscard]] std::vector<Member> members() const;
  /// An array's items, for access by index.
  [[nodiscard]] std::vector<Json> items() const;

  /// Whether this is an object of just these keys in this order, none with an array or object in it. Then
  /// `value_at` gives their values without a search: the quick way through millions of like objects.
  template <typename... Keys>
  [[nodiscard]] bool is_record(const Keys&... keys) const {
    if (!is_object() || token_->size != 1 + 2 * sizeof...(keys)) return false;
    Json key = begin();
    const auto take = [&](std::string_view wanted) {
      if (key.text() != wanted) return false;
      const Json value = ++key;
      ++key;
      return !value.is_array() && !value.is_object();
    };
    return (take(keys) && ...);
  }
  [[nodiscard]] Json value_at(int index) const { return {*tape_, token_ + 2 + 2 * index}; }

  /// An array's items; an object's keys and values in turn.
  [[nodiscard]] Json begin() const { return {*tape_, token_ + 1}; }
  [[nodiscard]] Json end() const { return ++Json(*this); }
  [[nodiscard]] bool empty() const { return begin() == end(); }
  Json& operator++() {
    token_ += is_array() || is_object() ? token_->size : 1;
    return *this;
  }
  Json operator*() const { return *this; }
  friend bool operator==(const Json&, const Json&) = default;

 private:
  const Tape* tape_;
  const Token* token_;
};

struct Json::Member {
  std::string_view key;
  Json value;
};

/// Gives each top-level value of UTF-8 text to `take`. Comments pass, and so do NaN and Infinity as numbers,
/// which Python writes. Throws ParseError.
void parse_json(std::string_view text, const std::function<void(const Json&)>& take);

/// Appends one line of JSON to a string, and places the commas.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& out) : out_(out) {}

  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  JsonWriter& key(std::string_view name);
  /// A key that needs no escapes, given as a literal.
  template <std::size_t Size>
  JsonWriter& key(const char (&name)[Size]) {
    char text[Size + 5] = {',', ' ', '"'};
    std::copy_n(name, Size - 1, text + 3);
    std::copy_n("\": ", 3, text + Size + 2);
    const std::size_t skipped = after_value_ ? 0 : 2;
    out_.append(text + skipped, sizeof text - skipped);
    after_value_ = false;
    return *this;
  }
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
