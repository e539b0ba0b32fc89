#pragma once

#include "draw/polish/starts.hpp"

namespace certidraw::polishing {

struct Found {
  Plot plot;
  double ratio = 0;
  std::string origin;  ///< of the drawing that it began as
};

struct Outcome {
  std::optional<Found> first;  ///< the best drawing within the rules before any was improved
  std::optional<Found> best;
};

/// Looks on two threads for the plane drawing of least ratio within the rules, until the options' time or
/// iterations are spent, it is told to stop, or the ratio is 1. One of the two limits must be set.
///
/// The graph is planar and not empty. The result is no worse than `given`, if that is plane and within the
/// rules; any other plane drawing still serves as a start.
[[nodiscard]] Outcome search(const Graph& graph, const Rules& rules, const Drawing* given,
                             Constructions constructions, const DrawOptions& options);

}  // namespace certidraw::polishing
