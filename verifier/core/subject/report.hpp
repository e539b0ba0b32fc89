#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "model/witness.hpp"

namespace certidraw {

enum class Verdict : std::uint8_t { holds, fails, undecided };
/// What finds where the edges of a drawing of points and polylines meet. No verdict depends on the choice.
enum class Engine : std::uint8_t { sweep, arrangement, pairs, automatic };

/// In the order of the enumerators.
[[nodiscard]] inline std::vector<std::string> engine_names() {
  return {"sweep", "arrangement", "pairs", "auto"};
}
[[nodiscard]] inline const char* to_string(NodeModel model) {
  return model == NodeModel::points ? "points" : "shapes";
}

[[nodiscard]] const char* to_string(Verdict verdict);

struct Outcome {
  Verdict verdict = Verdict::undecided;
  std::optional<Witness> witness;  ///< set if the claim fails
  std::string reason;              ///< why it is undecided; or the argument by which a minimum holds
  std::vector<Witness> others;     ///< further faults, up to VerifyOptions::witness_limit in all
  std::optional<Witness> place;    ///< where it is undecided, if that has a place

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
  bool infinite = false;  ///< `approximate` is then infinite too, and `text` is "inf"
};

struct Report {
  std::vector<CheckedClaim> claims;
  std::vector<Reading> measures;
  std::optional<NodeModel> nodes;     ///< the model used, if the drawing has shapes
  std::vector<std::string> warnings;  ///< what a verdict may be mistaken for; to be shown with it

  /// fails if any claim does, else undecided if any is, else holds.
  [[nodiscard]] Verdict verdict() const;
  /// The first claim that fails, else the first undecided one, else null.
  [[nodiscard]] const CheckedClaim* culprit() const;
};

struct VerifyOptions {
  Engine engine = Engine::automatic;
  /// If set, the claim `same-graph` comes first: the document shows this graph, by vertex names. Its
  /// drawing, or else its order, is then what `embedding` compares with.
  const Document* reference = nullptr;
  bool measures = false;  ///< fill Report::measures
  /// Past this many the report has `crossings_at_least` in place of `crossings`. Claims count on as needed.
  std::int64_t crossings_to_count = std::numeric_limits<std::int64_t>::max();
  std::optional<double> time_limit;  ///< seconds for a claim that needs a search; it is then undecided
  /// Unset: shapes if some edge ends elsewhere than at the centre of a node with a shape, else points.
  std::optional<NodeModel> nodes;
  int witness_limit = 1;  ///< the most faults to give for one claim
  int threads = 0;        ///< for large drawings; 0 for one on each core. No result depends on it
};

}  // namespace certidraw
