#include "io/drawings/gml_items.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/limits.hpp"
#include "text/entities.hpp"

namespace certidraw {
namespace {

std::string_view take_gml_token(std::string_view& text, GmlQuotes quotes) {
  text = past_comments(text);
  std::size_t size = std::min(text.find_first_of(" \t\n[]\""), text.size());
  if (text.starts_with('"')) {
    size = 1;
    while (size < text.size() && text[size] != '"')
      size += text[size] == '\\' && quotes == GmlQuotes::backslashes ? 2 : 1;
    if (size++ >= text.size()) throw ParseError(text.data(), "a string has no end");
  }
  const std::string_view token = text.substr(0, std::max<std::size_t>(size, 1));
  text.remove_prefix(token.size());
  return token;
}

std::vector<GmlItem> parse_gml(std::string_view text, GmlQuotes quotes) {
  std::vector<GmlItem> items(1);
  std::vector<std::size_t> open{0};
  for (std::string_view key = take_gml_token(text, quotes); !key.empty();
       key = take_gml_token(text, quotes)) {
    if (key == "]" && open.size() > 1) {
      items[open.back()].size = items.size() - open.back();
      open.pop_back();
      continue;
    }
    if (!is_letter(key[0]) && key[0] != '_')
      throw ParseError(key.data(), "expected a GML key, not " + quote(key));
    std::string_view value = take_gml_token(text, quotes);
    if (value.empty() || value == "]") throw ParseError(key.data(), quote(key) + " has no value");
    const bool is_list = value == "[";
    if (is_list && open.size() > kMaxNesting)
      throw ParseError(key.data(), fmt::format("nested more than {} deep", kMaxNesting));
    if (is_list) open.push_back(items.size());
    if (value[0] == '"') value = value.substr(1, value.size() - 2);
    items.push_back({key, is_list ? std::string_view() : value, 1, is_list});
  }
  if (open.size() > 1) throw ParseError(items[open.back()].key.data(), "this '[' is never closed");
  items[0].size = items.size();
  return items;
}

/// OGDF names itself as the creator. In other files, a quote after a backslash closes its string, as in
/// "C:\", unless text follows it at once.
GmlQuotes likely_quotes(std::string_view text) {
  if (past_comments(text).starts_with("Creator \"ogdf::")) return GmlQuotes::backslashes;
  for (std::size_t at = text.find("\\\""); at != std::string_view::npos; at = text.find("\\\"", at + 2)) {
    if (at + 2 < text.size() && !is_space(text[at + 2]) && text[at + 2] != ']') return GmlQuotes::backslashes;
  }
  return GmlQuotes::entities;
}

}  // namespace

GmlFile::GmlFile(std::string_view text) : quotes_(likely_quotes(text)) {
  try {
    items_ = parse_gml(text, quotes_);
  } catch (const ParseError&) {
    if (text.find("\\\"") == std::string_view::npos) throw;
    quotes_ = quotes_ == GmlQuotes::entities ? GmlQuotes::backslashes : GmlQuotes::entities;
    items_ = parse_gml(text, quotes_);
  }
}

std::string GmlFile::text(const GmlItem& item) const {
  if (quotes_ == GmlQuotes::entities) return decode_entities(item.value);
  std::string plain;
  for (std::size_t i = 0; i < item.value.size(); ++i) {
    const char next = item.value[i] == '\\' && i + 1 < item.value.size() ? item.value[i + 1] : '\0';
    if (next == '"' || next == '\\' || next == '\n') ++i;
    if (next != '\n') plain += item.value[i];  // OGDF breaks a long string with a backslash
  }
  return decode_entities(plain);
}

bool begins_gml_graph(std::string_view text) {
  constexpr int kKeysBeforeGraph = 10;
  try {
    for (int i = 0; i < kKeysBeforeGraph; ++i) {
      const std::string_view key = take_gml_token(text, GmlQuotes::entities);
      if (take_gml_token(text, GmlQuotes::entities) == "[") return same_letters(key, "graph");
    }
  } catch (const ParseError&) {
    return false;
  }
  return false;
}

}  // namespace certidraw
