#include "claims/verify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <unordered_map>

#include "claims/comparison.hpp"
#include "claims/named.hpp"
#include "claims/same_graph.hpp"
#include "measures/measures.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

using Claim = std::variant<const NamedClaim*, Comparison>;

Claim parse_claim(const std::string& text) {
  const std::size_t start = std::min(text.find_first_not_of(' '), text.size());
  const std::string_view name = std::string_view(text).substr(start, text.find_last_not_of(' ') + 1 - start);
  for (const NamedClaim& claim : named_claims()) {
    if (claim.name == name) return &claim;
  }
  try {
    return Comparison(text);
  } catch (const InputError& error) {
    if (text.find_first_of("<=>") != std::string::npos) {
      throw InputError(fmt::format("claim '{}': {}", text, error.what()));
    }
  }
  std::string message =
      fmt::format("there is no claim '{}'; try a comparison such as 'rows <= 2*n', or one of:", text);
  for (const NamedClaim& claim : named_claims()) message += fmt::format(" {}", claim.name);
  throw InputError(message);
}

/// A campaign asks the same few claims a million times, and parsing them would cost as much as deciding them.
std::shared_ptr<const Claim> parsed_once(const std::string& text) {
  thread_local std::unordered_map<std::string, std::shared_ptr<const Claim>> known;
  if (known.size() > 1000) known.clear();
  if (const auto found = known.find(text); found != known.end()) return found->second;
  return known.emplace(text, std::make_shared<const Claim>(parse_claim(text))).first->second;
}

Demand first_demand(const Graph& graph, const std::vector<std::shared_ptr<const Claim>>& claims,
                    const VerifyOptions& options) {
  Demand demand{.crossing_limit = options.measures ? options.crossings_to_count : 0};
  for (const auto& claim : claims) {
    const auto* named = std::get_if<const NamedClaim*>(claim.get());
    if (named ? (*named)->allows_crossings : std::get<Comparison>(*claim).mentions("crossings")) {
      demand.crossing_limit = std::max<std::int64_t>(demand.crossing_limit, graph.m());
    }
    demand.faces = demand.faces || (named && (*named)->needs_faces);
  }
  demand.list_crossings = demand.crossing_limit != Demand::kUnlimited;
  return demand;
}

std::optional<Witness> malformation_of(const Document& document) {
  return document.drawing ? malformation(document.graph, *document.drawing) : std::nullopt;
}

}  // namespace

Report verify(const Document& document, const std::vector<std::string>& claims,
              const VerifyOptions& options) {
  std::vector<std::shared_ptr<const Claim>> parsed;
  parsed.reserve(claims.size());
  for (const std::string& claim : claims) parsed.push_back(parsed_once(claim));
  Subject subject(document, options, first_demand(document.graph, parsed, options));
  const std::optional<Witness> malformed = malformation_of(document);

  Report report;
  report.claims.reserve(claims.size() + 1);
  if (options.reference) {
    const auto matched = match_graphs(document, *options.reference);
    const auto* difference = std::get_if<Witness>(&matched);
    report.claims.push_back({"same-graph", difference ? Outcome::fails(*difference) : Outcome::holds()});
  }
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const auto* comparison = std::get_if<Comparison>(parsed[i].get());
    const bool about_drawing = !comparison || comparison->is_about_drawing();
    if (about_drawing) (void)subject.drawing();
    if (about_drawing && malformed) {
      report.claims.push_back({claims[i], Outcome::fails(*malformed)});
    } else {
      report.claims.push_back({claims[i], comparison
                                              ? comparison->check(subject)
                                              : std::get<const NamedClaim*>(*parsed[i])->check(subject)});
    }
  }
  if (!options.measures) return report;
  const bool drawn = (document.drawing || document.graph.n == 0) && !malformed;
  if (drawn) (void)subject.survey({.crossing_limit = options.crossings_to_count, .list_crossings = false});
  for (const Measure& measure : measures()) {
    if (measure.of_drawing && !drawn) continue;
    if (auto reading = read_value(subject, Expression(measure.name))) {
      report.measures.push_back(*std::move(reading));
    } else if (measure.name == "crossings" && !subject.survey().fault) {
      const Number seen = subject.survey().crossing_count;
      report.measures.push_back({"crossings_at_least", seen, seen.to_double(), seen.to_string()});
    }
  }
  return report;
}

void require_valid_claim(const std::string& claim) { (void)parse_claim(claim); }

std::optional<Reading> evaluate(const Document& document, const std::string& expression) {
  const Expression formula = parse_formula(expression);
  Subject subject(document, {}, {.crossing_limit = Demand::kUnlimited, .list_crossings = false});
  if (is_about_drawing(formula) && malformation_of(document)) return std::nullopt;
  return read_value(subject, formula);
}

std::string show(const CheckedClaim& claim, const Document& document) {
  const auto& [verdict, witness, reason] = claim.outcome;
  std::string line = claim.claim + ": " + to_string(verdict);
  if (verdict == Verdict::holds && reason.empty()) return line;
  return fmt::format("{} ({})", line, witness ? show(*witness, document) : reason);
}

}  // namespace certidraw
