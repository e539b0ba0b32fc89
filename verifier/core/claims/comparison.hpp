#pragma once

#include "exact/expression.hpp"
#include "subject/subject.hpp"
#include "subject/traits.hpp"

namespace certidraw {

/// An expression whose names are all measures or parameters. Throws InputError otherwise.
[[nodiscard]] Expression parse_formula(std::string_view text);

/// Whether the formula needs a drawing.
[[nodiscard]] bool is_about_drawing(const Expression& formula);

/// The formula's value for people to read; nothing where it is not defined or not known.
[[nodiscard]] std::optional<Reading> read_value(Subject& subject, const Expression& formula);

/// A claim such as "rows <= 2*ud + 1"; or a chain, "ud < rows <= 2*ud + 1", which claims each link.
class Comparison {
 public:
  /// Throws InputError with the cause.
  explicit Comparison(std::string_view text);

  /// Whether the text is meant as a comparison.
  [[nodiscard]] static bool has_relation(std::string_view text);

  /// Those of its measures together.
  [[nodiscard]] Traits traits() const;
  [[nodiscard]] bool mentions(std::string_view name) const;
  /// Exact where both sides are sums of square roots. Otherwise by intervals of rising precision, and
  /// undecided if 16,384 bits do not separate the sides.
  [[nodiscard]] Outcome check(Subject& subject) const;

 private:
  std::vector<Expression> sides_;
  std::vector<Signs> allowed_;  // for each side minus the next
};

}  // namespace certidraw
