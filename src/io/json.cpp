#include "io/json.hpp"

#include <fmt/core.h>

#include <charconv>

namespace certidraw {

const Json& Json::require(Type wanted, std::string_view what) const {
  static constexpr const char* kNames[] = {"null",     "true or false", "a number",
                                           "a string", "an array",      "an object"};
  if (type() == wanted) return *this;
  throw ParseError(at(), fmt::format("{} must be {}, not {}", what, kNames[static_cast<int>(wanted)],
                                     kNames[static_cast<int>(type())]));
}

std::optional<Json> Json::find_or_null(std::string_view key) const {
  if (type() != Type::object) require(Type::object, fmt::format("what holds \"{}\"", key));
  std::optional<Json> found;
  bool exact = false;
  int spellings = 0;
  for (Json item = begin(), last = end(); item != last; ++item) {
    const std::string_view name = item.text();
    ++item;
    if (name.size() != key.size() || !same_letters(name, key)) continue;
    if (exact && name == key) throw ParseError(item.at(), fmt::format("\"{}\" is given twice", key));
    if (!exact) found = item;
    exact = exact || name == key;
    ++spellings;
  }
  if (!exact && spellings > 1) throw ParseError(found->at(), fmt::format("\"{}\" is given twice", key));
  return found;
}

std::optional<Json> Json::find(std::string_view key) const {
  const auto found = find_or_null(key);
  return found && found->type() != Type::null ? found : std::nullopt;
}

Json Json::member(std::string_view key) const {
  if (const auto found = find(key)) return *found;
  throw ParseError(at(), fmt::format("\"{}\" is missing", key));
}

std::string Json::string(std::string_view key) const {
  return std::string(member(key).require(Type::string, key).text());
}

std::uint64_t Json::natural(std::string_view key) const {
  const Json value = member(key);
  const std::string_view digits = value.text();
  std::uint64_t number = 0;
  const auto [last, error] = std::from_chars(digits.begin(), digits.end(), number);
  if (error == std::errc() && last == digits.end()) return number;
  throw ParseError(value.at(), fmt::format("\"{}\" must be a whole number", key));
}

std::string_view Json::text_of(std::string_view key) const {
  const auto found = find(key);
  return found ? found->text() : std::string_view();
}

Json Json::empty_list() {
  static const Tape tape{.text = "[]", .tokens = {Token{.start = 0, .size = 1}}};
  return {tape, tape.tokens.data()};
}

Json Json::list(std::string_view key) const {
  const auto found = find(key);
  if (!found) return empty_list();
  return found->is_array() ? *found : found->require(Type::array, fmt::format("\"{}\"", key));
}

std::vector<Json::Member> Json::members() const {
  require(Type::object, "this value");
  std::vector<Member> all;
  for (Json item = begin(), last = end(); item != last; ++item) {
    const std::string_view key = item.text();
    all.push_back({key, ++item});
  }
  return all;
}

std::vector<Json> Json::items() const {
  require(Type::array, "this value");
  std::vector<Json> all;
  for (const Json item : *this) all.push_back(item);
  return all;
}

}  // namespace certidraw
