#include "claims/verify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <unordered_map>

#include "claims/claim.hpp"
#include "claims/comparison.hpp"
#include "claims/named.hpp"
#include "claims/same_graph.hpp"
#include "measures/measures.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

Demand first_demand(const Graph& graph, const std::vector<Claim>& claims, const VerifyOptions& options) {
  Demand demand{.crossing_limit = options.measures ? options.crossings_to_count : 0};
  for (const Claim& claim : claims) {
    if (claim.needs_crossings())
      demand.crossing_limit = std::max<std::int64_t>(demand.crossing_limit, graph.m());
    demand.faces = demand.faces || claim.needs_faces();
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
  const std::vector<Claim> parsed(claims.begin(), claims.end());
  Subject subject(document, options, first_demand(document.graph, parsed, options));
  const std::optional<Witness> malformed = malformation_of(document);

  Report report;
  report.claims.reserve(claims.size() + 1);
  if (options.reference) {
    const auto matched = match_graphs(document, *options.reference);
    const auto* difference = std::get_if<Witness>(&matched);
    report.claims.push_back({"same-graph", difference ? Outcome::fails(*difference) : Outcome::holds()});
  }
  for (const Claim& claim : parsed) {
    if (claim.needs_drawing()) (void)subject.drawing();
    report.claims.push_back({claim.text(), claim.needs_drawing() && malformed ? Outcome::fails(*malformed)
                                                                              : claim.check(subject)});
  }
  if (!options.measures) return report;
  const bool drawn = (document.drawing || document.graph.n == 0) && !malformed;
  if (drawn) (void)subject.survey({.crossing_limit = options.crossings_to_count, .list_crossings = false});
  for (const Measure& measure : measures()) {
    if (!measure.traits.of_graph_alone && !drawn) continue;
    if (auto reading = read_value(subject, Expression(measure.name))) {
      report.measures.push_back(*std::move(reading));
    } else if (measure.name == "crossings" && !subject.survey().fault) {
      const Number seen = subject.survey().crossing_count;
      report.measures.push_back({"crossings_at_least", seen, seen.to_double(), seen.to_string()});
    }
  }
  return report;
}

void require_valid_claim(const std::string& claim) { (void)Claim(claim); }

std::optional<Reading> evaluate(const Document& document, const std::string& expression) {
  const Expression formula = parse_formula(expression);
  Subject subject(document, {}, {.crossing_limit = Demand::kUnlimited, .list_crossings = false});
  if (is_about_drawing(formula) && malformation_of(document)) return std::nullopt;
  return read_value(subject, formula);
}

std::string show(const CheckedClaim& claim, const Document& document) {
  const auto& [verdict, witness, reason, others, place] = claim.outcome;
  std::string line = claim.claim + ": " + to_string(verdict);
  if (verdict == Verdict::holds && reason.empty()) return line;
  return fmt::format("{} ({})", line, witness ? show(*witness, document) : reason);
}

}  // namespace certidraw
