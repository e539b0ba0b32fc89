#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/number.hpp"

namespace certidraw::drawio {

/// A cell's style, such as "ellipse;html=1;rotation=90": names of ready-made styles, and settings.
class Style {
 public:
  Style() = default;
  explicit Style(std::string_view text) : text_(text) {}

  /// The last value that it gives the key.
  [[nodiscard]] std::optional<std::string_view> value(std::string_view key) const;
  /// Nothing if it is missing or no number.
  [[nodiscard]] std::optional<Number> number(std::string_view key) const;
  [[nodiscard]] bool is_on(std::string_view key) const { return value(key) == "1"; }
  /// The setting `shape`, or else the ready-made style, such as "ellipse" or "text". Empty for a plain box.
  [[nodiscard]] std::string_view shape() const;

 private:
  std::string_view text_;
};

/// What a label in HTML shows, on one line.
[[nodiscard]] std::string text_of_html(std::string_view html);

}  // namespace certidraw::drawio
