#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/format.hpp"

namespace certidraw {

/// The corner cell that makes even a symmetric matrix directed.
inline constexpr std::string_view kDirectedCorner = "from\\to";

/// A square table of numbers, perhaps with names for its rows or columns.
struct Matrix {
  const char* at = nullptr;
  int size = 0;
  std::vector<std::string> names;     ///< empty if it has none
  std::vector<Edge> entries;          ///< row and column of each entry that is not zero
  std::optional<std::string> corner;  ///< the cell above the rows' names
  bool is_weighted = false;           ///< some entry is neither 0 nor 1
  /// That it is no edge list with weights.
  Likeness evidence = Likeness::none;
};

/// The matrices that make up the text, one after the other; only those without names may be several. Throws
/// ParseError at the first line that does not fit, which for an edge list is among the first few.
[[nodiscard]] std::vector<Matrix> scan_matrices(std::string_view text);

}  // namespace certidraw
