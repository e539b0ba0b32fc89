#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "exact/real.hpp"

namespace certidraw {

/// A formula over numbers and names, with + - * / ^ and log2, sqrt, floor, ceil, min and max.
/// Neither parsing nor evaluation recurses.
class Expression {
 public:
  using Lookup = std::function<Real(const std::string& name)>;

  /// Throws InputError with the place and the cause.
  explicit Expression(std::string_view text);

  /// The source, without space round it.
  [[nodiscard]] const std::string& text() const { return text_; }
  /// Each name once, in order of appearance.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  /// Throws Undefined or TooCoarse.
  [[nodiscard]] Real evaluate(const Arithmetic& arithmetic, const Lookup& lookup) const;

  struct Operation;

 private:
  class Parser;
  /// In postfix order: a number, an index into the names, or an operation.
  using Step = std::variant<Number, std::size_t, const Operation*>;

  std::string text_;
  std::vector<std::string> names_;
  std::vector<Step> steps_;
};

}  // namespace certidraw
