// A comparison is a campaign that keeps going, and whose subject draws each case twice. "The second is worse"
// is a failure like any other, so it is counted, shrunk and saved by the same code.
#include "bounds/contrast.hpp"

#include <fmt/core.h>

#include <cmath>

#include "check/interrupt.hpp"
#include "claims/claim.hpp"
#include "model/error.hpp"

namespace certidraw {
namespace {

/// The places in Trial::readings.
enum ContrastReading : std::uint8_t { kFirstValue, kSecondValue, kSecondsStanding };

/// 1 if `second` is the larger by more than the margin, -1 if `first` is, and otherwise 0. Exact for rational
/// values. Others are known only to a double's precision, and count as equal unless they differ by far more
/// than that.
int order_of(const Reading& first, const Reading& second, const Number& margin) {
  if (first.infinite || second.infinite) return int{second.infinite} - int{first.infinite};
  if (first.exact && second.exact) {
    const Number gain = *second.exact - *first.exact;
    return gain.abs() > margin * first.exact->abs() ? gain.sign() : 0;
  }
  constexpr double kRounding = 1e-9;
  const double gain = second.approximate - first.approximate;
  const double least = (margin.to_double() + kRounding) * std::abs(first.approximate) +
                       kRounding * std::abs(second.approximate);
  return int{gain > least} - int{gain < -least};
}

std::optional<Reading> value_of(const Trial& trial, const std::string& measure) {
  return trial.drawing ? evaluate(*trial.drawing, measure, {.nodes = trial.nodes}) : std::nullopt;
}

Trial contrast_on(const Document& input, const Tester& first, const Tester& second,
                  const Contrast& contrast) {
  using Result = Trial::Result;
  Trial before = first(input);
  if (before.result == Result::skipped) return before;
  if (before.result == Result::failed) {
    return {.result = Result::skipped,
            .warnings = {
                fmt::format("the first layout fails on some graphs ({}), which are skipped", before.claim)}};
  }
  Trial after = second(input);
  after.warnings.insert(after.warnings.end(), before.warnings.begin(), before.warnings.end());
  if (after.result == Result::skipped || after.result == Result::failed) return after;
  const auto ours = value_of(before, contrast.measure);
  const auto theirs = value_of(after, contrast.measure);
  if (!ours || !theirs) {
    // Only where one has a value and the other none is there something left to decide.
    after.result = ours || theirs ? Result::undecided : Result::skipped;
    after.message =
        fmt::format("{} has no value on the {} drawing", contrast.measure, ours ? "second" : "first");
    if (!ours && !theirs)
      after.warnings.push_back(contrast.measure + " has no value on some graphs, which are skipped");
    return after;
  }
  const int standing = order_of(*ours, *theirs, contrast.margin) * (contrast.higher_is_better ? 1 : -1);
  after.readings = {ours->approximate, theirs->approximate, static_cast<double>(standing)};
  if (standing < 0) {
    const auto shown = [](const Reading& value) { return value.exact ? show(*value.exact) : value.text; };
    after.add({"worse", fmt::format("worse: {} is {} for the first, and {} for the second", contrast.measure,
                                    shown(*ours), shown(*theirs))});
  }
  return after;
}

}  // namespace

ContrastResult run_contrast(const Contrast& contrast, Campaign campaign) {
  TestSubject both = contrast.second.subject;
  both.make_tester = [&]() -> Tester {
    return [&, first = contrast.first.subject.make_tester(), second = contrast.second.subject.make_tester()](
               const Document& input) { return contrast_on(input, first, second, contrast); };
  };
  both.is_slow = both.is_slow || contrast.first.subject.is_slow;
  if (both.resamples == 0) both.resamples = contrast.first.subject.resamples;
  both.claims.insert(both.claims.begin(), "worse");
  both.warnings.clear();
  if (!Claim(contrast.measure + " >= 0").concerns_geometry())
    both.warnings.emplace_back("the measure does not concern the geometry, so all drawings are as good");
  both.library.clear();

  ContrastResult result;
  campaign.keep_going = true;
  campaign.observe = [&](int n, const std::vector<double>& readings) {
    ContrastRow& row = result.rows[n];
    ++row.graphs;
    row.better += readings[kSecondsStanding] > 0 ? 1 : 0;
    row.worse += readings[kSecondsStanding] < 0 ? 1 : 0;
    if (!std::isfinite(readings[kFirstValue] + readings[kSecondValue])) return;
    ++row.finite;
    row.first_sum += readings[kFirstValue];
    row.second_sum += readings[kSecondValue];
  };
  try {
    // The campaign would only skip every case.
    if (const auto warning = probe(contrast.first.subject, campaign.domain))
      throw InputError("the first layout: " + *warning);
  } catch (const Interrupted&) {
    result.findings.interrupted = true;
    return result;
  }
  result.findings = run_campaign(both, campaign);
  return result;
}

}  // namespace certidraw
