#include <algorithm>
#include <charconv>

#include "model/number.hpp"

namespace certidraw {
namespace {

// A larger exponent would let a few bytes of input fill the memory.
constexpr int kMaxExponent = 10000;

bool all_digits(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<Number> parse_digits(std::string_view text) {
  if (text.empty() || !all_digits(text)) return std::nullopt;
  std::int64_t value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc()) return value;
  return Number(mpz_class(std::string(text), 10));
}

std::optional<Number> parse_decimal(std::string_view text) {
  std::int64_t exponent = 0;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view rest = text.substr(mark + 1);
    const bool negative = take_sign(rest);
    const auto size = parse_digits(rest);
    if (!size || *size > kMaxExponent) return std::nullopt;
    exponent = negative ? -*size->to_int64() : *size->to_int64();
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const auto point = digits.find('.'); point != std::string::npos) {
    exponent -= static_cast<std::int64_t>(digits.size() - point - 1);
    digits.erase(point, 1);
  }
  const auto value = parse_digits(digits);
  if (!value) return std::nullopt;
  if (const auto word = value->to_int64(); word && exponent < 0 && exponent >= -kMaxExponent)
    return Number::decimal(*word, static_cast<int>(-exponent));
  return exponent < 0 ? *value / power(10, -exponent) : *value * power(10, exponent);
}

/// The usual case in one pass: digits with at most one point among them, of which at most 18 count.
std::optional<Number> parse_short_decimal(std::string_view text, bool negative) {
  constexpr std::int64_t kFull = 100'000'000'000'000'000;
  constexpr std::size_t kLongest = 64;
  if (text.size() > kLongest) return std::nullopt;
  std::int64_t digits = 0;
  std::size_t point = text.size();
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] >= '0' && text[i] <= '9' && digits < kFull) {
      digits = 10 * digits + (text[i] - '0');
    } else if (text[i] == '.' && point == text.size() && text.size() > 1) {
      point = i;
    } else {
      return std::nullopt;
    }
  }
  if (text.empty()) return std::nullopt;
  const auto places = static_cast<int>(point == text.size() ? 0 : text.size() - point - 1);
  return Number::decimal(negative ? -digits : digits, places);
}

}  // namespace

std::optional<Number> Number::parse(std::string_view text) {
  const bool negative = take_sign(text);
  std::optional<Number> value = parse_short_decimal(text, negative);
  if (value) return value;
  if (all_digits(text)) {
    value = parse_digits(text);
  } else if (const auto slash = text.find('/'); slash != std::string_view::npos) {
    const auto numerator = parse_digits(text.substr(0, slash));
    const auto denominator = parse_digits(text.substr(slash + 1));
    if (numerator && denominator && *denominator != 0) value = *numerator / *denominator;
  } else {
    value = parse_decimal(text);
  }
  if (value && negative) return -*value;
  return value;
}

}  // namespace certidraw
