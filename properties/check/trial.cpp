#include "check/trial.hpp"

#include <algorithm>

#include "draw/pipeline/pipeline.hpp"
#include "graph/classes/classes.hpp"
#include "graph/recognise.hpp"

namespace certidraw {

Trial judged(const Report& report, Document drawing, bool keep_drawing) {
  Trial trial;
  if (const CheckedClaim* culprit = report.culprit()) {
    const bool failed = culprit->outcome.verdict == Verdict::fails;
    trial = {failed                ? Trial::Result::failed
             : drawing.graph.n < 3 ? Trial::Result::excused
                                   : Trial::Result::undecided,
             culprit->claim, show(*culprit, drawing), std::nullopt, culprit->outcome.witness};
  }
  if (keep_drawing || trial.result == Trial::Result::failed) trial.drawing = std::move(drawing);
  return trial;
}

DrawOptions test_options() { return {.iterations = 20}; }

TestSubject drawer_subject(const Drawer& drawer, const DrawOptions& options,
                           const std::vector<std::string>& claims, bool keep_drawings) {
  (void)offer_for(drawer, options.style);
  for (const std::string& claim : claims) require_valid_claim(claim);
  Tester tester = [&drawer, options, claims, keep_drawings](const Document& input) -> Trial {
    try {
      Attempt attempt = draw_and_verify(drawer, input, options, claims, {.time_limit = options.time_limit});
      return judged(attempt.report, std::move(attempt.document), keep_drawings);
    } catch (const OutsideClass& refusal) {
      const auto holds = [&](std::string_view name) { return graph_class(name).contains(input.graph); };
      const bool order_at_fault =
          refusal.witness.kind == "edges-cross-in-order" || refusal.witness.kind == "edge-crossed-twice";
      if ((order_at_fault && input.order) ||
          std::none_of(drawer.classes.begin(), drawer.classes.end(), holds))
        return {Trial::Result::skipped};
      return {Trial::Result::failed, "refusal",
              "the drawer refuses a graph of its class: " + show(refusal.witness, input)};
    } catch (const InputError& error) {
      return {Trial::Result::undecided, "limit", error.what()};
    } catch (const std::bad_alloc&) {
      return {Trial::Result::undecided, "limit", "there is not enough memory"};
    } catch (const std::exception& error) {
      return {Trial::Result::failed, "crash", std::string("the drawer throws: ") + error.what()};
    }
  };
  return {.make_tester = [tester] { return Tester(tester); }, .is_slow = drawer.test_size < 30};
}

TestSubject statement_subject(std::function<std::optional<std::string>(const Document&)> fault) {
  return {[fault = std::move(fault)]() -> Tester {
    return [fault](const Document& input) {
      const auto message = fault(input);
      return message ? Trial{Trial::Result::failed, "statement", *message} : Trial{};
    };
  }};
}

}  // namespace certidraw
