// A report for CI servers, in the XML of Ant's JUnit task. A run is a suite, and each claim is a test. One
// that is undecided is an error and not a skip, since a server shows a skip as a pass.
#include <fmt/core.h>

#include "check/findings.hpp"
#include "text/text.hpp"

namespace certidraw {

std::string to_junit(const Findings& findings) {
  std::vector<ClaimRate> rates = findings.rates();
  const Tally& tally = findings.tally;
  const bool undecided = findings.verdict() == Verdict::undecided;
  // What leaves a run open may belong to no claim, such as an interrupt.
  if (rates.empty() || (undecided && (findings.interrupted || tally.open.empty())))
    rates.push_back({.claim = "the run", .open = undecided ? 1 : 0});
  int failures = 0;
  int errors = 0;
  int skipped = 0;
  std::string tests;
  for (const ClaimRate& rate : rates) {
    std::string outcome;
    if (rate.example || rate.failed > 0) {
      ++failures;
      const std::string how_often =
          findings.kept_going ? fmt::format("fails on {} of {} cases\n", rate.failed, tally.cases) : "";
      outcome = fmt::format("<failure message=\"{}\">{}</failure>",
                            escape_xml(rate.example ? rate.example->message : "fails"),
                            escape_xml(how_often + (rate.example ? described(*rate.example) : "")));
    } else if (rate.open > 0 && (undecided || tally.undecided > 0)) {
      ++errors;
      outcome = fmt::format("<error message=\"undecided\">{}</error>",
                            escape_xml(findings.interrupted ? "interrupted" : findings.first_undecided));
    } else if (tally.cases == tally.unanswered || findings.interrupted ||
               (findings.counterexample && !findings.kept_going)) {
      ++skipped;
      outcome = fmt::format("<skipped message=\"the run ended after {} cases\"/>", tally.cases);
    }
    tests += fmt::format("    <testcase classname=\"certidraw\" name=\"{}\">{}</testcase>\n",
                         escape_xml(rate.claim), outcome);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n"
      "{}    <system-out>{}</system-out>\n  </testsuite>\n</testsuites>\n",
      escape_xml(findings.run), rates.size(), failures, errors, skipped, tests,
      escape_xml(to_summary(findings)));
}

}  // namespace certidraw
