// An outside program that draws. It must not choose its own test, so nothing of its answer is used but the
// geometry: positions, routes and frames. These are laid on a copy of the case, and that is what the verifier
// gets. The order, rotations, limits, direction, node sizes and groups are thus always the case's.
#include <fmt/core.h>

#include <algorithm>

#include "check/conversation.hpp"
#include "claims/claim.hpp"
#include "claims/same_graph.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

/// How the common languages print a number that is not finite; JavaScript's JSON has null for it.
std::optional<std::string_view> non_finite_word(std::string_view output) {
  std::string_view key;
  for (const std::string_view word : split(output, " \t\r\n\"',:=[]{}()+-")) {
    if (same_letters(word, "nan") || same_letters(word, "inf") || same_letters(word, "infinity")) return word;
    if (word == "null" && (key == "x" || key == "y")) return word;
    key = word;
  }
  return std::nullopt;
}

Trial bad_output(const std::string& why, std::string_view output) {
  const std::string_view text = trim(output);
  if (text.empty()) return unanswered("bad-output", "the program's output is empty");
  const std::string_view line = text.substr(0, text.find('\n'));
  const bool is_data =
      line.starts_with('{') || line.starts_with('<') || line.starts_with("graph ") || line.ends_with('{');
  return unanswered("bad-output", fmt::format("{}; its first line is {}{}", why, quote(line),
                                              is_data ? "" : " (log lines belong on standard error)"));
}

/// For an answer with a graph in it, but no drawing.
Trial undrawn(const std::string& why, std::string_view output) {
  const auto word = non_finite_word(output);
  if (!word) return bad_output(why, output);
  Trial trial;
  trial.add({"finite", fmt::format("finite: fails (the output has {}; {})", *word, why)});
  return trial;
}

/// The case under the names by which the program knows its vertices.
Document as_sent(Document input, const Format& format) {
  if (!format.first_number) return input;
  input.names.clear();
  for (Vertex v = 0; v < input.graph.n && *format.first_number != 0; ++v)
    input.names.push_back({std::to_string(*format.first_number + v), true});
  return input;
}

/// Where each vertex and edge of the case stands in the answer; or how the answer differs, in its own terms.
std::variant<Matching, Witness> match_answer(const Document& sent, const Document& answer) {
  // Many formats lose or turn the direction of an edge, and it is the case's that counts.
  const Document asked{.graph = sent.graph, .names = sent.names};
  const Document got{.graph = answer.graph, .names = answer.names};
  if (auto matched = match_graphs(got, asked); std::holds_alternative<Witness>(matched)) return matched;
  if (got.graph.m() != asked.graph.m())
    return Witness{.kind = "missing-edge", .detail = "the graph's loops or repeated edges are not all there"};
  return match_graphs(asked, got);
}

const Shape* given_shape(const Document& input, Vertex v) {
  if (input.drawing) return input.drawing->shape(v);
  return input.sizes.empty() || !input.sizes[v] ? nullptr : &*input.sizes[v];
}

/// The case with the answer's geometry.
Document with_geometry(const Document& input, const Document& answer, const Matching& matching,
                       std::vector<std::string>& warnings) {
  Document shown = input;
  shown.sizes.clear();
  shown.drawer = answer.drawer;
  Drawing& drawing =
      shown.drawing.emplace(answer.drawing ? carried_over(input.graph, answer, matching) : Drawing());
  bool resized = false;
  for (Vertex v = 0; v < input.graph.n; ++v) {
    const Shape* wanted = given_shape(input, v);
    if (!wanted) continue;
    resized = resized || (drawing.shape(v) && *drawing.shape(v) != *wanted);
    drawing.set_shape(v, *wanted);
  }
  if (resized)
    warnings.emplace_back("the program changed the size or shape of a node; it is checked as it was given");
  for (int ours = 0; ours < std::ssize(input.groups) && answer.drawing; ++ours) {
    for (int theirs = 0; theirs < std::ssize(answer.groups); ++theirs) {
      const Box* frame = answer.drawing->frame(theirs);
      if (frame && answer.groups[theirs].name.text == input.groups[ours].name.text)
        drawing.set_frame(ours, *frame);
    }
  }
  // The verifier checks whatever it uses of these.
  std::vector<Vertex> ours(input.graph.n);
  for (Vertex v = 0; v < input.graph.n; ++v) ours[matching.vertex[v]] = v;
  shown.certificates = answer.certificates;
  for (auto& [name, tuples] : shown.certificates) {
    for (std::vector<Vertex>& tuple : tuples) {
      for (Vertex& v : tuple) v = ours[v];
    }
  }
  return shown;
}

bool has_coincident_nodes(const Drawing& drawing) {
  std::vector<std::pair<Number, Number>> places;
  for (const Point& point : drawing.points()) places.emplace_back(point.x, point.y);
  std::sort(places.begin(), places.end());
  return std::adjacent_find(places.begin(), places.end()) != places.end();
}

/// Appends those that it lacks.
void add_claims(std::vector<std::string>& claims, const std::vector<std::string>& more) {
  for (const std::string& claim : more) {
    if (std::find(claims.begin(), claims.end(), claim) == claims.end()) claims.push_back(claim);
  }
}

/// What every drawing is held to, whatever it or its case says.
std::vector<std::string> fixed_claims(const Judging& judging) {
  std::vector<std::string> claims = judging.claims;
  if (claims.empty()) claims = judging.least ? std::vector{*judging.least} : judging.usual;
  add_claims(claims, judging.bounds);
  return claims;
}

std::vector<std::string> claims_for(const Document& input, const Document& answer, const Judging& judging) {
  std::vector<std::string> claims = fixed_claims(judging);
  if (!judging.claims.empty()) return claims;
  if (answer.claims.empty()) add_claims(claims, judging.usual);
  add_claims(claims, input.claims);
  // A drawing's claim to keep an embedding means nothing where the case fixes none.
  const bool has_model = input.order || !input.rotations.empty();
  for (const std::string& claim : answer.claims) {
    if (has_model || !Claim(claim).needs_embedding()) add_claims(claims, {claim});
  }
  return claims;
}

Trial judge_answer(const Document& input, const Document& sent, Document answer, const Program& program,
                   const Judging& judging) {
  const auto matched = match_answer(sent, answer);
  if (const auto* difference = std::get_if<Witness>(&matched)) {
    Trial trial;
    trial.add(
        {"same-graph",
         fmt::format("same-graph: fails ({}): the program drew another graph", show(*difference, answer)),
         *difference});
    trial.drawing = std::move(answer);
    return trial;
  }
  std::vector<std::string> warnings;
  Document shown = with_geometry(input, answer, std::get<Matching>(matched), warnings);
  const std::vector<std::string> claims = shown.claims = claims_for(input, answer, judging);
  const Document model = embedding_model(input);
  VerifyOptions options{.reference = model.drawing ? &model : nullptr,
                        .time_limit = program.time_limit,
                        .nodes = judging.nodes};
  // Otherwise a program could have its nodes taken for points, by leading the edges to their centres.
  if (!options.nodes && (!input.sizes.empty() || (input.drawing && input.drawing->has_shapes())))
    options.nodes = NodeModel::shapes;
  const Report report = verify(shown, claims, options);
  // A layout that has collapsed has no crossings and no area, and would be the best of all.
  if (report.verdict() == Verdict::holds && has_coincident_nodes(*shown.drawing))
    warnings.emplace_back("some drawings pass with two nodes on one point; try --claim nodes-apart");
  Trial trial = judged(report, std::move(shown), judging.keep_drawings);
  trial.own_claims = claims;
  trial.warnings.insert(trial.warnings.end(), warnings.begin(), warnings.end());
  return trial;
}

Trial judge_output(const Document& input, const Document& sent, const std::string& output,
                   const Program& program, const Judging& judging) {
  std::vector<std::string> warnings;
  ReadOptions reading = program.receive;
  reading.warn = [&](const std::string& warning) { warnings.push_back(warning); };
  Trial trial;
  try {
    std::vector<Loaded> answers = parse_documents(output, "the program's output", reading);
    Loaded& answer = answers[0];
    if (answers.size() > 1) {
      trial = bad_output(fmt::format("the program gave {} drawings for one graph", answers.size()), output);
    } else if (!answer.geometry_fault.empty()) {
      trial = undrawn(answer.geometry_fault, output);
    } else if (!answer.document.drawing && answer.document.graph.n > 0) {
      trial = undrawn("the program's output has no coordinates", output);
    } else {
      trial = judge_answer(input, sent, std::move(answer.document), program, judging);
    }
  } catch (const InputError& error) {
    trial = undrawn(error.what(), output);
  }
  trial.warnings.insert(trial.warnings.end(), warnings.begin(), warnings.end());
  return trial;
}

}  // namespace

TestSubject exec_subject(const Program& program, const Judging& judging) {
  require_sendable(program, {.graph = {1}});
  const auto make_tester = [=]() -> Tester {
    return [=, talk = std::make_shared<Conversation>(program)](const Document& input) {
      const Document sent = as_sent(input, writable_format(program.send));
      const Process::Reply reply = talk->ask(to_text(sent, program.send));
      if (auto mishap = talk->mishap(reply, 0)) return *std::move(mishap);
      Trial trial = judge_output(input, sent, reply.output, program, judging);
      // Its answers may have got out of step with the cases.
      if (trial.answer != Trial::Answer::given || trial.claim == "same-graph") talk->restart();
      return trial;
    };
  };
  // A case costs a running program a few milliseconds, and a new process ten times that.
  TestSubject subject{.make_tester = make_tester,
                      .is_slow = true,
                      .claims = {"same-graph", "finite"},
                      .resamples = program.persistent ? 200 : 40};
  subject.will_check(fixed_claims(judging));
  if (subject.needs_order && &writable_format(program.send) != &writable_format("json"))
    subject.warnings.push_back(
        fmt::format("{} carries no order or rotations, so the program is not told them", program.send));
  return subject;
}

}  // namespace certidraw
