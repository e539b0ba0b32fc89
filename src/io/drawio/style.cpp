#include "io/drawio/style.hpp"

#include <algorithm>

#include "text/entities.hpp"
#include "text/words.hpp"

namespace certidraw::drawio {

std::optional<std::string_view> Style::value(std::string_view key) const {
  std::optional<std::string_view> found;
  for (std::size_t at = text_.find(key); at != std::string_view::npos; at = text_.find(key, at + 1)) {
    const std::string_view rest = text_.substr(at + key.size());
    if ((at == 0 || text_[at - 1] == ';') && rest.starts_with('='))
      found = rest.substr(1, rest.find(';') - 1);
  }
  return found;
}

std::optional<Number> Style::number(std::string_view key) const {
  constexpr std::size_t kLongest = 100;  // draw.io writes doubles
  const std::string_view text = value(key).value_or("");
  return text.empty() || text.size() > kLongest ? std::nullopt : Number::parse(text);
}

std::string_view Style::shape() const {
  if (const auto set = value("shape")) return *set;
  for (const std::string_view part : split(text_, ";")) {
    if (!contains(part, "=")) return part;
  }
  return {};
}

std::string text_of_html(std::string_view html) {
  std::string shown;
  for (std::size_t open = html.find('<'); open != std::string_view::npos; open = html.find('<')) {
    const std::size_t close = html.find('>', open);
    if (close == std::string_view::npos) break;
    shown += html.substr(0, open);
    const auto words = split(html.substr(open + 1, close - open - 1), " /");
    if (!words.empty() && is_one_of(words[0], {"br", "div", "p", "li", "td", "hr", "h1", "h2", "h3"}))
      shown += ' ';
    html.remove_prefix(close + 1);
  }
  shown += html;
  std::string line;
  for (const std::string_view word : split(shown, " \t\n")) (line += line.empty() ? "" : " ") += word;
  return decode_entities(line);
}

}  // namespace certidraw::drawio
