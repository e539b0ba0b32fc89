#include "ledger/checks.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/graphs/graph6.hpp"

namespace certidraw {
namespace {

bool is_breakdown(const std::string& failed_claim) {
  return failed_claim == "crash" || failed_claim == "refusal";
}

std::string as_code(const std::vector<std::string>& claims) {
  return fmt::format("`{}`", fmt::join(claims, "`, `"));
}

}  // namespace

Evidence try_on_class(const TestSubject& subject, std::string_view class_name, const Effort& effort) {
  constexpr int kLeastVertices = 3;
  // The first cases have the smallest sizes, of which a class may lack some.
  constexpr std::int64_t kLeastCases = 4;
  const std::int64_t cases = std::max(effort.cases, kLeastCases);
  Campaign campaign{{{&family(class_name)}, kLeastVertices}, cases, effort.max_n, effort.exhaustive};
  campaign.seed = effort.seed;
  campaign.jobs = effort.jobs;
  Findings findings = run_campaign(subject, campaign);
  const std::int64_t listed = findings.tally.cases;
  if (findings.verdict() == Verdict::holds) {
    campaign.exhaustive.reset();
    findings = run_campaign(subject, campaign);
  }
  if (const auto& example = findings.counterexample) {
    return {.found = example->message,
            .counterexample = saved_form(*example),
            .broke_down = is_breakdown(example->claim)};
  }
  if (findings.verdict() != Verdict::holds) return {.found = findings.first_undecided, .broke_down = true};
  return {.as_recorded = true,
          .found = fmt::format("{}: all {} graphs up to n = {}, and {} random ones up to n = {}", class_name,
                               listed, effort.exhaustive, findings.tally.cases, effort.max_n)};
}

Evidence try_on_all(const TestSubject& subject, const std::vector<Document>& documents) {
  if (documents.empty()) return {.found = "there is no graph to try", .broke_down = true};
  const Tester tester = subject.make_tester();
  int largest = 0;
  for (const Document& document : documents) {
    const Trial trial = tester(document);
    largest = std::max(largest, document.graph.n);
    if (trial.result == Trial::Result::passed) continue;
    return {.found = fmt::format("at n = {}: {}", document.graph.n,
                                 trial.message.empty() ? "the graph is refused" : trial.message),
            .counterexample = saved_form({.claim = trial.claim, .graph = document, .drawing = trial.drawing}),
            .broke_down = trial.result != Trial::Result::failed || is_breakdown(trial.claim)};
  }
  if (documents.size() == 1)
    return {.as_recorded = true, .found = fmt::format("a graph with n = {}", largest)};
  return {.as_recorded = true, .found = fmt::format("{} graphs up to n = {}", documents.size(), largest)};
}

Assertion keeps(const std::string& drawer_name, const std::vector<std::string>& claims,
                const DrawOptions& options) {
  const std::string style = options.style ? fmt::format(" --style {}", to_string(*options.style)) : "";
  return {fmt::format("`{}{}` keeps {}", drawer_name, style, claims.empty() ? "its claims" : as_code(claims)),
          [=] { return drawer_subject(drawer(drawer_name), options, claims); }};
}

Assertion meets(const std::vector<std::string>& claims) {
  const Tester tester = [claims](const Document& given) {
    return judged(verify(given, claims), given, /*keep_drawing=*/false);
  };
  return {as_code(claims), [tester] { return TestSubject{[tester] { return Tester(tester); }}; }};
}

Assertion that(std::string what, std::function<Fault(const Document&)> fault) {
  return {std::move(what), [fault = std::move(fault)] { return statement_subject(fault); }};
}

Specimens shaped(const std::string& class_name, const std::string& shape_name,
                 const std::vector<int>& sizes) {
  return {fmt::format("`{} --shape {} -n {}`", class_name, shape_name, fmt::join(sizes, ",")), [=] {
            Random random(1);
            std::vector<Document> members;
            members.reserve(sizes.size());
            for (const int n : sizes) members.push_back(family(class_name).shape(shape_name).make(random, n));
            return members;
          }};
}

Specimens specimen_in_graph6(const std::string& code) {
  return {fmt::format("graph6 ``{}``", code), [code] { return std::vector{Document{from_graph6(code)}}; }};
}

Check on_class(const Assertion& assertion, const std::string& class_name, Reach reach) {
  return {fmt::format("{}, on the class `{}`", assertion.what, class_name), [=](Effort effort) {
            effort.exhaustive = std::max(effort.exhaustive, reach.least_exhaustive);
            effort.max_n = std::min(effort.max_n, reach.greatest_n);
            effort.cases = (effort.cases + reach.cases_divisor - 1) / reach.cases_divisor;
            return try_on_class(assertion.subject(), class_name, effort);
          }};
}

Check on_class_and(const Assertion& assertion, const std::string& class_name, const Specimens& large,
                   Reach reach) {
  const Check small = on_class(assertion, class_name, reach);
  return {small.what + " and on " + large.what, each_of({small, on_each(assertion, large)}).run};
}

Check on_each(const Assertion& assertion, const Specimens& specimens) {
  return {assertion.what + ", on " + specimens.what,
          [=](const Effort&) { return try_on_all(assertion.subject(), specimens.make()); }};
}

Check refutation(const Assertion& assertion, const Specimens& specimens) {
  return {fmt::format("false on {}: {}", specimens.what, assertion.what), [=](const Effort&) {
            Evidence evidence = try_on_all(assertion.subject(), specimens.make());
            if (evidence.as_recorded) evidence.found = "it is true on " + evidence.found;
            evidence.as_recorded = !evidence.as_recorded && !evidence.broke_down;
            return evidence;
          }};
}

Check each_of(const std::vector<Check>& checks) {
  std::string what;
  for (const Check& check : checks) what += (what.empty() ? "" : "; ") + check.what;
  return {what, [checks](const Effort& effort) {
            Evidence all{.as_recorded = true};
            for (const Check& check : checks) {
              Evidence one = check(effort);
              if (!one.as_recorded) return one;
              all.found += (all.found.empty() ? "" : "; ") + one.found;
              if (!all.counterexample) all.counterexample = std::move(one.counterexample);
            }
            return all;
          }};
}

Check drawer_check(const std::string& drawer_name, const std::string& class_name,
                   const std::vector<std::string>& claims, const DrawOptions& options) {
  return on_class(keeps(drawer_name, claims, options), class_name);
}

Check held_to(const std::string& drawer_name, const std::string& claim, const Specimens& specimens) {
  return on_each(keeps(drawer_name, {claim}), specimens);
}

}  // namespace certidraw
