#pragma once

#include <functional>
#include <string>

#include "graph/random.hpp"
#include "model/document.hpp"

namespace certidraw {

/// In how many ways each listed graph is written down. A layout's result depends on the way, so one way that
/// passes says little of the others.
struct Variants {
  static constexpr int kAll = 0;
  /// The first is as listed, and the others have their vertices and edges in random order. kAll: every
  /// labelled graph, with its edges sorted.
  int labellings = 1;
  /// For each labelling, the first as it is and the others random. kAll: each edge both ways.
  int orientations = 1;
};

/// Stops, and gives false, when `visit` does. A `directed` graph keeps its arcs under relabelling. Throws
/// InputError if the graph is too large for all its variants to be tried.
bool for_each_variant(const Document& listed, const Variants& variants, Random& random,
                      const std::function<bool(const Document&)>& visit);

/// "every labelling and one orientation".
[[nodiscard]] std::string to_string(const Variants& variants);

}  // namespace certidraw
