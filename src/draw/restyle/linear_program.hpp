#pragma once

#include <array>
#include <optional>
#include <vector>

#include "model/graph.hpp"
#include "model/number.hpp"

namespace certidraw {

/// (Σ weight·x[variable]) / divisor ≥ bound. Unused terms have the variable kNone.
struct Inequality {
  struct Term {
    int variable = kNone;
    Number weight;
  };

  std::array<Term, 3> terms;
  Number divisor = 1;
  int bound = 0;
};

/// Nearly minimises the last variable, to within 1 %, by Mehrotra's interior-point method in floating point
/// with `bits` of precision (hardware doubles up to 53). Gives the point rounded down; or
/// nothing if the precision did not suffice. The caller must check the result exactly.
/// Variables are eliminated in the order of their last inequalities: with at most f of them begun and
/// unfinished at a time, each of the few dozen steps takes O(variables · f²).
[[nodiscard]] std::optional<std::vector<Number>> minimise_last(int variables,
                                                               const std::vector<Inequality>& inequalities,
                                                               int bits);

}  // namespace certidraw
