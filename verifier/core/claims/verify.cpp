#include "claims/verify.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "claims/claim.hpp"
#include "claims/comparison.hpp"
#include "claims/same_graph.hpp"
#include "measures/measures.hpp"

namespace certidraw {
namespace {

bool any_claim(const std::vector<Claim>& claims, bool (Claim::*trait)() const) {
  return std::any_of(claims.begin(), claims.end(), [&](const Claim& claim) { return (claim.*trait)(); });
}

/// If a claim needs the faces, one survey serves it and all the others.
Demand first_demand(const Graph& graph, const std::vector<Claim>& claims) {
  if (!any_claim(claims, &Claim::needs_faces)) return {};
  return {.crossing_limit = graph.m(), .faces = true};
}

std::optional<Witness> malformation_of(const Document& document) {
  return document.drawing ? malformation(document.graph, *document.drawing) : std::nullopt;
}

Outcome check_same_graph(Subject& subject, const std::vector<Claim>& claims) {
  const Document& document = subject.document();
  const Document& reference = *subject.options().reference;
  const auto matched = match_graphs(document, reference);
  if (const auto* difference = std::get_if<Witness>(&matched)) return Outcome::fails(*difference);
  if (const int left_out = reference.graph.m() - document.graph.m(); left_out > 0) {
    subject.warn(
        fmt::format("same-graph merged the reference's repeated edges and dropped its loops: {} of its {} "
                    "edges {} not drawn",
                    left_out, reference.graph.m(), left_out == 1 ? "is" : "are"));
  }
  if (reference.directed && (document.directed || any_claim(claims, &Claim::needs_direction))) {
    if (auto reversed = reversed_edge(document, reference, std::get<Matching>(matched)))
      return Outcome::fails(*std::move(reversed));
  }
  return Outcome::holds();
}

/// For a drawing that was read with points unasked, though its nodes have shapes.
void warn_if_shapes_matter(Subject& subject, const std::vector<Claim>& claims,
                           std::span<const CheckedClaim> checked) {
  VerifyOptions options = subject.options();
  options.nodes = NodeModel::shapes;
  options.witness_limit = 1;
  Subject with_shapes(subject.document(), options);
  for (std::size_t i = 0; i < claims.size(); ++i) {
    if (!claims[i].depends_on_node_model()) continue;
    // No drawing with shapes meets a claim that is about points, so that says nothing.
    const bool stands_for_planar = claims[i].needs_plain_drawing();
    if (stands_for_planar && checked[i].outcome.verdict != Verdict::holds) continue;
    const Claim claim = stands_for_planar ? Claim("planar") : claims[i];
    const CheckedClaim other{claim.text(), claim.check(with_shapes)};
    if (other.outcome.verdict == checked[i].outcome.verdict) continue;
    subject.warn("nodes count as points, since the edges run from centre to centre; with --nodes shapes, " +
                 show(other, subject.document()));
  }
}

/// Counts all that the measures need in one pass. False if a limit cut that short.
bool count_for_report(Subject& subject) {
  // A layout that has collapsed onto one point has a fault for every pair.
  constexpr std::int64_t kMostFaults = 1'000'000;
  const std::int64_t limit = subject.options().crossings_to_count;
  const pairs::Tally& tally =
      subject.tally({.crossing_limit = limit, .fault_limit = kMostFaults, .per_edge = true, .angles = true});
  return tally.end == pairs::Tally::End::complete && tally.crossing_count <= limit;
}

/// In place of `crossings`, where the count was cut short without finding a fault.
std::optional<Reading> crossings_at_least(Subject& subject) {
  const std::int64_t limit = subject.options().crossings_to_count;
  const pairs::Tally& tally = subject.tally({.crossing_limit = limit, .fault_limit = 0});
  if (tally.fault_count > 0 || tally.crossing_count <= limit) return std::nullopt;
  const Number seen = limit + 1;
  return Reading{"crossings_at_least", seen, seen.to_double(), seen.to_string()};
}

std::vector<Reading> all_measures(Subject& subject, bool is_drawn) {
  subject.hurry();
  const bool is_counted = is_drawn && count_for_report(subject);
  std::vector<Reading> readings;
  std::vector<std::string_view> left_out;
  for (const Measure& measure : measures()) {
    if (!measure.traits.of_graph_alone && !is_drawn) continue;
    if (measure.name == "crossings" && !is_counted) {
      if (auto at_least = crossings_at_least(subject)) readings.push_back(*std::move(at_least));
      continue;
    }
    try {
      if (!is_counted && (measure.traits.needs_crossings || measure.traits.needs_shapes)) throw TooCostly();
      if (auto reading = read_value(subject, Expression(measure.name)); reading && !reading->infinite)
        readings.push_back(*std::move(reading));
    } catch (const TooCostly&) {
      left_out.push_back(measure.name);
    }
  }
  if (!left_out.empty())
    subject.warn(
        fmt::format("left out to save time: {}; a claim on one computes it", fmt::join(left_out, ", ")));
  return readings;
}

}  // namespace

Report verify(const Document& document, const std::vector<std::string>& claims,
              const VerifyOptions& options) {
  const std::vector<Claim> parsed(claims.begin(), claims.end());
  Subject subject(document, options, first_demand(document.graph, parsed));
  const std::optional<Witness> malformed = malformation_of(document);

  Report report;
  report.claims.reserve(claims.size() + 1);
  if (options.reference) report.claims.push_back({"same-graph", check_same_graph(subject, parsed)});
  for (const Claim& claim : parsed) {
    if (claim.needs_drawing()) (void)subject.drawing();
    report.claims.push_back({claim.text(), claim.needs_drawing() && malformed ? Outcome::fails(*malformed)
                                                                              : claim.check(subject)});
  }
  if (document.drawing && document.drawing->has_shapes()) report.nodes = subject.node_model();
  if (report.nodes == NodeModel::points && !options.nodes && !malformed)
    warn_if_shapes_matter(subject, parsed, std::span(report.claims).last(parsed.size()));
  if (options.measures)
    report.measures = all_measures(subject, (document.drawing || document.graph.n == 0) && !malformed);
  report.warnings = subject.warnings();
  return report;
}

void require_valid_claim(const std::string& claim) { (void)Claim(claim); }

std::optional<Reading> evaluate(const Document& document, const std::string& expression,
                                const VerifyOptions& options) {
  const Expression formula = parse_formula(expression);
  Subject subject(document, options);
  if (is_about_drawing(formula)) {
    (void)subject.drawing();
    if (malformation_of(document)) return std::nullopt;
  }
  return read_value(subject, formula);
}

std::string show(const CheckedClaim& claim, const Document& document) {
  const Outcome& outcome = claim.outcome;
  std::string line = claim.claim + ": " + to_string(outcome.verdict);
  if (outcome.verdict == Verdict::holds && outcome.reason.empty()) return line;
  return fmt::format("{} ({})", line, outcome.witness ? show(*outcome.witness, document) : outcome.reason);
}

}  // namespace certidraw
