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
};

/// A vertex's name for a message: control characters escaped, and quoted where it could be misread.
[[nodiscard]] std::string show(const Name& name);
/// "(1, 1/2)".
[[nodiscard]] std::string show(const Point& point);
/// One line in the document's own names, long lists cut short: "crossing: edges a–b, c–d at (1, 1/2)".
[[nodiscard]] std::string show(const Witness& witness, const Document& document);

}  // namespace certidraw
