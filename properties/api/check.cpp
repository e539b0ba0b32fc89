// The installed `check`: a campaign whose subject is the caller's function.
#include "certidraw/check.hpp"

#include <ostream>

#include "api/conversion.hpp"
#include "api/in_process.hpp"
#include "check/campaign.hpp"
#include "io/limits.hpp"

namespace certidraw::api {
namespace {

Campaign campaign_for(const CheckOptions& options) {
  if (options.cases < 1 || options.jobs < 1 || options.exhaustive.value_or(1) < 1)
    throw Error("cases, jobs and exhaustive must be at least 1");
  if (options.min_n < 0 || options.max_n < options.min_n || options.max_n > kMaxVertices)
    throw Error("the sizes must be 0 <= min_n <= max_n <= " + std::to_string(kMaxVertices));
  return {.domain = {.families = {&family(options.graph_class)}, .min_n = options.min_n},
          .cases = options.cases,
          .max_n = options.max_n,
          .exhaustive = options.exhaustive,
          .seed = options.seed,
          .jobs = options.jobs};
}

Drawing drawing_by(const Layout& layout, const certidraw::Document& graph) {
  certidraw::Document answer = imported(layout(exported(graph)));
  if (answer.graph != graph.graph) throw Error("the layout changed the graph's nodes or edges");
  if (!answer.drawing && graph.graph.n > 0) throw Error("the layout gave the nodes no positions");
  return std::move(answer.drawing).value_or(Drawing());
}

Findings findings_of(const certidraw::Findings& ours) {
  Findings findings{.cases = ours.tally.cases, .summary = to_summary(ours)};
  if (ours.verdict() == certidraw::Verdict::holds) findings.verdict = Verdict::holds;
  if (const auto& example = ours.counterexample) {
    findings.verdict = Verdict::fails;
    findings.counterexample = {
        .claim = example->claim, .message = example->message, .graph = exported(example->graph)};
    if (example->drawing) findings.counterexample->drawing = exported(*example->drawing);
  }
  return findings;
}

}  // namespace

Findings check(const Layout& layout, const CheckOptions& options) {
  return guarded([&] {
    const TestSubject subject =
        function_subject([&](const certidraw::Document& graph) { return drawing_by(layout, graph); },
                         options.claims, {.time_limit = options.time_limit});
    return findings_of(run_campaign(subject, campaign_for(options)));
  });
}

std::ostream& operator<<(std::ostream& stream, const Findings& findings) {
  return stream << findings.summary;
}

}  // namespace certidraw::api
