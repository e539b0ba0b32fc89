#pragma once

#include <span>
#include <string_view>

#include "subject/subject.hpp"
#include "subject/traits.hpp"

namespace certidraw {

/// A claim that is a name. Its check gets a drawing without malformation.
struct NamedClaim {
  std::string_view name;
  std::string_view meaning;
  Outcome (*check)(Subject&);
  Traits traits;
};

/// The core's claims, then `optimality_claims`.
[[nodiscard]] std::span<const NamedClaim> named_claims();

/// The claims that a drawing is best possible. The core links without them and their SAT solver:
/// verifier/optimality defines this, or else verifier/core_only.
[[nodiscard]] std::span<const NamedClaim> optimality_claims();

// topology.cpp
[[nodiscard]] Outcome check_planar(Subject& subject);
[[nodiscard]] Outcome check_one_planar(Subject& subject);
[[nodiscard]] Outcome check_outer(Subject& subject);

// embedding.cpp
[[nodiscard]] Outcome check_embedding(Subject& subject);

// shape.cpp
[[nodiscard]] Outcome check_grid(Subject& subject);
[[nodiscard]] Outcome check_straight(Subject& subject);
[[nodiscard]] Outcome check_orthogonal(Subject& subject);
[[nodiscard]] Outcome check_visibility(Subject& subject);
[[nodiscard]] Outcome check_layered(Subject& subject);
[[nodiscard]] Outcome check_contest(Subject& subject);

}  // namespace certidraw
