// Checks JSON text (RFC 8259) and notes where each value stands, in one pass.
//
// The notes are a tape of eight bytes a value; no number is converted and no string without escapes is
// copied. A library would round numbers to doubles or call back for each value, and reading is most of the
// time that a large drawing takes.
#include <fmt/core.h>

#include <charconv>

#include "io/json.hpp"
#include "io/limits.hpp"

namespace certidraw {
namespace {

/// The place in the text is passed along and returned, not kept in the scanner, so it stays in a register.
class JsonScanner {
 public:
  explicit JsonScanner(std::string_view text) : tape_{text}, end_(text.data() + text.size()) {
    if (text.size() >= kMaxFileBytes) throw ParseError(nullptr, "the text is larger than the limit of 2 GiB");
    constexpr std::size_t kUsualBytesPerToken = 5;
    tape_.tokens.reserve(text.size() / kUsualBytesPerToken);
  }

  void run(const std::function<void(const Json&)>& take) {
    for (const char* at = tape_.text.data(); (at = past_comments({at, end_}).data()) != end_;) {
      at = scan_top_value(at);
      take(Json(tape_, tape_.tokens.data()));
      tape_.tokens.clear();
      tape_.decoded.clear();
    }
  }

 private:
  struct Open {
    std::size_t token;
    char closer;
  };

  [[noreturn]] void fail(const char* at, std::string_view expected) const {
    if (at == end_)
      throw ParseError(tape_.text.data() + trim(tape_.text).size(), "the JSON ends in the middle of a value");
    constexpr std::size_t kShown = 20;
    throw ParseError(at, fmt::format("not JSON near {}: expected {}",
                                     quote(std::string_view(at, end_).substr(0, kShown)), expected));
  }

  /// The next character that is no space or comment; there must be one.
  [[nodiscard]] const char* next(const char* at) const {
    while (at != end_ && is_space(*at)) ++at;
    if (at != end_ && *at == '/') at = past_comments({at, end_}).data();
    if (at == end_) fail(at, "more");
    return at;
  }

  void note(const char* start, std::size_t size) {
    tape_.tokens.push_back(
        {static_cast<std::uint32_t>(start - tape_.text.data()), static_cast<std::uint32_t>(size)});
  }

  const char* scan_top_value(const char* at) {
    while (true) {
      // A value begins here.
      at = next(at);
      if (*at == '{' || *at == '[') {
        if (open_.size() == kMaxNesting)
          throw ParseError(at, fmt::format("nested more than {} deep", kMaxNesting));
        open_.push_back({tape_.tokens.size(), *at == '{' ? '}' : ']'});
        note(at, 0);
        at = next(at + 1);
        if (*at != open_.back().closer) {
          at = scan_key(at);
          continue;
        }
      } else {
        at = *at == '"' ? scan_string(at) : scan_bare_value(at);
      }
      // A value has ended, and perhaps what holds it ends too.
      while (!open_.empty() && *(at = next(at)) == open_.back().closer) {
        tape_.tokens[open_.back().token].size = tape_.tokens.size() - open_.back().token;
        open_.pop_back();
        ++at;
      }
      if (open_.empty()) return at;
      if (*at != ',') fail(at, open_.back().closer == '}' ? "',' or '}'" : "',' or ']'");
      at = scan_key(at + 1);
    }
  }

  /// In an object, a key and its colon; in an array, nothing.
  const char* scan_key(const char* at) {
    if (open_.back().closer != '}') return at;
    at = next(at);
    if (*at != '"') fail(at, "a key in double quotes");
    at = next(scan_string(at));
    if (*at != ':') fail(at, "':'");
    return at + 1;
  }

  /// One digit or more.
  [[nodiscard]] const char* past_digits(const char* at) const {
    if (at == end_ || !is_digit(*at)) fail(at, "a digit");
    while (at != end_ && is_digit(*at)) ++at;
    return at;
  }

  const char* scan_bare_value(const char* start) {
    const char* at = start + (*start == '-' ? 1 : 0);
    if (at == end_ || !is_digit(*at)) return scan_word(start);
    at = *at == '0' ? at + 1 : past_digits(at);
    if (at != end_ && *at == '.') at = past_digits(at + 1);
    if (at != end_ && (*at == 'e' || *at == 'E')) {
      ++at;
      at = past_digits(at != end_ && (*at == '+' || *at == '-') ? at + 1 : at);
    }
    note(start, at - start);
    return at;
  }

  const char* scan_word(const char* start) {
    for (const std::string_view word : {"true", "false", "null", "NaN", "Infinity", "-Infinity"}) {
      if (!std::string_view(start, end_).starts_with(word)) continue;
      note(start, word.size());
      return start + word.size();
    }
    fail(start, "a value");
  }

  static bool is_plain_in_string(char c) {
    return c != '"' && c != '\\' && static_cast<unsigned char>(c) >= ' ';
  }

  const char* scan_string(const char* start) {
    const char* at = start + 1;
    while (at != end_ && is_plain_in_string(*at)) ++at;
    if (at == end_ || *at != '"') return scan_escaped_string(start);
    note(start, at - start - 1);
    return at + 1;
  }

  const char* scan_escaped_string(const char* start) {
    static constexpr std::string_view kEscapes = "\"\\/bfnrt";
    static constexpr std::string_view kMeanings = "\"\\/\b\f\n\r\t";
    note(start, Json::kDecoded + tape_.decoded.size());
    std::string& content = tape_.decoded.emplace_back();
    const char* at = start + 1;
    while (at != end_ && *at != '"') {
      if (is_plain_in_string(*at)) {
        content += *at++;
      } else if (*at != '\\') {
        fail(at, "an escape for this control character");
      } else if (const std::size_t kind = at + 1 == end_ ? kEscapes.size() : kEscapes.find(at[1]);
                 kind < kEscapes.size()) {
        content += kMeanings[kind];
        at += 2;
      } else {
        append_utf8(content, take_escaped_character(at));
      }
    }
    if (at == end_) fail(at, "'\"'");
    return at + 1;
  }

  /// \uXXXX
  char32_t take_code_unit(const char*& at) const {
    constexpr int kLength = 6;
    unsigned unit = 0;
    if (end_ - at < kLength || at[1] != 'u' ||
        std::from_chars(at + 2, at + kLength, unit, 16).ptr != at + kLength)
      fail(at, "a valid escape");
    at += kLength;
    return unit;
  }

  /// One code unit of UTF-16, or a pair of surrogates with ten bits in each.
  char32_t take_escaped_character(const char*& at) const {
    constexpr char32_t kHigh = 0xD800;
    constexpr char32_t kLow = 0xDC00;
    constexpr char32_t kPastLow = 0xE000;
    const char32_t first = take_code_unit(at);
    if (first < kHigh || first >= kPastLow) return first;
    const char32_t second = std::string_view(at, end_).starts_with("\\u") ? take_code_unit(at) : 0;
    if (first >= kLow || second < kLow || second >= kPastLow)
      throw ParseError(at, "a string has half a surrogate pair");
    return 0x10000 + ((first - kHigh) << 10) + (second - kLow);
  }

  Json::Tape tape_;
  const char* end_;
  std::vector<Open> open_;
};

}  // namespace

void parse_json(std::string_view text, const std::function<void(const Json&)>& take) {
  JsonScanner(text).run(take);
}

}  // namespace certidraw
