#include "claims/verify.hpp"

#include <algorithm>
#include <ostream>

#include "api/conversion.hpp"
#include "claims/defaults.hpp"

namespace certidraw::api {
namespace {

Outcome outcome_of(const CheckedClaim& checked, const certidraw::Document& document) {
  const auto verdict = checked.outcome.verdict;
  Outcome outcome{checked.claim,
                  verdict == certidraw::Verdict::holds   ? Verdict::holds
                  : verdict == certidraw::Verdict::fails ? Verdict::fails
                                                         : Verdict::undecided,
                  show(checked, document)};
  if (const auto& witness = checked.outcome.witness ? checked.outcome.witness : checked.outcome.place) {
    outcome.kind = witness->kind;
    outcome.nodes.assign(witness->vertices.begin(), witness->vertices.end());
    outcome.edges.assign(witness->edges.begin(), witness->edges.end());
    if (witness->point) outcome.point = exported(*witness->point);
    outcome.groups.assign(witness->groups.begin(), witness->groups.end());
    outcome.point_is_rounded = witness->approximate;
  }
  return outcome;
}

certidraw::VerifyOptions engine_options(const VerifyOptions& options) {
  constexpr unsigned kMostThreads = 1024;
  certidraw::VerifyOptions ours{.engine = options.arrangement ? Engine::arrangement : Engine::automatic,
                                .time_limit = options.time_limit,
                                .threads = static_cast<int>(std::min(options.threads, kMostThreads))};
  if (options.node_model)
    ours.nodes =
        options.node_model == NodeModel::points ? certidraw::NodeModel::points : certidraw::NodeModel::shapes;
  return ours;
}

}  // namespace

Verdict Report::verdict() const {
  Verdict worst = Verdict::holds;
  for (const Outcome& outcome : outcomes) {
    if (worst != Verdict::fails && outcome.verdict != Verdict::holds) worst = outcome.verdict;
  }
  return worst;
}

std::ostream& operator<<(std::ostream& stream, const Report& report) {
  for (const Outcome& outcome : report.outcomes)
    stream << (&outcome == report.outcomes.data() ? "" : "; ") << outcome.message;
  for (const std::string& warning : report.warnings) stream << "; warning: " << warning;
  return stream;
}

Report verify(const Document& drawing, const std::vector<std::string>& claims, const VerifyOptions& options) {
  return guarded([&] {
    const certidraw::Document document = imported(drawing);
    const auto reference = options.graph ? std::optional(imported(*options.graph)) : std::nullopt;
    certidraw::VerifyOptions how = engine_options(options);
    how.reference = reference ? &*reference : nullptr;
    const certidraw::Report ours = certidraw::verify(document, claims_or_default(claims, document), how);
    Report report{.warnings = ours.warnings};
    if (ours.nodes)
      report.node_model = ours.nodes == certidraw::NodeModel::points ? NodeModel::points : NodeModel::shapes;
    for (const CheckedClaim& checked : ours.claims) report.outcomes.push_back(outcome_of(checked, document));
    return report;
  });
}

std::map<std::string, double> measure_all(const Document& drawing, const VerifyOptions& options) {
  certidraw::VerifyOptions ours = engine_options(options);
  ours.measures = true;
  const certidraw::Report report = guarded([&] { return certidraw::verify(imported(drawing), {}, ours); });
  std::map<std::string, double> values;
  for (const Reading& reading : report.measures) values[reading.name] = reading.approximate;
  return values;
}

std::optional<double> measure(const Document& document, const std::string& expression) {
  const auto reading = guarded([&] { return evaluate(imported(document), expression); });
  return reading ? std::optional(reading->approximate) : std::nullopt;
}

}  // namespace certidraw::api
