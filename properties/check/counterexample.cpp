#include "check/counterexample.hpp"

#include <fmt/core.h>

#include "check/cases.hpp"
#include "check/interrupt.hpp"

namespace certidraw {
namespace {

/// Tries the case, and makes it the example if it fails in the example's way.
bool replace_if_failing(Counterexample& example, Document document, const Tester& tester) {
  if (interrupted()) throw Interrupted();
  Trial trial = tester(document);
  for (Failure& failure : trial.failures()) {
    if (failure.claim != example.claim) continue;
    example.graph = std::move(document);
    example.drawing = std::move(trial.drawing);
    example.message = std::move(failure.message);
    example.witness = std::move(failure.witness);
    return true;
  }
  return false;
}

}  // namespace

Counterexample shrunk(Counterexample found, const TestSubject& subject, const Domain& domain,
                      const std::function<void(const std::string&)>& tell, ShortList& warnings) {
  // A fresh tester, so that the result does not depend on which worker met the case.
  const Tester tester = subject.make_tester();
  // Shrinking takes every candidate that fails, so the last of them is its result.
  const Predicate fails = [&](const Document& candidate) {
    tell(
        fmt::format("shrinking {}: n = {}, m = {}", found.claim, found.graph.graph.n, found.graph.graph.m()));
    return replace_if_failing(found, prepared(candidate, subject, domain), tester);
  };
  const int listed = subject.is_slow ? 100 : 3000;
  try {
    (void)(subject.takes_drawings ? shrink_drawing(found.graph, domain.min_n, fails)
                                  : shrink(found.graph, domain, fails, listed, subject.resamples));
    // A replay starts afresh, without whatever a running program has kept from earlier cases.
    if (subject.is_slow && !replace_if_failing(found, found.graph, subject.make_tester())) {
      warnings.add(
          fmt::format("the counterexample to {} does not fail in a fresh run: the result depends on chance "
                      "or on earlier cases",
                      found.claim));
    }
  } catch (const Interrupted&) {
    found.is_unfinished = true;
  }
  return found;
}

}  // namespace certidraw
