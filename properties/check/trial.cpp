#include "check/trial.hpp"

#include <algorithm>

#include "claims/claim.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "graph/classes/classes.hpp"
#include "graph/recognise.hpp"

namespace certidraw {

std::vector<Failure> Trial::failures() const {
  if (result != Result::failed) return {};
  std::vector<Failure> all{{claim, message, witness}};
  all.insert(all.end(), later_failures.begin(), later_failures.end());
  return all;
}

void Trial::add(Failure failure) {
  if (result == Result::failed) {
    later_failures.push_back(std::move(failure));
    return;
  }
  result = Result::failed;
  claim = std::move(failure.claim);
  message = std::move(failure.message);
  witness = std::move(failure.witness);
}

void TestSubject::will_check(const std::vector<std::string>& texts) {
  bool about_geometry = false;
  for (const std::string& text : texts) {
    const Claim claim(text);
    about_geometry = about_geometry || claim.concerns_geometry();
    needs_order = needs_order || claim.needs_embedding();
    if (!checks(text)) claims.push_back(text);
  }
  if (!about_geometry)
    warnings.emplace_back("no claim concerns the geometry, so any drawing passes; try --claim planar");
}

bool TestSubject::checks(const std::string& claim) const {
  return std::find(claims.begin(), claims.end(), claim) != claims.end();
}

Trial judged(const Report& report, Document drawing, bool keep_drawing) {
  Trial trial{.warnings = report.warnings, .nodes = report.nodes};
  for (const CheckedClaim& checked : report.claims) {
    const Outcome& outcome = checked.outcome;
    if (outcome.verdict == Verdict::fails)
      trial.add({checked.claim, show(checked, drawing), outcome.witness});
    if (outcome.verdict == Verdict::undecided) trial.open_claims.push_back(checked.claim);
  }
  if (report.verdict() == Verdict::undecided) {
    trial.result = drawing.graph.n < 3 ? Trial::Result::excused : Trial::Result::undecided;
    trial.claim = report.culprit()->claim;
    trial.message = show(*report.culprit(), drawing);
  }
  if (keep_drawing || trial.result == Trial::Result::failed) trial.drawing = std::move(drawing);
  return trial;
}

Document embedding_model(Document input) {
  if (input.order || !input.rotations.empty()) input.drawing.reset();
  return input;
}

DrawOptions test_options() { return {.iterations = 20}; }

TestSubject drawer_subject(const Drawer& drawer, const DrawOptions& options,
                           const std::vector<std::string>& claims, bool keep_drawings) {
  const auto is_about_embedding = [](const std::string& claim) { return Claim(claim).needs_embedding(); };
  const bool keeps_embedding = std::any_of(claims.begin(), claims.end(), is_about_embedding);
  std::vector<std::string> all = offer_for(drawer, options.style).claims;
  all.insert(all.end(), claims.begin(), claims.end());
  Tester tester = [&drawer, options, claims, all, keeps_embedding,
                   keep_drawings](const Document& input) -> Trial {
    try {
      // Without this the drawer's own order would be the model wherever the case has none.
      const Document model = keeps_embedding ? embedding_model(input) : Document();
      Attempt attempt = draw_and_verify(
          drawer, input, options, claims,
          {.reference = keeps_embedding ? &model : nullptr, .time_limit = options.time_limit});
      std::vector<std::string> own;
      std::copy_if(
          attempt.document.claims.begin(), attempt.document.claims.end(), std::back_inserter(own),
          [&](const std::string& claim) { return std::find(all.begin(), all.end(), claim) == all.end(); });
      Trial trial = judged(attempt.report, std::move(attempt.document), keep_drawings);
      trial.own_claims = std::move(own);
      return trial;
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
  TestSubject subject{.make_tester = [tester] { return Tester(tester); }, .is_slow = drawer.test_size < 30};
  subject.will_check(all);
  // A drawer that promises `embedding` chooses one where the case has none, and that is to be tested too.
  subject.needs_order = keeps_embedding;
  return subject;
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
