#pragma once

#include <map>

#include "io/builder.hpp"
#include "io/json.hpp"

namespace certidraw {

/// Cytoscape's style sheet, as far as it shapes nodes and edges (js.cytoscape.org, "Style" and "Selectors").
class CytoscapeStyle {
 public:
  enum class Kind : std::uint8_t { leaf, parent, edge };
  /// Property names with dashes, and their values after `data()` and `mapData()`.
  using Properties = std::map<std::string, std::string, std::less<>>;

  /// `rules` is the list of {selector, style}.
  CytoscapeStyle(const Json& rules, const Builder& builder);

  /// What the last rule that matches, or the element's own style, sets each property to. A selector that is
  /// not understood matches nothing, and gets a warning.
  [[nodiscard]] Properties of(const Json& element, Kind kind) const;

 private:
  struct Rule {
    Json selector;
    Json properties;
  };

  const Builder& builder_;
  std::vector<Rule> rules_;  // only those that touch the geometry
};

}  // namespace certidraw
