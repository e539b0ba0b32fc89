#pragma once

#include <span>
#include <string_view>

#include "model/registry.hpp"
#include "subject/subject.hpp"
#include "subject/traits.hpp"

namespace certidraw {

/// It gets a drawing without malformation. It may throw Undefined, which leaves the claim undecided.
using CheckClaim = Outcome(Subject&);

/// For a line of a registry.
#define CERTIDRAW_CLAIM(check) CERTIDRAW_FUNCTION(CheckClaim, check)

/// A claim that is a name.
struct NamedClaim {
  std::string_view name;
  std::string_view meaning;
  CheckClaim* check;
  Traits traits;
};

/// The core's claims, then `optimality_claims`.
[[nodiscard]] std::span<const NamedClaim> named_claims();

/// The claims that a drawing is best possible. The core links without them and their SAT solver:
/// verifier/optimality defines this, or else verifier/core_only.
[[nodiscard]] std::span<const NamedClaim> optimality_claims();

/// Collects the witnesses against a claim, up to VerifyOptions::witness_limit.
class Faults {
 public:
  explicit Faults(const Subject& subject) : limit_(std::max(1, subject.options().witness_limit)) {}

  [[nodiscard]] bool wants_more() const { return count_ < limit_; }
  void add(Witness witness);
  /// Holds if there was none.
  [[nodiscard]] Outcome outcome() && { return std::move(outcome_); }

 private:
  int limit_;
  int count_ = 0;
  Outcome outcome_ = Outcome::holds();
};

/// The first outcome that is not "holds".
[[nodiscard]] Outcome check_all(Subject& subject, std::initializer_list<CheckClaim*> checks);

// The checks that others build on: the first in topology.cpp, the rest in shape.cpp.
CheckClaim check_planar, check_grid, check_straight, check_orthogonal, check_no_boxes;
[[nodiscard]] Outcome check_bends(Subject& subject, const Number& limit);

}  // namespace certidraw
