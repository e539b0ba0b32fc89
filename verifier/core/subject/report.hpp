#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/witness.hpp"

namespace certidraw {

enum class Verdict : std::uint8_t { holds, fails, undecided };
enum class Engine : std::uint8_t { sweep, arrangement };

[[nodiscard]] const char* to_string(Verdict verdict);

struct Outcome {
  Verdict verdict = Verdict::undecided;
  std::optional<Witness> witness;  ///< set if the claim fails
  std::string reason;              ///< why it is undecided; or the argument by which a minimum holds

  static Outcome holds() { return {Verdict::holds}; }
  static Outcome fails(Witness witness) { return {Verdict::fails, std::move(witness)}; }
  static Outcome undecided(std::string reason) {
    return {Verdict::undecided, std::nullopt, std::move(reason)};
  }
};

struct CheckedClaim {
  std::string claim;
  Outcome outcome;
};

/// A measure's value for people to read. Verdicts never use these.
struct Reading {
  std::string name;
  std::optional<Number> exact;  ///< if it is known to be rational
  double approximate = 0;
  std::string text;  ///< the exact value; or its first digits, if `rounded`
  bool rounded = false;
};

struct Report {
  std::vector<CheckedClaim> claims;
  std::vector<Reading> measures;

  /// fails if any claim does, else undecided if any is, else holds.
  [[nodiscard]] Verdict verdict() const;
  /// The first claim that fails, else the first undecided one, else null.
  [[nodiscard]] const CheckedClaim* culprit() const;
};

struct VerifyOptions {
  Engine engine = Engine::sweep;
  /// If set, the claim `same-graph` comes first: the document shows this graph, by vertex names. Its
  /// drawing, or else its order, is then what `embedding` compares with.
  const Document* reference = nullptr;
  bool measures = false;  ///< fill Report::measures
  /// Past this many the report has `crossings_at_least` in place of `crossings`. Claims count on as needed.
  std::int64_t crossings_to_count = 20000;
  std::optional<double> time_limit;  ///< seconds for a claim that needs a search; it is then undecided
};

}  // namespace certidraw
