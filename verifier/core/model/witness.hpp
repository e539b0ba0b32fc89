#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/document.hpp"

namespace certidraw {

/// Why a claim fails or a graph is outside a class, in terms that a person can find in the picture.
struct Witness {
  std::string kind;  ///< "crossing", "vertex-on-edge", "K4", ...: lower case with hyphens, or a graph's name
  std::vector<Vertex> vertices;
  std::vector<EdgeId> edges;
  std::optional<Point> point;
  std::string detail;  ///< any further words; indices never appear here
  std::vector<int> groups;
  bool approximate = false;  ///< the point is irrational, and given rounded
};

/// A vertex's name for a message: control characters escaped, and quoted where it could be misread.
[[nodiscard]] std::string show(const Name& name);
/// For people: "12", "1/2" or "390.11". A decimal, a double and a long fraction are cut to 10 digits, or to 3
/// after the point if that is more. Number::to_string is exact.
[[nodiscard]] std::string show(const Number& number);
/// The same, but never a fraction.
[[nodiscard]] std::string show_decimal(const Number& number);
/// "(1, 1/2)".
[[nodiscard]] std::string show(const Point& point);
/// One line in the document's own names, long lists cut short: "crossing: edges a–b, c–d at (1, 1/2)".
/// A drawing that is not on the grid gets decimals.
[[nodiscard]] std::string show(const Witness& witness, const Document& document);

}  // namespace certidraw
